//! Coefficients, sparse or dense, and sums of them in the making.

use crate::{Algebra, Coefficient, Error, Multivector};
use chevalley_core::{Blade, vanishes};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;

#[derive(Clone)]
pub(crate) enum Storage<T> {
    /// The terms that are not zero, in the order of their masks.
    Sparse(Vec<(Blade, T)>),
    /// Every coefficient, indexed by mask. At least half are not zero, and this is their number.
    Dense(Vec<T>, usize),
}

impl<T: Coefficient> Storage<T> {
    /// `terms` are in the order of their masks.
    pub fn of_terms(dimension: usize, mut terms: Vec<(Blade, T)>) -> Self {
        terms.retain(|(_, coefficient)| !vanishes(coefficient));
        if !is_dense(dimension, terms.len()) {
            return Self::Sparse(terms);
        }
        let (mut dense, count) = (vec![T::zero(); 1 << dimension], terms.len());
        terms.into_iter().for_each(|(blade, coefficient)| dense[blade.0 as usize] = coefficient);
        Self::Dense(dense, count)
    }

    pub fn of_coefficients(dimension: usize, all: Vec<T>) -> Self {
        let count = all.iter().filter(|coefficient| !vanishes(*coefficient)).count();
        if is_dense(dimension, count) {
            return Self::Dense(all, count);
        }
        Self::Sparse(Blade::all(dimension).zip(all).filter(|(_, it)| !vanishes(it)).collect())
    }

    pub fn iter(&self) -> impl Iterator<Item = (Blade, &T)> + Clone {
        let (sparse, dense): (&[(Blade, T)], &[T]) = match self {
            Self::Sparse(terms) => (terms, &[]),
            Self::Dense(all, _) => (&[], all),
        };
        let dense = dense.iter().zip(0..).filter(|(coefficient, _)| !vanishes(*coefficient));
        sparse
            .iter()
            .map(|(blade, it)| (*blade, it))
            .chain(dense.map(|(it, mask)| (Blade(mask), it)))
    }

    pub fn get(&self, blade: Blade) -> Option<&T> {
        match self {
            Self::Sparse(terms) => terms
                .binary_search_by_key(&blade.0, |term| term.0.0)
                .ok()
                .map(|index| &terms[index].1),
            Self::Dense(all, _) => {
                all.get(usize::try_from(blade.0).ok()?).filter(|it| !vanishes(*it))
            }
        }
    }
}

fn is_dense(dimension: usize, terms: usize) -> bool {
    2 * terms as u128 >= 1 << dimension
}

/// Collects terms, in any order.
pub(crate) struct Sum<'a, T> {
    algebra: &'a Algebra<T>,
    /// Indexed by mask, or empty if `sparse` is in use.
    dense: Vec<T>,
    sparse: FxHashMap<u64, T>,
}

impl<'a, T: Coefficient> Sum<'a, T> {
    /// About `expected` terms will be added.
    pub fn new(algebra: &'a Algebra<T>, expected: usize) -> Self {
        /// Clearing and scanning this many slots costs what hashing one term does.
        const SLOTS_PER_TERM: usize = 8;
        let slots = algebra.check_size(1 << algebra.dimension()).ok();
        let slots = slots.filter(|&slots| slots <= expected.saturating_mul(SLOTS_PER_TERM));
        let mut sparse = FxHashMap::default();
        sparse.reserve(if slots.is_some() { 0 } else { expected.min(1 << 16) });
        Self { algebra, dense: vec![T::zero(); slots.unwrap_or(0)], sparse }
    }

    #[inline]
    pub fn add(&mut self, blade: Blade, term: T) -> Result<(), Error> {
        let add_to = |total: &mut T, term| *total = std::mem::replace(total, T::zero()) + term;
        if !self.dense.is_empty() {
            add_to(&mut self.dense[blade.0 as usize], term);
            return Ok(());
        }
        let count = self.sparse.len();
        if count >= self.algebra.term_limit() && !self.sparse.contains_key(&blade.0) {
            self.algebra.check_size(count as u128 + 1)?;
        }
        match self.sparse.entry(blade.0) {
            Entry::Occupied(total) => add_to(total.into_mut(), term),
            Entry::Vacant(place) => drop(place.insert(term)),
        }
        Ok(())
    }

    pub fn finish(self) -> Multivector<T> {
        if !self.dense.is_empty() {
            return Multivector::from_dense(self.algebra, self.dense);
        }
        let terms = self.sparse.into_iter().map(|(mask, coefficient)| (Blade(mask), coefficient));
        Multivector::from_distinct(self.algebra, terms.collect())
    }
}
