//! Multivectors, and what can be done to one coefficient at a time.

use crate::storage::Storage;
use crate::sum::Sum;
use crate::{Algebra, Coefficient, Error};
use chevalley_core::{Blade, Sign};
use std::borrow::Cow;

/// An element of an [`Algebra`], in the wedge basis.
///
/// A blade is named by its *mask*, in which bit k stands for the k-th generator.
///
/// The operators are `+`, `-`, `*` (geometric), `/`, `^` (outer), `&` (regressive), `|` (inner) and
/// `!` (dual), on values and references. They panic, as do the methods that return no `Result`, if
/// the operands belong to different algebras or the result is beyond the term limit. Each has a
/// `try_` form that returns the error instead.
#[derive(Clone)]
pub struct Multivector<T> {
    algebra: Algebra<T>,
    storage: Storage<T>,
}

impl<T: Coefficient> Algebra<T> {
    /// 0.
    pub fn zero(&self) -> Multivector<T> {
        Multivector::from_sorted(self, Vec::new())
    }

    /// 1.
    pub fn one(&self) -> Multivector<T> {
        self.unit_blade(Blade::SCALAR)
    }

    /// The generators, in order.
    pub fn generators(&self) -> Vec<Multivector<T>> {
        (0..self.dimension()).map(|index| self.unit_blade(Blade::generator(index))).collect()
    }

    /// The outer product of all the generators.
    pub fn pseudoscalar(&self) -> Multivector<T> {
        self.unit_blade(Blade::pseudoscalar(self.dimension()))
    }

    /// The basis blade whose mask has bit k set for the k-th generator.
    pub fn blade(&self, mask: u64) -> Result<Multivector<T>, Error> {
        self.check_mask(mask).map(|blade| self.unit_blade(blade))
    }

    pub(crate) fn unit_blade(&self, blade: Blade) -> Multivector<T> {
        Multivector::from_sorted(self, vec![(blade, self.engine().one.clone())])
    }

    /// The sum of these masks, each times its coefficient.
    pub fn from_terms(
        &self,
        terms: impl IntoIterator<Item = (u64, T)>,
    ) -> Result<Multivector<T>, Error> {
        let terms = terms.into_iter();
        let mut sum = Sum::new(self, terms.size_hint().0);
        for (mask, coefficient) in terms {
            sum.add(self.check_mask(mask)?, self.admit(coefficient)?)?;
        }
        Ok(Multivector::from_sum(sum))
    }

    /// The multivector with all these coefficients, indexed by mask.
    pub fn from_coefficients(&self, coefficients: Vec<T>) -> Result<Multivector<T>, Error> {
        let (expected, found) = (1 << self.dimension(), coefficients.len());
        if expected != found as u128 {
            return Err(Error::WrongCount { what: "coefficients", expected, found });
        }
        let admitted = coefficients.into_iter().map(|coefficient| self.admit(coefficient));
        Ok(Multivector::from_dense(self, admitted.collect::<Result<Vec<T>, Error>>()?))
    }

    /// A plain number, as a multivector.
    pub fn scalar(&self, value: T) -> Result<Multivector<T>, Error> {
        Ok(Multivector::from_sorted(self, vec![(Blade::SCALAR, self.admit(value)?)]))
    }
}

impl<T: Coefficient> Multivector<T> {
    pub(crate) fn from_sorted(algebra: &Algebra<T>, terms: Vec<(Blade, T)>) -> Self {
        Self { algebra: algebra.clone(), storage: Storage::of_terms(algebra.dimension(), terms) }
    }

    pub(crate) fn from_distinct(algebra: &Algebra<T>, terms: Vec<(Blade, T)>) -> Self {
        Self { algebra: algebra.clone(), storage: Storage::of_distinct(algebra.dimension(), terms) }
    }

    pub(crate) fn from_dense(algebra: &Algebra<T>, all: Vec<T>) -> Self {
        Self {
            algebra: algebra.clone(),
            storage: Storage::of_coefficients(algebra.dimension(), all),
        }
    }

    pub(crate) fn from_sum(sum: Sum<'_, T>) -> Self {
        Self { algebra: sum.algebra.clone(), storage: sum.into_storage() }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Blade, &T)> + Clone {
        tally!("terms read", self.count());
        self.storage.iter()
    }

    pub(crate) fn count(&self) -> usize {
        match &self.storage {
            Storage::Sparse(terms) => terms.len(),
            Storage::Dense(_, count) => *count,
        }
    }

    pub(crate) fn get(&self, blade: Blade) -> Option<&T> {
        self.storage.get(blade)
    }

    pub(crate) fn as_dense(&self) -> Option<&[T]> {
        match &self.storage {
            Storage::Sparse(_) => None,
            Storage::Dense(all, _) => Some(all),
        }
    }

    pub(crate) fn all_coefficients(&self) -> Result<Cow<'_, [T]>, Error> {
        self.as_dense().map_or_else(|| self.to_coefficients().map(Cow::Owned), |all| Ok(all.into()))
    }

    /// The generators that its terms hold, as one blade.
    pub(crate) fn generators(&self) -> Blade {
        // Without some generator, it would have at most half of the blades.
        let has_all = self.as_dense().is_some_and(|all| 2 * self.count() > all.len());
        match has_all {
            true => Blade::pseudoscalar(self.algebra.dimension()),
            false => Blade(self.terms().fold(0, |all, (mask, _)| all | mask)),
        }
    }

    /// Maps distinct blades to distinct blades.
    pub(crate) fn filter_map(&self, mut f: impl FnMut(Blade, &T) -> Option<(Blade, T)>) -> Self {
        Self::from_distinct(
            &self.algebra,
            self.iter().filter_map(|(blade, it)| f(blade, it)).collect(),
        )
    }

    /// Only the blades that are `wanted`.
    pub(crate) fn keep(self, wanted: impl Fn(Blade) -> bool) -> Self {
        match self.storage {
            Storage::Sparse(mut terms) => {
                terms.retain(|term| wanted(term.0));
                Self::from_sorted(&self.algebra, terms)
            }
            Storage::Dense(mut all, _) => {
                let unwanted = all.iter_mut().zip(0..).filter(|&(_, mask)| !wanted(Blade(mask)));
                unwanted.for_each(|(coefficient, _)| *coefficient = T::zero());
                Self::from_dense(&self.algebra, all)
            }
        }
    }

    pub(crate) fn each(&self, mut f: impl FnMut(T) -> T) -> Self {
        self.filter_map(|blade, coefficient| Some((blade, f(coefficient.clone()))))
    }

    pub(crate) fn permuted(&self, image: impl Fn(Blade) -> (Sign, Blade)) -> Self {
        self.filter_map(|blade, coefficient| {
            let (sign, blade) = image(blade);
            Some((blade, sign.apply(coefficient.clone())))
        })
    }

    pub(crate) fn check_algebra(&self, other: &Self) -> Result<(), Error> {
        if self.algebra == other.algebra { Ok(()) } else { Err(Error::DifferentAlgebras) }
    }

    /// The algebra that it belongs to.
    pub fn algebra(&self) -> &Algebra<T> {
        &self.algebra
    }

    /// The masks and coefficients of the terms that are not zero, in the order of the masks.
    pub fn terms(&self) -> impl Iterator<Item = (u64, &T)> + Clone {
        self.iter().map(|(blade, coefficient)| (blade.0, coefficient))
    }

    /// The coefficient of the blade with this mask: zero, if the algebra has no such blade.
    pub fn coefficient(&self, mask: u64) -> T {
        let zero = || self.algebra.engine().one.clone() * T::zero();
        self.storage.get(Blade(mask)).cloned().unwrap_or_else(zero)
    }

    /// Every coefficient, indexed by mask.
    pub fn to_coefficients(&self) -> Result<Vec<T>, Error> {
        let zero = self.algebra.engine().one.clone() * T::zero();
        let mut all = vec![zero; self.algebra.check_size(1 << self.algebra.dimension())?];
        self.iter().for_each(|(blade, coefficient)| all[blade.0 as usize] = coefficient.clone());
        Ok(all)
    }

    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.iter().next().is_none()
    }

    /// The same coefficients in another algebra, which must have the blades.
    pub fn in_algebra(&self, algebra: &Algebra<T>) -> Result<Self, Error> {
        algebra.from_terms(self.terms().map(|(mask, coefficient)| (mask, coefficient.clone())))
    }

    /// Applies `f` to the coefficients and to the form.
    pub fn map<U: Coefficient>(&self, mut f: impl FnMut(&T) -> U) -> Result<Multivector<U>, Error> {
        self.try_map(|coefficient| Ok(f(coefficient)))
    }

    pub(crate) fn try_map<U: Coefficient>(
        &self,
        mut f: impl FnMut(&T) -> Result<U, Error>,
    ) -> Result<Multivector<U>, Error> {
        let algebra = self.algebra.try_map(&mut f)?;
        let terms = self.terms().map(|(mask, coefficient)| Ok((mask, f(coefficient)?)));
        algebra.from_terms(terms.collect::<Result<Vec<(u64, U)>, Error>>()?)
    }

    /// The part of grade `k`.
    #[must_use]
    pub fn grade(&self, k: usize) -> Self {
        self.grades(|grade| grade == k)
    }

    /// The parts whose grades are `wanted`.
    #[must_use]
    pub fn grades(&self, wanted: impl Fn(usize) -> bool) -> Self {
        self.filter_map(|blade, it| wanted(blade.grade() as usize).then(|| (blade, it.clone())))
    }

    /// Negates the odd grades.
    #[must_use]
    pub fn involute(&self) -> Self {
        self.permuted(|blade| (blade.involution(), blade))
    }

    /// The dual, `!x`. It needs no metric: `b ^ b.dual()` is the pseudoscalar for each basis blade.
    #[must_use]
    pub fn dual(&self) -> Self {
        self.permuted(|blade| blade.dual(self.algebra.dimension()))
    }

    /// The inverse of [`Multivector::dual`].
    #[must_use]
    pub fn undual(&self) -> Self {
        self.permuted(|blade| blade.undual(self.algebra.dimension()))
    }

    /// `self + other`.
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        self.plus(Sign::Plus, other)
    }

    /// `self - other`.
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        self.plus(Sign::Minus, other)
    }

    fn plus(&self, sign: Sign, other: &Self) -> Result<Self, Error> {
        self.check_algebra(other)?;
        let mut sum = Sum::new(&self.algebra, self.count() + other.count());
        self.iter().try_for_each(|(blade, term)| sum.add(blade, term.clone()))?;
        other.iter().try_for_each(|(blade, term)| sum.add(blade, sign.apply(term.clone())))?;
        Ok(Multivector::from_sum(sum))
    }
}

impl<T: Coefficient> PartialEq for Multivector<T> {
    fn eq(&self, other: &Self) -> bool {
        self.algebra == other.algebra && self.iter().eq(other.iter())
    }
}
