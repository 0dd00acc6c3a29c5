//! Sets of blades, and a value for each blade. Both rely on an unrolled algebra having at most 64.

use chevalley_core::Blade;
use std::ops::{BitAnd, BitOr, Index, IndexMut, Sub};

/// The size of an unrolled algebra grows fourfold with each generator.
pub const MOST_UNROLLED: usize = 6;
pub const MOST_BLADES: usize = 1 << MOST_UNROLLED;

#[derive(Clone)]
pub struct PerBlade<T>([T; MOST_BLADES]);

impl<T: Copy> PerBlade<T> {
    pub fn all(value: T) -> Self {
        Self([value; MOST_BLADES])
    }
}

impl<T> Index<Blade> for PerBlade<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, blade: Blade) -> &T {
        &self.0[blade.0 as usize]
    }
}

impl<T> IndexMut<Blade> for PerBlade<T> {
    #[inline(always)]
    fn index_mut(&mut self, blade: Blade) -> &mut T {
        &mut self.0[blade.0 as usize]
    }
}

/// Bit k stands for the blade whose mask is k.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Blades(u64);

impl Blades {
    pub const SCALAR: Self = Self(1);
    pub const ALL: Self = Self(u64::MAX);

    pub fn contains(self, blade: Blade) -> bool {
        self.0 >> blade.0 & 1 == 1
    }

    pub fn includes(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn iter(self) -> impl Iterator<Item = Blade> {
        Blade(self.0).indices().map(|mask| Blade(mask as u64))
    }
}

impl FromIterator<Blade> for Blades {
    fn from_iter<I: IntoIterator<Item = Blade>>(blades: I) -> Self {
        Self(blades.into_iter().fold(0, |set, blade| set | 1 << blade.0))
    }
}

impl BitOr for Blades {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Blades {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for Blades {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
