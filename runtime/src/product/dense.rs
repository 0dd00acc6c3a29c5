//! Orthogonal generators and a dense operand: each term of the other adds a whole row.

use crate::Multivector;
use crate::coefficient::is_finite;
use crate::float::Float;
use crate::transform::subset_products;
use chevalley_core::Blade;

/// Within a group of this many masks, the order and the signs are set once for each term.
const GROUP: usize = 8;

pub(super) fn applies<T: Float>(a: &Multivector<T>, b: &Multivector<T>) -> bool {
    let algebra = a.algebra();
    algebra.engine().is_diagonal()
        && (a.as_dense().or(b.as_dense()))
            .is_some_and(|all| (GROUP..=algebra.term_limit()).contains(&all.len()))
}

/// `None` where it does not apply. A coefficient that is not finite would spoil the zeros it meets.
pub(super) fn by_rows<T: Float>(a: &Multivector<T>, b: &Multivector<T>) -> Option<Multivector<T>> {
    let is_on_left = a.count() <= b.count();
    let (sparse, dense) = if is_on_left { (a, b) } else { (b, a) };
    let (groups, _) = dense.as_dense().filter(|_| applies(a, b))?.as_chunks::<GROUP>();
    let algebra = a.algebra();
    let square = |index: usize| algebra.entry(index, index);
    let bits = GROUP.ilog2() as usize;
    let low_squares = subset_products((0..bits).map(square));
    let high_squares = subset_products((bits..algebra.dimension()).map(square));
    let high_signs = subset_products((bits..algebra.dimension()).map(|_| -T::one()));

    tally!("rows", sparse.count());
    let mut sums = vec![[T::zero(); GROUP]; groups.len()];
    for (blade, &coefficient) in sparse.iter() {
        let flips = if is_on_left { blade.odd_above() } else { blade.odd_below() } as usize;
        let (mask, high) = (blade.0 as usize, blade.0 as usize / GROUP);
        let lanes: [T; GROUP] = std::array::from_fn(|lane| {
            Blade((flips & lane) as u64).involution().apply(coefficient) * low_squares[mask & lane]
        });
        let factor =
            |group: usize| high_signs[(flips / GROUP) & group] * high_squares[high & group];
        macro_rules! add {
            ($($low:literal)*) => {
                match mask % GROUP {
                    $($low => add_row::<T, $low>(&mut sums, high, groups, lanes, factor),)*
                    _ => unreachable!("it is a remainder"),
                }
            };
        }
        add!(0 1 2 3 4 5 6 7);
    }
    let sums = sums.into_flattened();
    sums.iter()
        .fold(true, |all, it| all & is_finite(it))
        .then(|| Multivector::from_dense(algebra, sums))
}

fn add_row<T: Float, const LOW: usize>(
    sums: &mut [[T; GROUP]],
    high: usize,
    groups: &[[T; GROUP]],
    lanes: [T; GROUP],
    factor: impl Fn(usize) -> T,
) {
    for (index, group) in groups.iter().enumerate() {
        let (sum, factor) = (&mut sums[index ^ high], factor(index));
        *sum =
            std::array::from_fn(|lane| sum[lane] + lanes[lane ^ LOW] * group[lane ^ LOW] * factor);
    }
}
