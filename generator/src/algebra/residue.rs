//! Integers modulo a large prime, in which a polynomial is tested for vanishing.

use std::ops::{Add, Mul, Neg};

const PRIME: u64 = (1 << 61) - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Residue(u64);

impl Residue {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);

    pub fn of(integer: i64) -> Self {
        Self(integer.rem_euclid(PRIME as i64) as u64)
    }

    /// A value that stands in no relation to those of other seeds, and is the same in every run.
    pub fn generic(seed: u64) -> Self {
        let mix = |x: u64, factor: u64| (x ^ (x >> 31)).wrapping_mul(factor);
        let spread = mix(seed + 1, 0x9e37_79b9_7f4a_7c15);
        Self(mix(mix(spread, 0xbf58_476d_1ce4_e5b9), 0x94d0_49bb_1331_11eb) % PRIME)
    }

    /// A value in no relation to this one, and to those of other salts.
    pub fn mixed(self, salt: u64) -> Self {
        Self::generic(Self::generic(self.0).0 ^ salt)
    }

    pub fn is_zero(self) -> bool {
        self.0 == 0
    }

    /// By Fermat's little theorem. Zero gives zero.
    pub fn inverse(self) -> Self {
        self.power(PRIME - 2)
    }

    /// A square root other than zero. The prime is 3 modulo 4, so a power gives it.
    pub fn root(self) -> Option<Self> {
        Some(self.power((PRIME + 1) / 4)).filter(|&root| root * root == self && !self.is_zero())
    }

    fn power(self, exponent: u64) -> Self {
        chevalley_core::digits(exponent).fold(Self::ONE, |power, is_set| {
            if is_set { power * power * self } else { power * power }
        })
    }
}

impl Add for Residue {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self((self.0 + other.0) % PRIME)
    }
}

impl Mul for Residue {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self((self.0 as u128 * other.0 as u128 % PRIME as u128) as u64)
    }
}

impl Neg for Residue {
    type Output = Self;

    fn neg(self) -> Self {
        Self((PRIME - self.0) % PRIME)
    }
}
