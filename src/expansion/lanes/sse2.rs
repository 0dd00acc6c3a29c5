//! SSE2 registers.

#![allow(unsafe_code)]

use super::{Register, sign_bits};
use core::arch::asm;
use core::arch::x86_64::{
    __m128, _mm_add_ps, _mm_cvtsd_f64, _mm_cvtss_f32, _mm_mul_ps, _mm_set1_pd, _mm_set1_ps,
    _mm_shuffle_ps, _mm_sqrt_pd, _mm_sqrt_ps, _mm_sub_ps, _mm_xor_ps,
};
use core::mem::transmute;

/// Four `f32`.
#[derive(Clone, Copy)]
pub struct Singles(__m128);

impl Register for Singles {
    type Lane = f32;

    #[inline(always)]
    fn load(lanes: [f32; 4]) -> Self {
        // SAFETY: both are 16 bytes, and any bits are valid in either.
        Self(sealed(unsafe { transmute::<[f32; 4], __m128>(lanes) }))
    }

    #[inline(always)]
    fn store(self) -> [f32; 4] {
        // SAFETY: both are 16 bytes, and any bits are valid in either.
        unsafe { transmute::<__m128, [f32; 4]>(self.0) }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with SSE2.
        Self(unsafe { _mm_add_ps(self.0, other.0) })
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with SSE2.
        Self(unsafe { _mm_sub_ps(self.0, other.0) })
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with SSE2.
        Self(unsafe { _mm_mul_ps(self.0, other.0) })
    }

    #[inline(always)]
    fn flip<const LANES: u8>(self) -> Self {
        let Self(signs) = Self::load(sign_bits(LANES).map(f32::from_bits));
        // SAFETY: this module is compiled only for targets with SSE2.
        Self(unsafe { _mm_xor_ps(self.0, signs) })
    }

    #[inline(always)]
    fn shuffle<const ORDER: i32>(self) -> Self {
        // SAFETY: this module is compiled only for targets with SSE2.
        Self(unsafe { _mm_shuffle_ps::<ORDER>(self.0, self.0) })
    }
}

/// The same numbers, which LLVM cannot see through. Otherwise it may build each shuffle from single fields, which
/// adds a quarter to the time of a product.
#[inline(always)]
fn sealed(mut register: __m128) -> __m128 {
    #[cfg(not(miri))]
    // SAFETY: it holds no instruction.
    unsafe {
        asm!("/* {0} */", inout(xmm_reg) register, options(pure, nomem, nostack, preserves_flags))
    };
    register
}

/// libm's is inline assembly, which never runs in lanes, and among AVX instructions stalls for 100 ns.
#[inline(always)]
pub fn sqrtf(x: f32) -> f32 {
    // SAFETY: this module is compiled only for targets with SSE2.
    unsafe { _mm_cvtss_f32(_mm_sqrt_ps(_mm_set1_ps(x))) }
}

/// As [`sqrtf`].
#[inline(always)]
pub fn sqrt(x: f64) -> f64 {
    // SAFETY: this module is compiled only for targets with SSE2.
    unsafe { _mm_cvtsd_f64(_mm_sqrt_pd(_mm_set1_pd(x))) }
}
