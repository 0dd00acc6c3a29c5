//! The change of basis to a frame and back, for floats. It does what `Frame` does, on sixteen coefficients at a time.

use crate::float::Float;
use crate::wide::widest;
use chevalley_core::Blade;
use chevalley_core::matrices::{Frame, Step};

/// Four registers, which hold the blades of the first four generators.
type Tile<T> = [[T; 4]; 4];
const TILE_BITS: usize = 4;

/// To the blades of the frame, in which the vectors of the mask `scaled` have length 1.
pub(super) fn enter<T: Float>(frame: &Frame<T>, scaled: u64, x: &mut [T]) {
    if x.len() >> TILE_BITS == 0 {
        frame.enter(x);
        return frame.normalize(x, scaled);
    }
    frame.steps().iter().for_each(|step| shear(tiles(x), step, step.factor));
    scale(tiles(x), lengths(frame, scaled).collect());
}

/// The inverse of [`enter`].
pub(super) fn leave<T: Float>(frame: &Frame<T>, scaled: u64, x: &mut [T]) {
    if x.len() >> TILE_BITS == 0 {
        frame.denormalize(x, scaled);
        return frame.leave(x);
    }
    scale(tiles(x), lengths(frame, scaled).map(|it| T::one() / it).collect());
    frame.steps().iter().rev().for_each(|step| shear(tiles(x), step, -step.factor));
}

fn tiles<T>(x: &mut [T]) -> &mut [Tile<T>] {
    x.as_chunks_mut().0.as_chunks_mut().0
}

fn lengths<T: Float>(frame: &Frame<T>, scaled: u64) -> impl Iterator<Item = T> {
    let all = frame.lengths.iter().enumerate();
    all.map(move |(index, &length)| if scaled >> index & 1 == 1 { length } else { T::one() })
}

/// The product of each subset of the factors, by mask.
pub(crate) fn subset_products<T: Float>(factors: impl Iterator<Item = T>) -> Vec<T> {
    factors.fold(vec![T::one()], |mut all, factor| {
        let earlier = all.len();
        all.extend_from_within(..);
        all[earlier..].iter_mut().for_each(|it| *it = *it * factor);
        all
    })
}

fn scale<T: Float>(x: &mut [Tile<T>], factors: Vec<T>) {
    let (low, high) = factors.split_at(TILE_BITS);
    let [mut low, high] = [low, high].map(|it| subset_products(it.iter().copied()));
    let low = tiles(&mut low)[0];
    widest(
        #[inline(always)]
        || {
            for (tile, &factor) in x.iter_mut().zip(&high) {
                let pairs = tile.as_flattened_mut().iter_mut().zip(low.as_flattened());
                pairs.for_each(|(it, &low)| *it = *it * low * factor);
            }
        },
    );
}

fn shear<T: Float>(x: &mut [Tile<T>], step: &Step<T>, factor: T) {
    macro_rules! by_pattern {
        ($($low:literal)*) => {
            match (step.from | step.to) % (1 << TILE_BITS) {
                $($low => widest(#[inline(always)] || shear_tiles::<T, $low>(x, step, factor)),)*
                _ => unreachable!("a step has two generators"),
            }
        };
    }
    by_pattern!(0 1 2 3 4 5 6 8 9 10 12);
}

/// `LOW` has those of the step's two generators that vary within a tile. A lane that takes no part adds zero.
#[inline(always)]
fn shear_tiles<T: Float, const LOW: usize>(x: &mut [Tile<T>], step: &Step<T>, factor: T) {
    let [from, to, between] = [step.from, step.to, step.between()].map(|it| it as usize);
    let sign = |mask: usize| Blade((mask & between) as u64).involution();
    let lanes: [T; 4] = std::array::from_fn(|lane| match (lane ^ to) & LOW & 3 {
        0 => sign(lane).apply(factor),
        _ => T::zero(),
    });
    let factors: [Tile<T>; 2] = [lanes, lanes.map(T::neg)]
        .map(|lanes| std::array::from_fn(|register| lanes.map(|it| sign(4 * register).apply(it))));

    let (both, mut base) = ((from | to) >> TILE_BITS, 0);
    while base < x.len() {
        let factors = &factors[(base & between >> TILE_BITS).count_ones() as usize % 2];
        for register in (0..4).filter(|register| register & LOW >> 2 == 0) {
            let place = |mask: usize| (base | mask >> TILE_BITS, register | mask >> 2 & LOW >> 2);
            let (source, target) = (place(from), place(to));
            let (source, target) = (x[source.0][source.1], &mut x[target.0][target.1]);
            *target = [0, 1, 2, 3]
                .map(|lane| target[lane] + factors[register][lane] * source[lane ^ LOW & 3]);
        }
        base = ((base | both) + 1) & !both;
    }
}
