//! The rotation that is nearest to a matrix, by the sum of the squared differences of the entries.

use super::tolerances::{half, rounding};
use crate::Real;
use crate::numerics::transpose;
use crate::small_matrices::{dot, identity, jacobi_angle, product, turn_rows};

type Matrix<T, const N: usize> = [[T; N]; N];

/// The cosine and the sine of the nearest rotation, times some positive number. `None` for a mirror,
/// and for a matrix that is singular or not finite.
pub fn in_plane<T: Real>(rows: Matrix<T, 2>) -> Option<[T; 2]> {
    let [[a, b], [c, d]] = scaled(rows);
    let determinant = a * d - b * c;
    (determinant > T::from_f64(rounding::<T>())).then_some([a + d, c - b])
}

/// The orthogonal factor of the polar decomposition. `None` as for [`in_plane`].
pub fn in_space<T: Real>(rows: Matrix<T, 3>) -> Option<Matrix<T, 3>> {
    /// Each step takes about the root of the condition number, and the last ones square the error.
    const STEPS: usize = 10;
    let mut x = scaled(rows);
    let signed = minors(x, |a, b| a - b);
    let sizes = minors(x, |a, b| T::from_f64(a.magnitude() + b.magnitude()));
    let determinant = (0..3).fold(T::zero(), |sum, k| sum + x[0][k] * signed[0][k]);
    // Rounding the entries changes it in proportion to the cofactors, and computing it to its terms.
    let terms: f64 = (0..3).map(|k| (x[0][k] * sizes[0][k]).magnitude()).sum();
    let lost = rounding::<T>() / 2.0 * terms.max(largest(signed).magnitude());
    let is_proper = determinant > T::from_f64(lost);
    // Newton's iteration, X + X⁻ᵀ, with both terms scaled to one norm: Higham, "Computing the polar
    // decomposition, with applications". The cofactors are a multiple of X⁻ᵀ.
    for _ in 0..STEPS {
        let [a, b] = [x, scaled(minors(x, |a, b| a - b))].map(with_norm_of_a_rotation);
        x = core::array::from_fn(|i| core::array::from_fn(|j| half(a[i][j] + b[i][j])));
    }
    is_proper.then_some(x)
}

/// The nearest rotation in any dimension, and the singular values from the largest down. The last is negative for a mirror.
///
/// Turns make the columns orthogonal (Hestenes, "Inversion of matrices by biorthogonalization and related results"), and then
/// the matrix diagonal. No product of the matrix with itself is formed, as that would lose half the digits.
pub fn by_singular_values<T: Real, const N: usize>(rows: Matrix<T, N>) -> (Matrix<T, N>, [T; N]) {
    /// After the first few, each squares what is left of the products.
    const SWEEPS: usize = 12;
    let pairs = || (0..N).flat_map(|i| (i + 1..N).map(move |j| [i, j]));
    let (mut columns, mut left, mut right) = (transpose(scaled(rows)), identity(), identity());
    for [i, j] in (0..SWEEPS).flat_map(|_| pairs()) {
        let [a, b, c] = [[i, i], [i, j], [j, j]].map(|[k, l]| dot(columns[k], columns[l]));
        let is_orthogonal = b.magnitude() <= T::EPSILON * (a.sqrt() * c.sqrt()).magnitude();
        let angle = (!is_orthogonal).then(|| jacobi_angle(a, b, c));
        // A quarter turn puts the longer column first.
        for angle in angle.into_iter().chain((a < c).then_some([T::zero(), T::one()])) {
            turn_rows(&mut columns, [i, j], angle);
            turn_rows(&mut right, [i, j], angle);
        }
    }
    let mut rest = transpose(columns);
    for [i, j] in pairs() {
        let angle = clear_entry(&mut rest, [i, j]).sin_cos();
        turn_rows(&mut left, [i, j], [angle.1, -angle.0]);
    }
    (product(transpose(left), right), core::array::from_fn(|k| rest[k][k] * largest(rows)))
}

/// Turns column `i` back from axis `j` towards axis `i`, until it has no part along `j`. Gives the angle that it had.
pub fn clear_entry<T: Real, const N: usize>(rows: &mut Matrix<T, N>, [i, j]: [usize; 2]) -> T {
    let angle = rows[j][i].atan2(rows[i][i]);
    let (sine, cosine) = angle.sin_cos();
    turn_rows(rows, [i, j], [cosine, -sine]);
    angle
}

/// The cofactors, if `combine` subtracts the two products that make each.
fn minors<T: Real>(x: Matrix<T, 3>, combine: impl Fn(T, T) -> T) -> Matrix<T, 3> {
    core::array::from_fn(|i| {
        let (above, below) = (x[(i + 1) % 3], x[(i + 2) % 3]);
        core::array::from_fn(|j| {
            let (left, right) = ((j + 1) % 3, (j + 2) % 3);
            combine(above[left] * below[right], above[right] * below[left])
        })
    })
}

fn with_norm_of_a_rotation<T: Real>(x: Matrix<T, 3>) -> Matrix<T, 3> {
    let squares = x.as_flattened().iter().fold(T::zero(), |sum, &entry| sum + entry * entry);
    over(x, (squares / T::from_f64(3.0)).sqrt())
}

/// With 1 as the largest entry, so that products stay in range. An entry that is not finite leaves a NaN.
fn scaled<T: Real, const N: usize>(x: Matrix<T, N>) -> Matrix<T, N> {
    over(x, largest(x))
}

fn largest<T: Real, const N: usize>(x: Matrix<T, N>) -> T {
    let sizes = x.as_flattened().iter().copied().map(crate::numerics::abs);
    sizes.fold(T::zero(), crate::numerics::max)
}

fn over<T: Real, const N: usize>(x: Matrix<T, N>, divisor: T) -> Matrix<T, N> {
    x.map(|row| row.map(|entry| entry / divisor))
}
