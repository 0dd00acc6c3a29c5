//! AVX2 registers, for a program that is compiled for them.

#![allow(unsafe_code)]

use super::{Register, sign_bits};
use core::arch::x86_64::{
    __m256d, _mm256_add_pd, _mm256_mul_pd, _mm256_permute4x64_pd, _mm256_sub_pd, _mm256_xor_pd,
};
use core::mem::transmute;

/// Four `f64`.
#[derive(Clone, Copy)]
pub struct Doubles(__m256d);

impl Register for Doubles {
    type Lane = f64;

    #[inline(always)]
    fn load(lanes: [f64; 4]) -> Self {
        // SAFETY: both are 32 bytes, and any bits are valid in either.
        Self(unsafe { transmute::<[f64; 4], __m256d>(lanes) })
    }

    #[inline(always)]
    fn store(self) -> [f64; 4] {
        // SAFETY: both are 32 bytes, and any bits are valid in either.
        unsafe { transmute::<__m256d, [f64; 4]>(self.0) }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with AVX2.
        Self(unsafe { _mm256_add_pd(self.0, other.0) })
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with AVX2.
        Self(unsafe { _mm256_sub_pd(self.0, other.0) })
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with AVX2.
        Self(unsafe { _mm256_mul_pd(self.0, other.0) })
    }

    #[inline(always)]
    fn flip<const LANES: u8>(self) -> Self {
        let Self(signs) =
            Self::load(sign_bits(LANES).map(|it| f64::from_bits(u64::from(it) << 32)));
        // SAFETY: this module is compiled only for targets with AVX2.
        Self(unsafe { _mm256_xor_pd(self.0, signs) })
    }

    #[inline(always)]
    fn shuffle<const ORDER: i32>(self) -> Self {
        // SAFETY: this module is compiled only for targets with AVX2.
        Self(unsafe { _mm256_permute4x64_pd::<ORDER>(self.0) })
    }
}
