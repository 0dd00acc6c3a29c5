//! WebAssembly SIMD registers.

use super::{Register, sign_bits};
use core::arch::wasm32::{
    f32x4, f32x4_add, f32x4_extract_lane, f32x4_mul, f32x4_sub, u32x4, v128, v128_xor,
};
pub use libm::{sqrt, sqrtf};

/// Four `f32`.
#[derive(Clone, Copy)]
pub struct Singles(v128);

impl Register for Singles {
    type Lane = f32;

    #[inline(always)]
    fn load([a, b, c, d]: [f32; 4]) -> Self {
        Self(f32x4(a, b, c, d))
    }

    #[inline(always)]
    fn store(self) -> [f32; 4] {
        [
            f32x4_extract_lane::<0>(self.0),
            f32x4_extract_lane::<1>(self.0),
            f32x4_extract_lane::<2>(self.0),
            f32x4_extract_lane::<3>(self.0),
        ]
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self(f32x4_add(self.0, other.0))
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        Self(f32x4_sub(self.0, other.0))
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self(f32x4_mul(self.0, other.0))
    }

    #[inline(always)]
    fn flip<const LANES: u8>(self) -> Self {
        let [a, b, c, d] = sign_bits(LANES);
        Self(v128_xor(self.0, u32x4(a, b, c, d)))
    }
}
