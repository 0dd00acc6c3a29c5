//! What stands for a register on targets without SIMD. Expansions name it, and take the scalar
//! formula instead.

use super::{flips, permutation};
use core::array::from_fn;

#[derive(Clone, Copy)]
pub(super) struct Register([f32; 4]);

impl Register {
    pub const IS_SIMD: bool = false;

    pub fn from_lanes(lanes: [f32; 4]) -> Self {
        Self(lanes)
    }

    pub fn to_lanes(self) -> [f32; 4] {
        self.0
    }

    pub fn add(self, other: Self) -> Self {
        Self(from_fn(|lane| self.0[lane] + other.0[lane]))
    }

    pub fn sub(self, other: Self) -> Self {
        Self(from_fn(|lane| self.0[lane] - other.0[lane]))
    }

    /// `factor`, flipped as `ROW` says, times `self`, permuted as `ROW` says.
    pub fn row<const ROW: u8>(self, factor: f32) -> Self {
        let Self(group) = self;
        let flipped = |lane: usize| f32::from_bits(factor.to_bits() ^ flips(ROW)[lane]);
        Self(from_fn(|lane| flipped(lane) * group[lane ^ permutation(ROW)]))
    }
}
