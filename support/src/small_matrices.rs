//! Matrices of a few rows, as arrays of those.

use crate::numerics::{abs, sign, transpose};
use crate::{Field, Real, Ring};
use chevalley_core::{Elimination, Pivot};
use core::array::from_fn;

pub type Square<T, const N: usize> = [[T; N]; N];

#[inline]
pub fn identity<T: Ring, const N: usize>() -> Square<T, N> {
    from_fn(|row| from_fn(|column| if row == column { T::one() } else { T::zero() }))
}

#[inline]
pub fn dot<T: Ring, const N: usize>(a: [T; N], b: [T; N]) -> T {
    (1..N).fold(a[0] * b[0], |sum, k| sum + a[k] * b[k])
}

#[inline]
pub fn times<T: Ring, const N: usize>(vector: [T; N], factor: T) -> [T; N] {
    vector.map(|it| it * factor)
}

#[inline]
pub fn plus<T: Ring, const N: usize>(a: [T; N], b: [T; N]) -> [T; N] {
    from_fn(|k| a[k] + b[k])
}

#[inline]
pub fn apply<T: Ring, const M: usize, const N: usize>(
    matrix: [[T; N]; M],
    vector: [T; N],
) -> [T; M] {
    matrix.map(|row| dot(row, vector))
}

#[inline]
pub fn product<T: Ring, const L: usize, const M: usize, const N: usize>(
    a: [[T; M]; L],
    b: [[T; N]; M],
) -> [[T; N]; L] {
    let columns = transpose(b);
    a.map(|row| apply(columns, row))
}

#[inline]
pub fn negated<T: Ring, const N: usize>(matrix: Square<T, N>) -> Square<T, N> {
    matrix.map(|row| row.map(T::neg))
}

/// The upper left corner.
#[inline]
pub fn corner<T: Copy, const M: usize, const N: usize, const ROWS: usize, const COLUMNS: usize>(
    matrix: [[T; N]; M],
) -> [[T; COLUMNS]; ROWS] {
    from_fn(|row| from_fn(|column| matrix[row][column]))
}

/// The inverse of a matrix on twists, or NaN if it has none. Its first `angular` rows have nothing in the other columns, and
/// those are in other units.
pub fn inverse<T: Real, const N: usize>(rows: Square<T, N>, angular: usize) -> Square<T, N> {
    try_inverse(rows, angular).unwrap_or([[T::from_f64(f64::NAN); N]; N])
}

/// `None` if the matrix is singular as far as its digits tell, or not finite. No pivot crosses the index `split`.
pub fn try_inverse<T: Field, const N: usize>(
    rows: Square<T, N>,
    split: usize,
) -> Option<Square<T, N>> {
    let (mut inverse, mut pivots) = (rows, [Pivot::new(1.0); N]);
    let elimination = Elimination { rows: &rows, epsilon: T::EPSILON };
    let block = |index: usize| (index >= split).into();
    elimination.invert(&mut inverse, &mut pivots, block, |it: &T| it.magnitude()).map(|()| inverse)
}

/// φ₁(A) = (exp(A) - 1) / A, which is the sum of Aᵏ / (k + 1)!, where the eigenvalues of A are at most `radius` in size.
///
/// With A = ad(ξ), the matrix of the Lie bracket with a tangent ξ, this is the left Jacobian of the exponential. It serves where the
/// generator derives none: for similarities, since no versor scales, and beyond three dimensions.
pub fn series<T: Real, const N: usize>(matrix: Square<T, N>, radius: f64) -> Square<T, N> {
    /// Beyond this radius, the result has lost all its digits.
    const MOST_HALVINGS: usize = 64;
    /// Enough for `f64` at a radius of 1/2.
    const TERMS: u8 = 16;
    let (mut halvings, mut share) = (0, 1.0);
    while radius * share > 0.5 && halvings < MOST_HALVINGS {
        (halvings, share) = (halvings + 1, share / 2.0);
    }
    let one: Square<T, N> = identity();
    // 1 + factor A B
    let step = |factor: f64, other: Square<T, N>| -> Square<T, N> {
        let (factor, both) = (T::from_f64(factor), product(matrix, other));
        from_fn(|row| plus(one[row], times(both[row], factor)))
    };
    let mut sum = (2..=TERMS).rev().fold(one, |sum, k| step(share / f64::from(k), sum));
    for _ in 0..halvings {
        sum = product(sum, step(share / 2.0, sum));
        share *= 2.0;
    }
    sum
}

/// The cosine and the sine of the turn that makes the matrix of the rows (a, b) and (b, c) diagonal.
pub fn jacobi_angle<T: Real>(a: T, b: T, c: T) -> [T; 2] {
    let cotangent = (c - a) / (b + b);
    let tangent = sign(cotangent) / (abs(cotangent) + (cotangent * cotangent + T::one()).sqrt());
    let cosine = T::one() / (tangent * tangent + T::one()).sqrt();
    [cosine, tangent * cosine]
}

/// Multiplies from the left by the turn from axis `i` towards axis `j`.
pub fn turn_rows<T: Ring, const N: usize>(
    rows: &mut Square<T, N>,
    [i, j]: [usize; 2],
    [cosine, sine]: [T; 2],
) {
    let (a, b) = (rows[i], rows[j]);
    (rows[i], rows[j]) =
        (plus(times(a, cosine), times(b, -sine)), plus(times(a, sine), times(b, cosine)));
}

/// The eigenvalues of a symmetric matrix, each with its unit vector, from the largest down. This is Jacobi's method.
pub fn eigen<T: Real, const N: usize>(mut matrix: Square<T, N>) -> [(T, [T; N]); N] {
    /// After the first few, each squares what is left off the diagonal.
    const SWEEPS: usize = 12;
    let mut vectors: Square<T, N> = identity();
    let size: f64 = matrix.as_flattened().iter().map(|it| it.magnitude()).sum();
    for (i, j) in (0..SWEEPS).flat_map(|_| 0..N).flat_map(|j| (0..j).map(move |i| (i, j))) {
        if matrix[i][j].magnitude() <= T::EPSILON * T::EPSILON * size {
            continue;
        }
        let angle = jacobi_angle(matrix[i][i], matrix[i][j], matrix[j][j]);
        let turn = |rows: &mut Square<T, N>| turn_rows(rows, [i, j], angle);
        turn(&mut vectors);
        turn(&mut matrix);
        matrix = transpose(matrix);
        turn(&mut matrix);
        (matrix[i][j], matrix[j][i]) = (T::zero(), T::zero());
    }
    let mut pairs: [(T, [T; N]); N] = from_fn(|k| (matrix[k][k], vectors[k]));
    for (i, j) in (0..N).flat_map(|i| (i + 1..N).map(move |j| (i, j))) {
        if pairs[i].0 < pairs[j].0 {
            pairs.swap(i, j);
        }
    }
    pairs
}

/// A sum of matrices whose rounding does not grow with their number. This is Kahan's method.
#[derive(Clone, Copy)]
pub struct KahanSum<T, const M: usize, const N: usize> {
    pub sum: [[T; N]; M],
    excess: [[T; N]; M],
}

impl<T: Ring, const M: usize, const N: usize> Default for KahanSum<T, M, N> {
    fn default() -> Self {
        Self { sum: [[T::zero(); N]; M], excess: [[T::zero(); N]; M] }
    }
}

impl<T: Ring, const M: usize, const N: usize> KahanSum<T, M, N> {
    #[inline]
    pub fn add(&mut self, terms: [[T; N]; M]) {
        let totals = self.sum.as_flattened_mut().iter_mut().zip(self.excess.as_flattened_mut());
        for ((sum, excess), &term) in totals.zip(terms.as_flattened()) {
            let (term, before) = (term - *excess, *sum);
            *sum = before + term;
            *excess = (*sum - before) - term;
        }
    }

    /// Adds the matrix that has the `column` times each entry of the `row`.
    #[inline]
    pub fn add_product(&mut self, column: [T; M], row: [T; N]) {
        self.add(column.map(|it| times(row, it)));
    }
}
