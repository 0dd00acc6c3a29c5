//! Polynomials in named variables, with integer coefficients of any size.

use crate::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub type Symbol = Arc<str>;

/// The symbol that stands for the imaginary unit. It comes before every other.
pub const UNIT: &str = "%i";

/// Powers of distinct symbols, in alphabetical order. Monomials compare lexicographically.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Monomial(pub Vec<(Symbol, u64)>);

fn compare(a: &Symbol, b: &Symbol) -> Ordering {
    if Arc::ptr_eq(a, b) { Ordering::Equal } else { a.cmp(b) }
}

impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        let pairs = self.0.iter().zip(&other.0);
        let mut orders =
            pairs.map(|(ours, theirs)| compare(&theirs.0, &ours.0).then(ours.1.cmp(&theirs.1)));
        orders.find(|order| order.is_ne()).unwrap_or(self.0.len().cmp(&other.0.len()))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Monomial {
    pub fn exponent(&self, symbol: &Symbol) -> u64 {
        self.0.iter().find(|(known, _)| known == symbol).map_or(0, |power| power.1)
    }

    /// Combines the exponents of each symbol.
    pub fn zip(&self, other: &Self, combine: impl Fn(u64, u64) -> Option<u64>) -> Option<Self> {
        let (mut ours, mut theirs) = (self.0.iter().peekable(), other.0.iter().peekable());
        let mut powers = Vec::with_capacity(self.0.len() + other.0.len());
        while let Some(symbol) = [ours.peek(), theirs.peek()]
            .into_iter()
            .flatten()
            .map(|it| &it.0)
            .min_by(|a, b| compare(a, b))
        {
            let symbol = Arc::clone(symbol);
            let [a, b] = [&mut ours, &mut theirs]
                .map(|it| it.next_if(|it| it.0 == symbol).map_or(0, |it| it.1));
            let exponent = combine(a, b)?;
            powers.extend((exponent > 0).then_some((symbol, exponent)));
        }
        Some(Self(powers))
    }

    fn times(&self, other: &Self) -> Self {
        self.zip(other, u64::checked_add).expect("an exponent has passed 2⁶⁴")
    }
}

/// Its terms are in descending order, and none is zero.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(Vec<(Monomial, BigInt)>);

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: BigInt) -> Self {
        Self(if coefficient.is_zero() { Vec::new() } else { vec![(monomial, coefficient)] })
    }

    pub fn constant(value: impl Into<BigInt>) -> Self {
        Self::term(Monomial::default(), value.into())
    }

    pub fn power(symbol: &Symbol, exponent: u64) -> Self {
        let powers = (exponent > 0).then(|| (Arc::clone(symbol), exponent));
        Self::term(Monomial(powers.into_iter().collect()), BigInt::one())
    }

    pub fn terms(&self) -> &[(Monomial, BigInt)] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.0.first().is_none_or(|(leading, _)| leading.0.is_empty())
    }

    pub fn is_one(&self) -> bool {
        self.is_constant() && self.0.first().is_some_and(|(_, value)| value.is_one())
    }

    pub fn is_complex(&self) -> bool {
        let first = self.0.first().and_then(|(leading, _)| leading.0.first());
        first.is_some_and(|(symbol, _)| &**symbol == UNIT)
    }

    /// Whether its first term is.
    pub fn is_negative(&self) -> bool {
        self.0.first().is_some_and(|(_, leading)| leading.is_negative())
    }

    pub fn symbols(&self) -> BTreeSet<&Symbol> {
        self.0.iter().flat_map(|(monomial, _)| &monomial.0).map(|(symbol, _)| symbol).collect()
    }

    pub fn degree(&self, symbol: &Symbol) -> u64 {
        self.0.iter().map(|(monomial, _)| monomial.exponent(symbol)).max().unwrap_or(0)
    }

    /// The bits of its largest term. Each factor of a symbol counts as one.
    pub fn bits(&self) -> u64 {
        let bits = self.0.iter().map(|(monomial, value)| {
            monomial.0.iter().fold(value.bits(), |bits, power| bits.saturating_add(power.1))
        });
        bits.max().unwrap_or(0)
    }

    /// Applies `f` to each coefficient.
    pub fn map(&self, f: impl Fn(&BigInt) -> BigInt) -> Self {
        let terms = self.0.iter().map(|(monomial, value)| (monomial.clone(), f(value)));
        Self(terms.filter(|(_, value)| !value.is_zero()).collect())
    }

    /// The polynomial that multiplies each power of `symbol`.
    pub fn coefficients(&self, symbol: &Symbol) -> BTreeMap<u64, Self> {
        let mut coefficients: BTreeMap<u64, Self> = BTreeMap::new();
        for (monomial, value) in &self.0 {
            let others = monomial.0.iter().filter(|(known, _)| known != symbol).cloned().collect();
            coefficients
                .entry(monomial.exponent(symbol))
                .or_default()
                .0
                .push((Monomial(others), value.clone()));
        }
        coefficients
    }

    /// [`UNIT`] is a constant.
    pub fn derivative(&self, symbol: &str) -> Self {
        let lowered = Monomial(vec![(symbol.into(), 1)]);
        let term = |(monomial, value): &(Monomial, BigInt)| {
            let rest = monomial.zip(&lowered, u64::checked_sub).filter(|_| symbol != UNIT)?;
            Some((rest, value * monomial.exponent(&lowered.0[0].0)))
        };
        Self(self.0.iter().filter_map(term).collect())
    }

    pub fn negated(mut self) -> Self {
        self.0.iter_mut().for_each(|(_, value)| *value = -std::mem::take(value));
        self
    }

    pub fn plus(mut self, mut other: Self) -> Self {
        if self.is_zero() {
            return other;
        }
        self.0.append(&mut other.0);
        Self::sum(self.0)
    }

    /// The stable sort merges runs that are in order already, as those of sums and products are.
    fn sum(mut terms: Vec<(Monomial, BigInt)>) -> Self {
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        terms.dedup_by(|next, kept| {
            let is_like = next.0 == kept.0;
            if is_like {
                kept.1 += &next.1;
            }
            is_like
        });
        terms.retain(|(_, value)| !value.is_zero());
        Self(terms)
    }

    pub fn times(&self, other: &Self) -> Self {
        let (short, long) =
            if self.0.len() <= other.0.len() { (self, other) } else { (other, self) };
        tally!("rows of polynomial products", short.0.len());
        long.times_terms(&short.0)
    }

    /// Adds in halves, so that like terms merge before they pile up.
    fn times_terms(&self, terms: &[(Monomial, BigInt)]) -> Self {
        match terms {
            [] => Self::default(),
            [(monomial, factor)] => Self(
                self.0.iter().map(|(it, value)| (it.times(monomial), value * factor)).collect(),
            ),
            _ => {
                let (front, back) = terms.split_at(terms.len() / 2);
                self.times_terms(front).plus(self.times_terms(back))
            }
        }
    }

    /// The quotient, if there is no remainder.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_one() {
            return Some(self.clone());
        }
        let ((leading, leading_value), tail) = divisor.0.split_first()?;
        // The degrees of a quotient are bounded, which ends a failing division early.
        let most = self
            .0
            .iter()
            .try_fold(Monomial::default(), |most, (it, _)| most.zip(it, |a, b| Some(a.max(b))))?;
        tally!("divisions");
        let mut rest: BTreeMap<Monomial, BigInt> = self.0.iter().cloned().collect();
        let mut quotient = Vec::new();
        while let Some((monomial, value)) = rest.pop_last() {
            if value.is_zero() {
                continue;
            }
            let (value, remainder) = value.div_rem(leading_value);
            most.zip(&monomial, u64::checked_sub).filter(|_| remainder.is_zero())?;
            let monomial = monomial.zip(leading, u64::checked_sub)?;
            for (lower, factor) in tail {
                *rest.entry(lower.times(&monomial)).or_default() -= factor * &value;
            }
            quotient.push((monomial, value));
        }
        Some(Self(quotient))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_are_in_order() {
        let power = |exponent: u64| Polynomial::power(&"a".into(), exponent);
        assert!(power(0).is_one() && power(1).terms()[0].0 < power(2).terms()[0].0);
    }
}
