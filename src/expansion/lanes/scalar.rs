//! Targets without SIMD.

pub use libm::{sqrt, sqrtf};

/// Four `f32`.
pub type Singles = super::Absent<f32>;
