//! Four `f32` in an SSE2 register.

#![allow(unsafe_code)]

use super::{flips, permutation};
use core::arch::x86_64::{
    __m128, _mm_add_ps, _mm_mul_ps, _mm_set1_ps, _mm_shuffle_ps, _mm_sub_ps, _mm_xor_ps,
};
use core::mem::transmute;

#[derive(Clone, Copy)]
pub(super) struct Register(__m128);

impl Register {
    pub const IS_SIMD: bool = true;

    #[inline(always)]
    pub fn from_lanes(lanes: [f32; 4]) -> Self {
        // SAFETY: both are 16 bytes, and any bits are valid in either.
        Self(unsafe { transmute::<[f32; 4], __m128>(lanes) })
    }

    #[inline(always)]
    pub fn to_lanes(self) -> [f32; 4] {
        // SAFETY: both are 16 bytes, and any bits are valid in either.
        unsafe { transmute::<__m128, [f32; 4]>(self.0) }
    }

    #[inline(always)]
    pub fn add(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with SSE2.
        Self(unsafe { _mm_add_ps(self.0, other.0) })
    }

    #[inline(always)]
    pub fn sub(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with SSE2.
        Self(unsafe { _mm_sub_ps(self.0, other.0) })
    }

    #[inline(always)]
    pub fn row<const ROW: u8>(self, factor: f32) -> Self {
        let Self(group) = self;
        let Self(signs) = Self::from_lanes(flips(ROW).map(f32::from_bits));
        // SAFETY: this module is compiled only for targets with SSE2.
        Self(unsafe {
            let permuted = match permutation(ROW) {
                0 => group,
                1 => _mm_shuffle_ps::<0xb1>(group, group),
                2 => _mm_shuffle_ps::<0x4e>(group, group),
                _ => _mm_shuffle_ps::<0x1b>(group, group),
            };
            _mm_mul_ps(_mm_xor_ps(_mm_set1_ps(factor), signs), permuted)
        })
    }
}
