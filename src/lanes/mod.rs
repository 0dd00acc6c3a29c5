//! Products, four coefficients at a time.
//!
//! Where positions XOR as blades do, four outputs are a sum of *rows*: one coefficient of one
//! operand, times a group of four of the other, permuted and with some signs flipped. The macro
//! finds the rows and hands them over in [`block`]s of up to four.
//!
//! The same code runs on plain arrays and in SIMD registers, so the two give the same bits.

use crate::Ring;
use crate::coefficient::cast;

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
#[path = "neon.rs"]
mod native;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[path = "sse2.rs"]
mod native;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[path = "simd128.rs"]
mod native;
#[cfg(not(any(
    all(target_arch = "aarch64", target_feature = "neon"),
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "wasm32", target_feature = "simd128"),
)))]
mod native {
    pub(super) type F32x4 = [f32; 4];
}
use native::F32x4;

/// Unoptimized, each intrinsic and each [`cast`] is a call, and plain arrays are faster.
const USE_REGISTERS: bool = !cfg!(debug_assertions);

// A row is one byte. Its low four bits say which lanes are negated.
/// Lane j reads lane j ^ k of the group, where k is in these two bits.
const PERMUTATION_SHIFT: u8 = 4;
/// The row is subtracted, so that rows of opposite signs share their flips.
const SUBTRACTED: u8 = 0x40;
/// There is no such row.
const ABSENT: u8 = 0x80;

/// Four coefficients.
trait Quad: Copy {
    type Lane;

    fn from_lanes(lanes: [Self::Lane; 4]) -> Self;
    fn to_lanes(self) -> [Self::Lane; 4];
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    /// Lane `I` of `self`, flipped as `ROW` says, times `group`, permuted as `ROW` says.
    fn row<const I: usize, const ROW: u8>(self, group: Self) -> Self;
}

impl<T: Ring> Quad for [T; 4] {
    type Lane = T;

    #[inline(always)]
    fn from_lanes(lanes: Self) -> Self {
        lanes
    }

    #[inline(always)]
    fn to_lanes(self) -> Self {
        self
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        [self[0] + other[0], self[1] + other[1], self[2] + other[2], self[3] + other[3]]
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        [self[0] - other[0], self[1] - other[1], self[2] - other[2], self[3] - other[3]]
    }

    #[inline(always)]
    fn row<const I: usize, const ROW: u8>(self, group: Self) -> Self {
        let plus = self[I];
        let minus = if const { ROW & 0xf == 0 } { plus } else { -plus };
        [
            if const { ROW & 1 == 0 } { plus } else { minus } * group[const { source(ROW, 0) }],
            if const { ROW & 2 == 0 } { plus } else { minus } * group[const { source(ROW, 1) }],
            if const { ROW & 4 == 0 } { plus } else { minus } * group[const { source(ROW, 2) }],
            if const { ROW & 8 == 0 } { plus } else { minus } * group[const { source(ROW, 3) }],
        ]
    }
}

/// The lane of the group that `lane` of `row` reads.
const fn source(row: u8, lane: usize) -> usize {
    lane ^ (row >> PERMUTATION_SHIFT & 3) as usize
}

/// The sign bits that `row` flips.
#[allow(dead_code, reason = "unused on targets without SIMD")]
const fn flips(row: u8) -> [u32; 4] {
    let row = row as u32;
    [row << 31, row >> 1 << 31, row >> 2 << 31, row >> 3 << 31]
}

/// The sum of up to four rows: row i multiplies `group` by `factors[i]`.
///
/// The first row is present and not subtracted, and absent rows come last.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn block<T: Ring, const R0: u8, const R1: u8, const R2: u8, const R3: u8>(
    factors: [T; 4],
    group: [T; 4],
) -> [T; 4] {
    if USE_REGISTERS
        && let Some(sum) = in_registers(factors, group, sum_rows::<F32x4, R0, R1, R2, R3>)
    {
        return sum;
    }
    sum_rows::<[T; 4], R0, R1, R2, R3>(factors, group)
}

/// The sum of two [`block`]s.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn add_lanes<T: Ring>(a: [T; 4], b: [T; 4]) -> [T; 4] {
    if USE_REGISTERS && let Some(sum) = in_registers(a, b, Quad::add) {
        return sum;
    }
    Quad::add(a, b)
}

/// Applies `operation` in SIMD registers, if `T` is `f32`.
#[inline(always)]
fn in_registers<T: Ring>(
    a: [T; 4],
    b: [T; 4],
    operation: impl FnOnce(F32x4, F32x4) -> F32x4,
) -> Option<[T; 4]> {
    cast(operation(F32x4::from_lanes(cast(a)?), F32x4::from_lanes(cast(b)?)).to_lanes())
}

/// Adds in pairs, which keeps a chain of products short.
#[inline(always)]
fn sum_rows<Q: Quad, const R0: u8, const R1: u8, const R2: u8, const R3: u8>(
    factors: Q,
    group: Q,
) -> Q {
    let mut low = factors.row::<0, R0>(group);
    if const { R1 & ABSENT == 0 } {
        let row = factors.row::<1, R1>(group);
        low = if const { R1 & SUBTRACTED == 0 } { low.add(row) } else { low.sub(row) };
    }
    if const { R2 & ABSENT != 0 } {
        return low;
    }
    let mut high = factors.row::<2, R2>(group);
    if const { R3 & ABSENT == 0 } {
        let row = factors.row::<3, R3>(group);
        high = if const { (R2 ^ R3) & SUBTRACTED == 0 } { high.add(row) } else { high.sub(row) };
    }
    if const { R2 & SUBTRACTED == 0 } { low.add(high) } else { low.sub(high) }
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
        assert_eq!(sum_rows::<[f32; 4], R0, R1, R2, R3>(factors, group), expected);
        assert_eq!(in_registers(factors, group, sum_rows::<F32x4, R0, R1, R2, R3>), Some(expected));
    }

    #[test]
    fn arrays_and_registers_sum_rows_as_their_bytes_say() {
        check::<0x00, 0x1a, 0x26, 0x3c>();
        check::<0x3f, 0x61, 0x52, 0x04>();
        check::<0x18, 0x43, 0x77, 0x6e>();
        check::<0x29, 0x35, 0x0b, 0x5d>();
        check::<0x10, 0x70, 0x60, 0x80>();
        check::<0x21, 0x4e, 0x80, 0x80>();
        check::<0x37, 0x80, 0x80, 0x80>();
    }
}
