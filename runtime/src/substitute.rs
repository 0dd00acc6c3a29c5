//! Values in the place of symbols.

use crate::coefficient::{integer, is_finite, view};
use crate::known::{check_square, imaginary_unit};
use crate::modular::join;
use crate::symbolic::{Polynomial, UNIT};
use crate::{Algebra, BigRational, Error, Field, Modular, Multivector, Symbolic};
use num_traits::ToPrimitive;

impl Symbolic {
    /// Replaces these symbols, all at once, and keeps the others.
    pub fn substitute(&self, values: &[(&str, Self)]) -> Result<Self, Error> {
        self.value_at(values, Self::symbol)
    }

    /// Its value in another field, given one for every symbol. If it holds [`Symbolic::i`], that field must be complex.
    pub fn evaluate<U: Field>(&self, values: &[(&str, U)]) -> Result<U, Error> {
        let value = self.value_at(values, |name| Err(Error::NoValue(name.to_owned())));
        match &value {
            Ok(value) if !value.is_zero() && is_finite(value) => None,
            Ok(_) | Err(Error::DivisionByZero | Error::OutOfRange) => self.rounded_once(values),
            Err(_) => None,
        }
        .unwrap_or(value)
    }

    /// Evaluates exactly at finite floats, since a step may leave their range where the result does not.
    fn rounded_once<U: Field>(&self, values: &[(&str, U)]) -> Option<Result<U, Error>> {
        let widen = |x: &U| view::<f64>(x).copied().or_else(|| view::<f32>(x).map(|&x| x.into()));
        widen(&U::zero())?;
        let exact = values
            .iter()
            .filter_map(|(name, x)| Some((*name, BigRational::from_float(widen(x)?)?)));
        let exact: Vec<(&str, BigRational)> = exact.collect();
        let value = self.evaluate(&exact).ok()?;
        let (double, single) = (value.to_f64()?, value.to_f32()?);
        let rounded: &U = view(&double).or_else(|| view(&single))?;
        Some(Some(rounded.clone()).filter(is_finite).ok_or(Error::OutOfRange))
    }

    fn value_at<U: Field>(
        &self,
        values: &[(&str, U)],
        otherwise: fn(&str) -> Result<U, Error>,
    ) -> Result<U, Error> {
        // A value brings the modulus, if `U` has one.
        let mut one = U::one();
        for (_, value) in values.iter().filter(|(_, it)| is_finite(it)) {
            one = join(&one, value.clone() * U::zero())? + one;
        }
        if view::<Modular>(&one).is_some_and(|one| one.field().is_none()) {
            return Err(Error::WrongModulus);
        }
        let zero = one.clone() * U::zero();
        let evaluate = |polynomial: &Polynomial| {
            polynomial.terms().iter().try_fold(zero.clone(), |sum, (monomial, factor)| {
                let mut term = integer(factor, &one);
                for (symbol, exponent) in &monomial.0 {
                    let given = values.iter().find(|(name, _)| *name == &**symbol);
                    let value = match given {
                        _ if &**symbol == UNIT => {
                            imaginary_unit().ok_or(Error::NotInType("real number"))?
                        }
                        Some((_, value)) => join(&one, value.clone())?,
                        None => otherwise(symbol)?,
                    };
                    term = term * power(&value, *exponent)?;
                }
                Ok::<U, Error>(sum + term)
            })
        };
        let denominator = evaluate(&self.below())?;
        if denominator.is_zero() {
            // Making the denominator real gave both parts a factor, which the reciprocal lacks.
            if self.above().is_complex() && evaluate(self.above())?.is_zero() {
                let reciprocal = Self::from(1).try_div(self)?;
                let (above, below) =
                    (evaluate(&reciprocal.below())?, evaluate(reciprocal.above())?);
                return if below.is_zero() {
                    Err(Error::DivisionByZero)
                } else {
                    Ok(above / below)
                };
            }
            return Err(Error::DivisionByZero);
        }
        let value = evaluate(self.above())? / denominator.clone();
        let has_overflowed = !(is_finite(&denominator) && is_finite(&value));
        if has_overflowed && values.iter().all(|(_, it)| is_finite(it)) {
            return Err(Error::OutOfRange);
        }
        Ok(value)
    }
}

/// By repeated squaring, within the limit on a coefficient's size.
fn power<U: Field>(base: &U, exponent: u64) -> Result<U, Error> {
    let multiply = |a: &U, b: &U| Ok(a.clone() * b.clone());
    let square = |x: &U| check_square(x).and_then(|()| multiply(x, x));
    Ok(chevalley_core::power(base, exponent, square, multiply)?.unwrap_or_else(U::one))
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

    /// The derivative of each coefficient by the symbol with this name. The basis blades count as constants.
    #[must_use]
    pub fn derivative(&self, symbol: &str) -> Self {
        self.each(|coefficient| coefficient.derivative(symbol))
    }

    /// The multivector over another field, given a value for every symbol in it and in the form.
    pub fn evaluate<U: Field>(&self, values: &[(&str, U)]) -> Result<Multivector<U>, Error> {
        self.try_map(|coefficient| coefficient.evaluate(values))
    }
}
