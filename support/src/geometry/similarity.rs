//! Why a matrix is no motion, no similarity or no affine map.

use crate::Real;
use crate::numerics::{abs, max, transpose};
use core::fmt;

/// The error from converting a matrix that scales, shears or mirrors, or is not finite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NotRigid;

impl fmt::Display for NotRigid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "the matrix is no rigid motion: it scales, shears or mirrors, or is not finite. \
             If it is only rounded, use `from_rotation_matrix_nearest` or `from_homogeneous_nearest`",
        )
    }
}

impl core::error::Error for NotRigid {}

/// The error from converting a matrix that has perspective, or is not finite, to an `Affine`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NotAffine;

impl fmt::Display for NotAffine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "the matrix is not affine: its last row is not that of the identity, or it is not finite. \
             A `Projective` takes any matrix",
        )
    }
}

impl core::error::Error for NotAffine {}

/// Other crates cannot write the two values above.
pub const NOT_RIGID: NotRigid = NotRigid;
pub const NOT_AFFINE: NotAffine = NotAffine;

/// Why a matrix, a scale or a conformal versor gives no `Similarity`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotSimilar {
    /// A number is infinite or NaN.
    NotFinite,
    /// It does not keep parallel lines straight and parallel, as a perspective does not.
    NotAffine,
    /// It flattens space, as a scale of zero does.
    Singular,
    /// It turns right hands into left ones, or the scale is negative.
    Mirror,
    /// It does not keep the axes at right angles.
    Shear,
    /// It stretches one axis more than another.
    UnequalScale,
}

#[inline]
pub fn checked_scale<T: Real>(scale: T) -> Result<T, NotSimilar> {
    match scale.magnitude().is_finite() {
        false => Err(NotSimilar::NotFinite),
        true if scale > T::zero() => Ok(scale),
        true if scale < T::zero() => Err(NotSimilar::Mirror),
        true => Err(NotSimilar::Singular),
    }
}

impl fmt::Display for NotSimilar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = match self {
            Self::NotFinite => "a number is infinite or NaN",
            Self::NotAffine => {
                "it bends lines or has perspective, as a matrix that was read by columns may"
            }
            Self::Singular => "it flattens space, or its scale is zero",
            Self::Mirror => "it mirrors, or its scale is negative",
            Self::Shear => "it shears",
            Self::UnequalScale => "its scale is not the same along every axis",
        };
        write!(f, "this is no similarity: {cause}")
    }
}

impl core::error::Error for NotSimilar {}

/// Takes finite `rows` apart. `exact` gives the rotation that has a matrix, and `nearest` the one that is nearest to it.
pub fn scale_and_rotation<T: Real, R, const N: usize>(
    rows: [[T; N]; N],
    exact: impl Fn([[T; N]; N]) -> Option<R>,
    nearest: impl Fn([[T; N]; N]) -> Option<R>,
) -> Result<(T, R), NotSimilar> {
    let over = |row: [T; N], divisor: T| row.map(|it| it / divisor);
    let squares = |entries: &[T]| entries.iter().fold(T::zero(), |sum, &it| sum + it * it);
    // With 1 as the largest entry, the squares stay in range.
    let largest = rows.as_flattened().iter().copied().map(abs).fold(T::zero(), max);
    let mut rows = rows.map(|row| over(row, largest));
    let mean = (squares(rows.as_flattened()) / T::from_f64(N as f64)).sqrt();
    if let Some(rotation) = exact(rows.map(|row| over(row, mean))) {
        return Ok((largest * mean, rotation));
    }
    if nearest(rows).is_none() {
        rows[0] = rows[0].map(|it| -it);
        return Err(if nearest(rows).is_some() {
            NotSimilar::Mirror
        } else {
            NotSimilar::Singular
        });
    }
    let axes = transpose(rows).map(|axis| over(axis, squares(&axis).sqrt()));
    Err(if exact(axes).is_some() { NotSimilar::UnequalScale } else { NotSimilar::Shear })
}
