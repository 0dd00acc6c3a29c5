//! Multivectors as text: `1 + 2*e1 - 0.5*e12`.

use crate::{Algebra, Coefficient, Error, Multivector};
use chevalley_core::text::{Cause, checked_add, terms, write_sum};
use chevalley_core::{Blade, Sign};
use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

impl<T: Coefficient + FromStr> Algebra<T> {
    /// Reads what `Display` writes. Blades may come in any order and orientation, and more than once.
    pub fn parse(&self, text: &str) -> Result<Multivector<T>, Error> {
        let mut sum: BTreeMap<u64, T> = BTreeMap::new();
        for term in terms(text, &self.names()) {
            let term = term?;
            let earlier = sum.remove(&term.blade.0).unwrap_or_else(T::zero);
            let total = checked_add(earlier, self.admit(term.coefficient(Sign::Plus)?)?);
            sum.insert(term.blade.0, total.ok_or_else(|| term.error(Cause::OutOfRange))?);
        }
        self.from_terms(sum)
    }
}

impl<T: Coefficient> Multivector<T> {
    fn terms_by_grade(&self) -> Vec<(Sign, Blade, &T)> {
        let mut terms: Vec<_> = self.iter().map(|(blade, it)| (Sign::Plus, blade, it)).collect();
        terms.sort_unstable_by_key(|term| term.1);
        terms
    }
}

impl<T: Coefficient + fmt::Display> fmt::Display for Multivector<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_sum(f, &self.algebra().names(), self.terms_by_grade().iter().copied())
    }
}

impl<T: Coefficient + fmt::Debug> fmt::Debug for Multivector<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (names, mut out) = (self.algebra().names(), f.debug_struct("Multivector"));
        for (_, blade, coefficient) in self.terms_by_grade() {
            out.field(&names.display(blade).to_string(), coefficient);
        }
        out.finish()
    }
}
