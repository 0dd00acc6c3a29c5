//! Four `f32` in a WebAssembly SIMD register.

use super::{flips, permutation};
use core::arch::wasm32::{
    f32x4, f32x4_add, f32x4_extract_lane, f32x4_mul, f32x4_splat, f32x4_sub, u32x4, u32x4_shuffle,
    v128, v128_xor,
};

#[derive(Clone, Copy)]
pub(super) struct Register(v128);

impl Register {
    pub const IS_SIMD: bool = true;

    #[inline(always)]
    pub fn from_lanes([a, b, c, d]: [f32; 4]) -> Self {
        Self(f32x4(a, b, c, d))
    }

    #[inline(always)]
    pub fn to_lanes(self) -> [f32; 4] {
        [
            f32x4_extract_lane::<0>(self.0),
            f32x4_extract_lane::<1>(self.0),
            f32x4_extract_lane::<2>(self.0),
            f32x4_extract_lane::<3>(self.0),
        ]
    }

    #[inline(always)]
    pub fn add(self, other: Self) -> Self {
        Self(f32x4_add(self.0, other.0))
    }

    #[inline(always)]
    pub fn sub(self, other: Self) -> Self {
        Self(f32x4_sub(self.0, other.0))
    }

    #[inline(always)]
    pub fn row<const ROW: u8>(self, factor: f32) -> Self {
        let Self(group) = self;
        let [a, b, c, d] = flips(ROW);
        let factor = v128_xor(f32x4_splat(factor), u32x4(a, b, c, d));
        let permuted = match permutation(ROW) {
            0 => group,
            1 => u32x4_shuffle::<1, 0, 3, 2>(group, group),
            2 => u32x4_shuffle::<2, 3, 0, 1>(group, group),
            _ => u32x4_shuffle::<3, 2, 1, 0>(group, group),
        };
        Self(f32x4_mul(factor, permuted))
    }
}
