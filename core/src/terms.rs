//! Sparse sums of blades.

use crate::{Blade, Coefficient};
use alloc::collections::btree_map::{BTreeMap, Entry};

/// A multivector in the wedge basis, without its zero terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms<T>(BTreeMap<Blade, T>);

impl<T> Default for Terms<T> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<T: Coefficient> Terms<T> {
    /// One blade, with coefficient 1.
    pub fn basis(blade: Blade) -> Self {
        [(blade, T::one())].into_iter().collect()
    }

    /// Whether the sum is zero.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The number of terms.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The terms, in the order of their blades.
    pub fn iter(&self) -> impl Iterator<Item = (Blade, &T)> {
        self.0.iter().map(|(&blade, coefficient)| (blade, coefficient))
    }

    /// Adds one term.
    pub fn add_term(&mut self, blade: Blade, coefficient: T) {
        if crate::vanishes(&coefficient) {
            return;
        }
        match self.0.entry(blade) {
            Entry::Vacant(entry) => {
                entry.insert(coefficient);
            }
            Entry::Occupied(mut entry) => {
                let sum = entry.get().clone() + coefficient;
                if crate::vanishes(&sum) {
                    entry.remove();
                } else {
                    entry.insert(sum);
                }
            }
        }
    }

    /// Adds `factor` times `other`.
    pub fn add_scaled(&mut self, factor: &T, other: &Self) {
        for (blade, coefficient) in other.iter() {
            self.add_term(blade, factor.clone() * coefficient.clone());
        }
    }
}

impl<T: Coefficient> FromIterator<(Blade, T)> for Terms<T> {
    fn from_iter<I: IntoIterator<Item = (Blade, T)>>(terms: I) -> Self {
        let mut sum = Self::default();
        for (blade, coefficient) in terms {
            sum.add_term(blade, coefficient);
        }
        sum
    }
}
