//! NEON registers.

#![allow(unsafe_code)]

use super::{Register, sign_bits};
use core::arch::aarch64::{
    float32x4_t, vaddq_f32, veorq_u32, vld1q_f32, vld1q_u32, vmulq_f32, vreinterpretq_f32_u32,
    vreinterpretq_u32_f32, vst1q_f32, vsubq_f32,
};
pub use libm::{sqrt, sqrtf};

/// Four `f32`.
#[derive(Clone, Copy)]
pub struct Singles(float32x4_t);

impl Register for Singles {
    type Lane = f32;

    #[inline(always)]
    fn load(lanes: [f32; 4]) -> Self {
        // SAFETY: the target has NEON, and the load reads the array's four floats.
        Self(unsafe { vld1q_f32(lanes.as_ptr()) })
    }

    #[inline(always)]
    fn store(self) -> [f32; 4] {
        let mut lanes = [0.0; 4];
        // SAFETY: the target has NEON, and the store writes the array's four floats.
        unsafe { vst1q_f32(lanes.as_mut_ptr(), self.0) };
        lanes
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with NEON.
        Self(unsafe { vaddq_f32(self.0, other.0) })
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with NEON.
        Self(unsafe { vsubq_f32(self.0, other.0) })
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with NEON.
        Self(unsafe { vmulq_f32(self.0, other.0) })
    }

    #[inline(always)]
    fn flip<const LANES: u8>(self) -> Self {
        let signs = sign_bits(LANES);
        // SAFETY: the target has NEON, and the load reads the four words of `signs`.
        Self(unsafe {
            let bits = veorq_u32(vreinterpretq_u32_f32(self.0), vld1q_u32(signs.as_ptr()));
            vreinterpretq_f32_u32(bits)
        })
    }
}
