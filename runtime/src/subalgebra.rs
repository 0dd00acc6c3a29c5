//! The algebra of only those generators that some values hold.

use crate::span::Span;
use crate::{Algebra, Coefficient, Error, Multivector};
use chevalley_core::{Blade, Form, Generators};
use std::borrow::Cow;

pub(crate) struct Subalgebra<T> {
    whole: Algebra<T>,
    pub part: Algebra<T>,
    generators: u64,
}

impl<T: Coefficient> Subalgebra<T> {
    /// There is at least one value, and all are of one algebra.
    pub fn holding(values: &[&Multivector<T>]) -> Result<Self, Error> {
        let whole = values[0].algebra().clone();
        let generators = values.iter().fold(0, |all, x| all | x.generators().0);
        let part = if generators.count_ones() as usize == whole.dimension() {
            whole.clone()
        } else {
            let kept: Vec<usize> = Blade(generators).indices().collect();
            let form = Form::from_fn(kept.len(), |i, j| whole.entry(kept[i], kept[j]));
            let names = Generators::numbered(1, kept.len());
            Algebra::new(form, whole.engine().one.clone(), names)?.with_settings_of(&whole)
        };
        Ok(Self { whole, part, generators })
    }

    fn is_whole(&self) -> bool {
        self.part.dimension() == self.whole.dimension()
    }

    pub fn narrow<'a>(&self, x: &'a Multivector<T>) -> Cow<'a, Multivector<T>> {
        if self.is_whole() {
            return Cow::Borrowed(x);
        }
        let terms = x.terms().map(|(mask, it)| (Blade(extract(mask, self.generators)), it.clone()));
        Cow::Owned(Multivector::from_sorted(&self.part, terms.collect()))
    }

    pub fn widen(&self, x: Multivector<T>) -> Multivector<T> {
        if self.is_whole() {
            return x;
        }
        let terms = x.terms().map(|(mask, it)| (Blade(deposit(mask, self.generators)), it.clone()));
        Multivector::from_sorted(&self.whole, terms.collect())
    }
}

impl<T: Coefficient> Multivector<T> {
    /// Without the terms that hold a null generator, which change no eigenvalue.
    pub(crate) fn body(&self) -> Self {
        let radical = self.algebra().engine().form.radical().0;
        self.clone().keep(|blade| blade.0 & radical == 0)
    }

    /// The masks that its powers can have. With one of its own as the `offset`, those of the odd powers, less that one.
    pub(crate) fn span(&self, offset: u64) -> Span {
        let (mut span, generators) = (Span::default(), self.generators());
        if let (false, Some(last)) = (self.algebra().engine().is_diagonal(), generators.last()) {
            generators.indices().for_each(|index| _ = span.add(1 << last ^ 1 << index));
        }
        for (mask, _) in self.terms() {
            if span.add(mask ^ offset) && span.rank() == generators.grade() as usize {
                break;
            }
        }
        span
    }

    /// Drops the blades of `y` that are outside [`Multivector::span`].
    pub(crate) fn without_stray_terms(&self, y: Self, offset: u64) -> Self {
        match self.span(offset) {
            all if all.rank() == self.algebra().dimension() => y,
            span => y.keep(|blade| span.coordinates(blade.0 ^ offset).is_some()),
        }
    }
}

/// Moves the low bits of `packed` to the places of the bits of `mask`.
fn deposit(packed: u64, mask: u64) -> u64 {
    Blade(mask).indices().enumerate().map(|(from, to)| (packed >> from & 1) << to).sum()
}

/// The inverse of [`deposit`].
fn extract(spread: u64, mask: u64) -> u64 {
    Blade(mask).indices().enumerate().map(|(to, from)| (spread >> from & 1) << to).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stray_terms_are_those_that_no_power_has() {
        let kept = |algebra: &Algebra<i64>, text: &str, offset: u64| {
            let all = algebra.random(1, 16).unwrap();
            algebra
                .parse(text)
                .unwrap()
                .without_stray_terms(all, offset)
                .terms()
                .map(|it| it.0)
                .collect::<Vec<u64>>()
        };
        let (plain, full) =
            (Algebra::signature(4, 0, 0).unwrap(), Algebra::from_form([[1; 4]; 4]).unwrap());
        assert_eq!(kept(&plain, "e1 + e23", 0), [0, 1, 6, 7]);
        assert_eq!(kept(&plain, "e12 + e23", 3), [3, 6]);
        // Any two generators can contract.
        assert_eq!(kept(&full, "e1234", 0), [0, 3, 5, 6, 9, 10, 12, 15]);
        assert_eq!(kept(&full, "e234", 14), [2, 4, 8, 14]);
    }
}
