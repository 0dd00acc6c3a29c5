//! Whole numbers as coefficients.

use crate::Ring;
use crate::coefficient::cast;
use crate::simd::kernel::{may_be_lanes, splat};
use chevalley_core::{digits, whole_number};

/// The sum of `count` ones. Floats and their lanes round it once.
#[inline(always)]
pub fn integer<T: Ring>(count: u64) -> T {
    if let Some(float) = cast(count as f32).or_else(|| cast(count as f64)) {
        return float;
    }
    if const { may_be_lanes::<T>() }
        && let Some(lanes) = splat::<T>(count as f32, count as f64)
    {
        return lanes;
    }
    whole_number(&T::one(), digits(count))
}
