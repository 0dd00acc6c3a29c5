//! Coefficients, sparse or dense.

use crate::Coefficient;
use crate::wide::widest;
use chevalley_core::{Blade, vanishes};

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

    /// `terms` are in any order, and no two have the same blade.
    pub fn of_distinct(dimension: usize, mut terms: Vec<(Blade, T)>) -> Self {
        terms.sort_unstable_by_key(|term| term.0.0);
        Self::of_terms(dimension, terms)
    }

    pub fn of_coefficients(dimension: usize, all: Vec<T>) -> Self {
        let count = widest(
            #[inline(always)]
            || all.iter().filter(|coefficient| !vanishes(*coefficient)).count(),
        );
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
