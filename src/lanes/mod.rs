//! Products of `f32`, four coefficients at a time.
//!
//! Where positions XOR as blades do, four outputs are a sum of *rows*: one coefficient of one
//! operand, times a group of four of the other, permuted and with some signs flipped. The macro
//! finds the rows and hands them over in [`block`]s of up to four. It orders the sums of the scalar
//! formula in the same way, so the two round alike.

use crate::coefficient::cast;
use core::ops::Add;

#[cfg_attr(all(target_arch = "aarch64", target_feature = "neon"), path = "neon.rs")]
#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), path = "sse2.rs")]
#[cfg_attr(all(target_arch = "wasm32", target_feature = "simd128"), path = "simd128.rs")]
mod register;
use register::Register;

// A row is one byte. Its low four bits say which lanes are negated.
/// Lane j reads lane j ^ k of the group, where k is in these two bits.
const PERMUTATION_SHIFT: u8 = 4;
/// The row is subtracted, so that rows of opposite signs share their flips.
const SUBTRACTED: u8 = 0x40;
/// There is no such row.
const ABSENT: u8 = 0x80;

/// The k of a row.
const fn permutation(row: u8) -> usize {
    (row >> PERMUTATION_SHIFT & 3) as usize
}

/// The sign bits that a row flips.
const fn flips(row: u8) -> [u32; 4] {
    let row = row as u32;
    [row << 31, row >> 1 << 31, row >> 2 << 31, row >> 3 << 31]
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
    if Register::IS_SIMD { cast(product(cast(a)?, cast(b)?)) } else { None }
}

/// Four outputs.
#[derive(Clone, Copy)]
pub struct Lanes(Register);

impl Lanes {
    /// The outputs, in order.
    #[inline(always)]
    pub fn to_array(self) -> [f32; 4] {
        self.0.to_lanes()
    }
}

impl Add for Lanes {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0.add(other.0))
    }
}

/// The sum of up to four rows: row i multiplies `group` by `factors[i]`. Adding in pairs keeps a
/// chain of products short.
///
/// The first row is present and not subtracted, and absent rows come last.
#[inline(always)]
pub fn block<const R0: u8, const R1: u8, const R2: u8, const R3: u8>(
    factors: [f32; 4],
    group: [f32; 4],
) -> Lanes {
    let group = Register::from_lanes(group);
    let mut low = group.row::<R0>(factors[0]);
    if const { R1 & ABSENT == 0 } {
        let row = group.row::<R1>(factors[1]);
        low = if const { R1 & SUBTRACTED == 0 } { low.add(row) } else { low.sub(row) };
    }
    if const { R2 & ABSENT != 0 } {
        return Lanes(low);
    }
    let mut high = group.row::<R2>(factors[2]);
    if const { R3 & ABSENT == 0 } {
        let row = group.row::<R3>(factors[3]);
        high = if const { (R2 ^ R3) & SUBTRACTED == 0 } { high.add(row) } else { high.sub(row) };
    }
    Lanes(if const { R2 & SUBTRACTED == 0 } { low.add(high) } else { low.sub(high) })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check<const R0: u8, const R1: u8, const R2: u8, const R3: u8>() {
        let (factors, group) = ([2.0, 3.0, 5.0, 7.0], [11.0, -130.0, 1700.0, 19000.0]);
        let mut expected = [0.0_f32; 4];
        for (row, factor) in
            [R0, R1, R2, R3].into_iter().zip(factors).filter(|(row, _)| *row < 0x80)
        {
            for lane in 0..4 {
                let negations = (row >> lane & 1) + (row >> 6);
                let term = factor * group[lane ^ usize::from(row >> 4 & 3)];
                expected[lane] += if negations == 1 { -term } else { term };
            }
        }
        assert_eq!(block::<R0, R1, R2, R3>(factors, group).to_array(), expected);
    }

    #[test]
    fn registers_sum_rows_as_their_bytes_say() {
        check::<0x00, 0x1a, 0x26, 0x3c>();
        check::<0x3f, 0x61, 0x52, 0x04>();
        check::<0x18, 0x43, 0x77, 0x6e>();
        check::<0x29, 0x35, 0x0b, 0x5d>();
        check::<0x10, 0x70, 0x60, 0x80>();
        check::<0x21, 0x4e, 0x80, 0x80>();
        check::<0x37, 0x80, 0x80, 0x80>();
    }
}
