//! Four `f32` in a NEON register.

#![allow(unsafe_code)]

use super::{flips, permutation};
use core::arch::aarch64::{
    float32x4_t, vaddq_f32, vdupq_n_f32, veorq_u32, vextq_f32, vld1q_f32, vld1q_u32, vmulq_f32,
    vreinterpretq_f32_u32, vreinterpretq_u32_f32, vrev64q_f32, vst1q_f32, vsubq_f32,
};

#[derive(Clone, Copy)]
pub(super) struct Register(float32x4_t);

impl Register {
    pub const IS_SIMD: bool = true;

    #[inline(always)]
    pub fn from_lanes(lanes: [f32; 4]) -> Self {
        // SAFETY: the target has NEON, and the load reads the array's four floats.
        Self(unsafe { vld1q_f32(lanes.as_ptr()) })
    }

    #[inline(always)]
    pub fn to_lanes(self) -> [f32; 4] {
        let mut lanes = [0.0; 4];
        // SAFETY: the target has NEON, and the store writes the array's four floats.
        unsafe { vst1q_f32(lanes.as_mut_ptr(), self.0) };
        lanes
    }

    #[inline(always)]
    pub fn add(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with NEON.
        Self(unsafe { vaddq_f32(self.0, other.0) })
    }

    #[inline(always)]
    pub fn sub(self, other: Self) -> Self {
        // SAFETY: this module is compiled only for targets with NEON.
        Self(unsafe { vsubq_f32(self.0, other.0) })
    }

    #[inline(always)]
    pub fn row<const ROW: u8>(self, factor: f32) -> Self {
        let Self(group) = self;
        let signs = flips(ROW);
        // SAFETY: the target has NEON, and the load reads the four words of `signs`.
        Self(unsafe {
            let factor = vreinterpretq_u32_f32(vdupq_n_f32(factor));
            let factor = vreinterpretq_f32_u32(veorq_u32(factor, vld1q_u32(signs.as_ptr())));
            let permuted = match permutation(ROW) {
                0 => group,
                1 => vrev64q_f32(group),
                2 => vextq_f32::<2>(group, group),
                _ => vrev64q_f32(vextq_f32::<2>(group, group)),
            };
            vmulq_f32(factor, permuted)
        })
    }
}
