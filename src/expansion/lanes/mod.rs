//! Single products of `f32`, four coefficients at a time.
//!
//! The macro writes four outputs as a sum of *rows*, each the product of two shuffled groups of four
//! fields. It orders the sums of the scalar formula in the same way, so the two round alike.

use crate::coefficient::cast;

#[cfg_attr(all(target_arch = "aarch64", target_feature = "neon"), path = "neon.rs")]
#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), path = "sse2.rs")]
#[cfg_attr(all(target_arch = "wasm32", target_feature = "simd128"), path = "simd128.rs")]
mod scalar;
pub use scalar::{Native, sqrt, sqrtf};

/// Four `f32` in a SIMD register.
pub trait Register: Copy {
    /// Without it, expansions take the scalar formula.
    const IS_SIMD: bool = true;

    /// From its lanes.
    fn load(lanes: [f32; 4]) -> Self;
    /// Its lanes.
    fn store(self) -> [f32; 4];
    /// The sum of each lane.
    fn plus(self, other: Self) -> Self;
    /// The difference of each lane.
    fn minus(self, other: Self) -> Self;
    /// The product of each lane.
    fn times(self, other: Self) -> Self;
    /// Negates the lanes whose bits are set.
    fn flip<const LANES: u8>(self) -> Self;

    /// Each two bits of `ORDER` name the lane that one lane reads.
    #[inline(always)]
    fn shuffle<const ORDER: i32>(self) -> Self {
        let lanes = self.store();
        let read = |lane: i32| lanes[(ORDER >> (2 * lane) & 3) as usize];
        Self::load([read(0), read(1), read(2), read(3)])
    }

    /// The product of two shuffles.
    #[inline(always)]
    fn row<const LEFT: i32, const RIGHT: i32>(self, other: Self) -> Self {
        self.shuffle::<LEFT>().times(other.shuffle::<RIGHT>())
    }
}

/// The sign bits that `lanes` flip.
const fn sign_bits(lanes: u8) -> [u32; 4] {
    let lanes = lanes as u32;
    [lanes << 31, lanes >> 1 << 31, lanes >> 2 << 31, lanes >> 3 << 31]
}

/// The product of `a` and `b`, if they are the `f32` operands that `product` takes and the target
/// has SIMD. An optimized build decides this at compile time.
#[inline(always)]
pub fn in_lanes<A, B, C, A32, B32, C32>(
    a: A,
    b: B,
    product: impl FnOnce(A32, B32) -> C32,
) -> Option<C>
where
    A: Copy + 'static,
    B: Copy + 'static,
    C: Copy + 'static,
    A32: Copy + 'static,
    B32: Copy + 'static,
    C32: Copy + 'static,
{
    if Native::IS_SIMD { cast(product(cast(a)?, cast(b)?)) } else { None }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn registers_work_lane_by_lane() {
        let of = |lanes: [i16; 4]| lanes.map(f32::from);
        let (a, b) = (Native::load(of([2, 3, 5, 7])), Native::load(of([11, -130, 170, 1900])));
        assert_eq!(a.plus(b).store(), of([13, -127, 175, 1907]));
        assert_eq!(a.minus(b).store(), of([-9, 133, -165, -1893]));
        assert_eq!(a.flip::<0b0001>().store(), of([-2, 3, 5, 7]));
        assert_eq!(a.flip::<0b1010>().store(), of([2, -3, 5, -7]));
        assert_eq!(a.flip::<0b0110>().store(), of([2, -3, -5, 7]));
        assert_eq!(a.row::<0b11_10_01_00, 0>(b).store(), of([22, 33, 55, 77]));
        assert_eq!(a.row::<0b01_11_10_10, 0b00_01_10_11>(b).store(), of([9500, 850, -910, 33]));
    }
}
