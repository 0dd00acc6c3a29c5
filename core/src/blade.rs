//! Basis blades as bitmasks, and the signs that need no metric.

use core::cmp::Ordering;
use core::ops::{Mul, Neg};

/// A factor of +1 or -1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// +1
    Plus,
    /// -1
    Minus,
}

impl Sign {
    /// (-1) to the power `swaps`.
    pub const fn of_swaps(swaps: u32) -> Self {
        if swaps.is_multiple_of(2) { Self::Plus } else { Self::Minus }
    }

    /// `value` times this sign.
    pub fn apply<T: Neg<Output = T>>(self, value: T) -> T {
        match self {
            Self::Plus => value,
            Self::Minus => -value,
        }
    }
}

impl Mul for Sign {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        other.apply(self)
    }
}

impl Neg for Sign {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Plus => Self::Minus,
            Self::Minus => Self::Plus,
        }
    }
}

/// The outer product of distinct generators in ascending order. Bit k stands for the k-th.
///
/// Blades sort as they are printed: by grade, then alphabetically.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Blade(pub u64);

impl Blade {
    /// The empty product, 1.
    pub const SCALAR: Self = Self(0);

    /// The generator at `index`, which is below 64.
    pub const fn generator(index: usize) -> Self {
        Self(1 << index)
    }

    /// The product of the first `dimension` generators, at most 64.
    pub const fn pseudoscalar(dimension: usize) -> Self {
        Self(((1_u128 << dimension) - 1) as u64)
    }

    /// Every blade of `dimension` generators, in the order of their masks.
    pub fn all(dimension: usize) -> impl Iterator<Item = Self> + Clone {
        (0..=Self::pseudoscalar(dimension).0).map(Self)
    }

    /// The number of generators in the blade.
    pub const fn grade(self) -> u32 {
        self.0.count_ones()
    }

    /// Whether the grade is even.
    pub const fn is_even(self) -> bool {
        self.grade().is_multiple_of(2)
    }

    /// The indices of the blade's generators, ascending.
    pub fn indices(self) -> impl Iterator<Item = usize> + Clone {
        let mut rest = self.0;
        core::iter::from_fn(move || {
            let index = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
            rest &= rest - 1;
            Some(index)
        })
    }

    /// The index of the last generator, unless this is the scalar.
    pub fn last(self) -> Option<usize> {
        self.0.checked_ilog2().map(|index| index as usize)
    }

    /// The blade with the generator at `index` left out.
    pub const fn without(self, index: usize) -> Self {
        Self(self.0 & !Self::generator(index).0)
    }

    /// `self ^ other`, or `None` where they share a generator.
    pub fn wedge(self, other: Self) -> Option<(Sign, Self)> {
        (self.0 & other.0 == 0).then(|| (self.swaps(other), Self(self.0 | other.0)))
    }

    /// The sign of sorting the generators of `self` and then `other`, if distinct ones anticommute.
    pub const fn swaps(self, other: Self) -> Sign {
        Self(self.odd_above() & other.0).involution()
    }

    /// Bit k is set if the blade has an odd number of generators after the k-th.
    pub const fn odd_above(self) -> u64 {
        let mut parity = self.0 >> 1;
        parity ^= parity >> 1;
        parity ^= parity >> 2;
        parity ^= parity >> 4;
        parity ^= parity >> 8;
        parity ^= parity >> 16;
        parity ^ parity >> 32
    }

    /// Bit k is set if the blade has an odd number of generators before the k-th.
    pub const fn odd_below(self) -> u64 {
        Self(self.0.reverse_bits()).odd_above().reverse_bits()
    }

    /// The signed blade `d` for which `self ^ d` is the pseudoscalar.
    pub fn dual(self, dimension: usize) -> (Sign, Self) {
        let complement = Self(Self::pseudoscalar(dimension).0 & !self.0);
        (self.swaps(complement), complement)
    }

    /// The inverse of [`Blade::dual`].
    pub fn undual(self, dimension: usize) -> (Sign, Self) {
        let (_, complement) = self.dual(dimension);
        (complement.dual(dimension).0, complement)
    }

    /// `self & other`, which is `undual(dual(self) ^ dual(other))`.
    pub fn regressive(self, other: Self, dimension: usize) -> Option<(Sign, Self)> {
        let (left_sign, left) = self.dual(dimension);
        let (right_sign, right) = other.dual(dimension);
        let (wedge_sign, wedge) = left.wedge(right)?;
        let (sign, blade) = wedge.undual(dimension);
        Some((left_sign * right_sign * wedge_sign * sign, blade))
    }

    /// The sign that the blade takes when every generator is negated.
    pub const fn involution(self) -> Sign {
        Sign::of_swaps(self.grade())
    }
}

impl Ord for Blade {
    fn cmp(&self, other: &Self) -> Ordering {
        // The blade that holds the first generator on which they differ comes first.
        let alphabetical = other.0.reverse_bits().cmp(&self.0.reverse_bits());
        self.grade().cmp(&other.grade()).then(alphabetical)
    }
}

impl PartialOrd for Blade {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
