//! What the ready-made modules share.

// Each module needs only some of this.
#![allow(dead_code, unused_imports, unused_macros)]

mod euler;
mod plane_based;
mod rotation2;
mod rotation3;
pub mod verbs;

pub use euler::EulerOrder;
pub(crate) use plane_based::plane_based;
pub(crate) use rotation2::rotation2;
pub(crate) use rotation3::rotation3;

use crate::Real;
use crate::functions::size::half_precision;
use core::fmt;

/// The public macro, with the traits of each crate whose feature is on.
macro_rules! ready_made {
    ({ $($settings:tt)* } $($declarations:tt)*) => {
        crate::clifford_algebra! {
            $($settings)*,
            derive = [
                #[cfg(feature = "approx")] approx,
                #[cfg(feature = "bytemuck")] #[allow(unsafe_code)] bytemuck,
                #[cfg(feature = "serde")] serde,
            ];
            $($declarations)*
        }
    };
}
pub(crate) use ready_made;

/// The error from converting a matrix that scales, shears or mirrors, or is not finite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NotRigid;

impl fmt::Display for NotRigid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the matrix is no rigid motion: it scales, shears or mirrors, or is not finite")
    }
}

impl core::error::Error for NotRigid {}

/// A unit direction that is shorter than this after a product is made of rounding errors.
pub(crate) fn rounding<T: Real>() -> f64 {
    8.0 * T::EPSILON
}

#[inline]
pub(crate) fn half<T: Real>(x: T) -> T {
    x * T::from_f64(0.5)
}

#[inline]
pub(crate) fn abs<T: Real>(x: T) -> T {
    if x < T::zero() { -x } else { x }
}

/// What stands for a missing result, where the caller cannot be given `None`.
pub(crate) fn undefined<T: Real>() -> T {
    T::from_f64(f64::NAN)
}

#[inline]
pub(crate) fn transpose<T: Copy, const ROWS: usize, const COLUMNS: usize>(
    matrix: [[T; COLUMNS]; ROWS],
) -> [[T; ROWS]; COLUMNS] {
    core::array::from_fn(|column| core::array::from_fn(|row| matrix[row][column]))
}

/// Whether entries of about the size of 1 agree to half their digits.
pub(crate) fn agree<T: Real>(a: &[T], b: &[T]) -> bool {
    a.iter().zip(b).all(|(&a, &b)| (a - b).magnitude() <= half_precision::<T>())
}
