//! Values in the place of symbols.

use super::Symbolic;
use super::polynomial::Polynomial;
use crate::coefficient::{check_square, integer, is_finite};
use crate::{Algebra, Error, Field, Multivector};

impl Symbolic {
    /// Replaces these symbols, all at once, and keeps the others.
    pub fn substitute(&self, values: &[(&str, Self)]) -> Result<Self, Error> {
        self.value_at(values, Self::symbol)
    }

    /// Its value in another field, given one for every symbol.
    pub fn evaluate<U: Field>(&self, values: &[(&str, U)]) -> Result<U, Error> {
        self.value_at(values, |name| Err(Error::NoValue(name.to_owned())))
    }

    fn value_at<U: Field>(
        &self,
        values: &[(&str, U)],
        otherwise: fn(&str) -> Result<U, Error>,
    ) -> Result<U, Error> {
        // A value brings the modulus, if `U` has one.
        let zero = values
            .iter()
            .map(|(_, it)| it)
            .find(|it| is_finite(*it))
            .map_or_else(U::zero, |it| it.clone() * U::zero());
        let one = zero.clone() + U::one();
        let evaluate = |polynomial: &Polynomial| {
            polynomial.terms().iter().try_fold(zero.clone(), |sum, (monomial, factor)| {
                let mut term = integer(factor, &one);
                for (symbol, exponent) in &monomial.0 {
                    let given = values.iter().find(|(name, _)| *name == &**symbol);
                    let value =
                        given.map_or_else(|| otherwise(symbol), |(_, value)| Ok(value.clone()))?;
                    term = term * power(&value, *exponent)?;
                }
                Ok::<U, Error>(sum + term)
            })
        };
        let denominator = evaluate(&self.below())?;
        if denominator.is_zero() {
            return Err(Error::DivisionByZero);
        }
        if !is_finite(&denominator) {
            return Err(Error::TooLarge { what: "bits in the exponent of a float", limit: 11 });
        }
        Ok(evaluate(&self.numerator)? / denominator)
    }
}

/// By repeated squaring, within the limit on a coefficient's size.
pub(super) fn power<U: Field>(base: &U, exponent: u64) -> Result<U, Error> {
    let Some(highest) = exponent.checked_ilog2() else { return Ok(U::one()) };
    (0..highest).rev().try_fold(base.clone(), |power, bit| {
        check_square(&power)?;
        let square = power.clone() * power;
        Ok(if exponent >> bit & 1 == 1 { square * base.clone() } else { square })
    })
}

impl Algebra<Symbolic> {
    /// The algebra of a form whose entries are all symbols: `B11`, `B12` and so on for the `name`
    /// "B", or `B1_1` from ten generators on.
    pub fn generic(name: &str, dimension: usize) -> Result<Self, Error> {
        Self::signature(dimension, 0, 0)?;
        let gap = if dimension < 10 { "" } else { "_" };
        let row =
            |i| (1..=dimension).map(|j| Symbolic::symbol(&format!("{name}{i}{gap}{j}"))).collect();
        Self::from_form((1..=dimension).map(row).collect::<Result<Vec<Vec<Symbolic>>, Error>>()?)
    }

    /// Replaces these symbols in the form, and keeps the others.
    pub fn substitute(&self, values: &[(&str, Symbolic)]) -> Result<Self, Error> {
        self.try_map(|entry| entry.substitute(values))
    }

    /// The algebra over another field, given a value for every symbol in the form.
    pub fn evaluate<U: Field>(&self, values: &[(&str, U)]) -> Result<Algebra<U>, Error> {
        self.try_map(|entry| entry.evaluate(values))
    }
}

impl Multivector<Symbolic> {
    /// Replaces these symbols in the coefficients and in the form, and keeps the others.
    pub fn substitute(&self, values: &[(&str, Symbolic)]) -> Result<Self, Error> {
        self.try_map(|coefficient| coefficient.substitute(values))
    }

    /// The multivector over another field, given a value for every symbol in it and in the form.
    pub fn evaluate<U: Field>(&self, values: &[(&str, U)]) -> Result<Multivector<U>, Error> {
        self.try_map(|coefficient| coefficient.evaluate(values))
    }
}
