//! The matrices of blades, which have one entry in each row.

use core::ops::Mul;

/// The matrix with i^`phase` (-1)^popcount(row & `signs`) in the column row ^ `shift`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial {
    /// Where the entries are.
    pub shift: u32,
    /// Which rows are negated.
    pub signs: u32,
    /// From 0 to 3. It is even if the matrix is real.
    pub phase: u32,
}

impl Monomial {
    /// The identity.
    pub const ONE: Self = Self { shift: 0, signs: 0, phase: 0 };
    /// i times the identity.
    pub const I: Self = Self { phase: 1, ..Self::ONE };

    /// The column of the entry in `row`, and the power of i that it is.
    pub fn entry(self, row: u32) -> (u32, u32) {
        (row ^ self.shift, (self.phase + 2 * (row & self.signs).count_ones()) % 4)
    }
}

impl Mul for Monomial {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let swaps = (self.shift & other.signs).count_ones();
        Self {
            shift: self.shift ^ other.shift,
            signs: self.signs ^ other.signs,
            phase: (self.phase + other.phase + 2 * swaps) % 4,
        }
    }
}
