//! Determinants of parts of a matrix, over any ring.

use crate::{Field, Ring};
use chevalley_core::{Blade, Sign, cast};

/// Laplace's expansion takes the factorial of the size, and serves up to this.
const MOST_EXPANDED: u32 = 6;

/// The determinant of the `rows` and the `columns` that two blades of one grade name.
#[inline]
pub fn minor<T: Ring, const N: usize>(matrix: &[[T; N]; N], rows: Blade, columns: Blade) -> T {
    let ends = |blade: Blade| [blade.0.trailing_zeros() as usize, blade.last().unwrap_or(0)];
    let ([i, j], [k, l]) = (ends(rows), ends(columns));
    match rows.grade() {
        0 => T::one(),
        1 => matrix[i][k],
        2 => matrix[i][k] * matrix[j][l] - matrix[i][l] * matrix[j][k],
        3..=MOST_EXPANDED => expanded(matrix, rows, columns),
        size => {
            let mut part = *matrix;
            for (to, row) in part.iter_mut().zip(rows.indices()) {
                to.iter_mut().zip(columns.indices()).for_each(|(to, it)| *to = matrix[row][it]);
            }
            let size = size as usize;
            let single = cast(part).and_then(|it| cast(by_pivots::<f32, N>(it, size)));
            let double = || cast(part).and_then(|it| cast(by_pivots::<f64, N>(it, size)));
            single.or_else(double).unwrap_or_else(|| without_division(part, size))
        }
    }
}

fn expanded<T: Ring, const N: usize>(matrix: &[[T; N]; N], rows: Blade, columns: Blade) -> T {
    let first = rows.0.trailing_zeros() as usize;
    columns.indices().zip(0..).fold(T::zero(), |sum, (column, swaps)| {
        let rest = minor(matrix, rows.without(first), columns.without(column));
        sum + Sign::of_swaps(swaps).apply(matrix[first][column] * rest)
    })
}

/// Of the upper left corner of this `size`. Floats need pivots to keep their digits.
fn by_pivots<T: Field, const N: usize>(mut rows: [[T; N]; N], size: usize) -> T {
    let mut product = T::one();
    for k in 0..size {
        let height = |row: usize| rows[row][k].magnitude();
        let best = (k..size).max_by(|&a, &b| height(a).total_cmp(&height(b))).unwrap_or(k);
        rows.swap(k, best);
        let pivot = rows[k];
        product = product * if best == k { pivot[k] } else { -pivot[k] };
        for row in rows[k + 1..size].iter_mut().filter(|row| !row[k].is_zero()) {
            let factor = row[k] / pivot[k];
            row.iter_mut().zip(pivot).for_each(|(entry, above)| *entry = *entry - factor * above);
        }
    }
    product
}

/// The same by Bird, "A simple division-free algorithm for computing determinants".
fn without_division<T: Ring, const N: usize>(rows: [[T; N]; N], size: usize) -> T {
    let mut power = rows;
    for _ in 1..size {
        let mut trace = T::zero();
        for i in (0..size).rev() {
            let mut factors = power[i];
            (factors[i], trace) = (-trace, trace + factors[i]);
            power[i] = core::array::from_fn(|j| {
                (i..size).fold(T::zero(), |sum, k| sum + factors[k] * rows[k][j])
            });
        }
    }
    Sign::of_swaps(size as u32 - 1).apply(power[0][0])
}
