//! What coefficients must do.

use core::ops::{Mul, Neg};
use num_traits::{One, Zero};

/// An element of a commutative ring. Nothing in this crate divides, so any characteristic will do.
pub trait Coefficient: Clone + Zero + One + Neg<Output = Self> + Mul<Output = Self> {}

impl<T: Clone + Zero + One + Neg<Output = T>> Coefficient for T {}
