//! What counts as rounding.

use crate::Real;
use crate::lanes::{RealOrLanes, by_lane};
use crate::numerics::size::input_tolerance;
use crate::numerics::{from_f64, sign};

/// A unit direction that is shorter than this after a product is made of rounding errors.
pub fn rounding<T: Real>() -> f64 {
    8.0 * T::EPSILON
}

#[inline(always)]
pub(super) fn half<T: RealOrLanes>(x: T) -> T {
    x * from_f64(0.5)
}

/// Zero in place of what is only a rounding error. A dual number keeps its derivative.
#[inline]
pub fn flushed<T: RealOrLanes>(x: T) -> T {
    fn of_one<T: Real>([x]: [T; 1]) -> T {
        let rest = x - sign(x) * T::from_f64(x.magnitude());
        if rest.is_zero() { rest } else { T::zero() }
    }
    by_lane([x], of_one)
}

/// Whether entries of about the size of 1 agree as values from outside must.
pub fn agree<T: Real>(a: &[T], b: &[T]) -> bool {
    a.iter().zip(b).all(|(&a, &b)| (a - b).magnitude() <= input_tolerance::<T>())
}
