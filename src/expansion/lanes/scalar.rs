//! What stands for a register on targets without SIMD. Expansions name it, and take the scalar
//! formula instead.

use super::{Register, sign_bits};
use core::array::from_fn;
pub use libm::{sqrt, sqrtf};

/// Four `f32`.
#[derive(Clone, Copy)]
pub struct Native([f32; 4]);

impl Register for Native {
    const IS_SIMD: bool = false;

    fn load(lanes: [f32; 4]) -> Self {
        Self(lanes)
    }

    fn store(self) -> [f32; 4] {
        self.0
    }

    fn plus(self, other: Self) -> Self {
        Self(from_fn(|lane| self.0[lane] + other.0[lane]))
    }

    fn minus(self, other: Self) -> Self {
        Self(from_fn(|lane| self.0[lane] - other.0[lane]))
    }

    fn times(self, other: Self) -> Self {
        Self(from_fn(|lane| self.0[lane] * other.0[lane]))
    }

    fn flip<const LANES: u8>(self) -> Self {
        Self(from_fn(|lane| f32::from_bits(self.0[lane].to_bits() ^ sign_bits(LANES)[lane])))
    }
}
