#![doc = include_str!("../README.md")]
#![allow(missing_docs, reason = "an item has a comment where its name does not say all")]

mod algorithms;
mod model;
mod spatial;
pub mod urdf;

pub use algorithms::{Scratch, Solver};
pub use model::{BASE_POSITIONS, BASE_VELOCITIES, Model, Options};

use chevalley::{Real, Ring};
use std::ops::Div;

/// What the algorithms compute with. None of them looks at a number, so it can also record what is done with it.
pub trait Number: Ring + Div<Output = Self> {
    fn constant(value: f64) -> Self;
    /// An inertia to divide by. It is NaN if rounding terms of this `size` could have left as much.
    fn pivot(self, size: Self) -> Self;
}

impl<T: Real> Number for T {
    fn constant(value: f64) -> T {
        T::from_f64(value)
    }

    #[inline(always)]
    fn pivot(self, size: T) -> T {
        if self > size * T::from_f64(T::EPSILON) { self } else { T::from_f64(f64::NAN) }
    }
}
