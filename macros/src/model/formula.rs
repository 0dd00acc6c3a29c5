//! Formulas in stages: polynomials, some of them named, and calls to functions of plain numbers.

use super::algebra::Algebra;
use super::number::{Bound, Number};
use super::polynomial::{Polynomial, Source, Variable};
use super::residue::Residue;
use super::sample::Sample;
use super::types::Type;
use super::value::Value;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Formula {
    /// Each defines the next temporaries.
    pub steps: Vec<Step>,
    /// One for each field of the result.
    pub outputs: Vec<Polynomial>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    Let(Polynomial),
    Call(Primitive, Vec<Polynomial>),
}

/// A function of plain numbers in the `chevalley` crate.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Primitive {
    pub name: &'static str,
    pub results: usize,
    pub bound: Bound,
}

/// A formula being written.
#[derive(Clone)]
pub struct Draft<'a> {
    algebra: &'a Algebra,
    steps: Vec<Step>,
    /// The value of each temporary at the sample point.
    samples: Vec<Residue>,
}

impl<'a> Draft<'a> {
    pub fn new(algebra: &'a Algebra) -> Self {
        Self { algebra, steps: Vec::new(), samples: Vec::new() }
    }

    /// Stores `value` in the fields of `result`, dropping what they do not hold.
    pub fn finish(self, value: &Value<'_>, result: &Type) -> Formula {
        let outputs = result.fields.iter().map(|field| field.sign.apply(value.get(field.blade)));
        Formula { steps: self.steps, outputs: outputs.collect() }
    }

    pub fn evaluate(&self, polynomial: &Polynomial) -> Residue {
        let value = |variable: Variable| match variable.source() {
            Source::Field { .. } => Residue::generic(variable.0.into()),
            Source::Temporary(index) => self.samples[index],
        };
        polynomial.terms().iter().fold(Residue::ZERO, |sum, &(monomial, factor)| {
            sum + monomial.variables().fold(factor.residue(), |product, x| product * value(x))
        })
    }

    pub fn sample(&self, value: &Value<'_>) -> Sample<'a> {
        let terms = value.terms().iter().map(|(blade, term)| (*blade, self.evaluate(term)));
        Sample::sum(self.algebra, terms)
    }

    /// Computes `polynomial` once, for later steps to use. What vanishes identically becomes zero.
    pub fn name(&mut self, polynomial: &Polynomial) -> Polynomial {
        let sample = self.evaluate(polynomial);
        match polynomial.terms() {
            _ if sample.is_zero() => Polynomial::ZERO,
            [(monomial, _)] if monomial.degree() <= 1 => polynomial.clone(),
            _ => {
                self.steps.push(Step::Let(polynomial.clone()));
                self.temporary(Some(sample))
            }
        }
    }

    /// Names every coefficient.
    pub fn bind(&mut self, value: &Value<'a>) -> Value<'a> {
        value.each(|coefficient| self.name(coefficient))
    }

    /// Calls a real function, of whose results nothing is known.
    pub fn call<const N: usize>(
        &mut self,
        name: &'static str,
        arguments: &[&Polynomial],
    ) -> [Polynomial; N] {
        self.push_call(Primitive { name, results: N, bound: Bound::Real }, arguments);
        std::array::from_fn(|_| self.temporary(None))
    }

    pub fn quotient(&mut self, dividend: &Polynomial, divisor: &Polynomial) -> Polynomial {
        let primitive = Primitive { name: "quotient", results: 1, bound: Bound::Field };
        self.push_call(primitive, &[dividend, divisor]);
        self.temporary(None)
    }

    pub fn reciprocal(&mut self, x: &Polynomial) -> Polynomial {
        let sample = self.evaluate(x);
        if let Some(constant) = x.as_constant().filter(|_| !sample.is_zero()) {
            return Polynomial::constant(constant.reciprocal());
        }
        self.push_call(Primitive { name: "reciprocal", results: 1, bound: Bound::Field }, &[x]);
        self.temporary((!sample.is_zero()).then(|| sample.inverse()))
    }

    /// 1 / √|x|.
    pub fn inverse_root(&mut self, x: &Polynomial) -> Polynomial {
        if x.as_constant().is_some_and(Number::is_sign) {
            return Polynomial::constant(Number::ONE);
        }
        let [root] = self.call("inverse_root", &[x]);
        root
    }

    /// -1 below zero, else 1.
    pub fn sign(&mut self, x: &Polynomial) -> Polynomial {
        if let Some(constant) = x.as_constant() {
            return Polynomial::constant(Number::integer(if constant.is_negative() {
                -1
            } else {
                1
            }));
        }
        let [sign] = self.call("sign", &[x]);
        sign
    }

    fn push_call(&mut self, primitive: Primitive, arguments: &[&Polynomial]) {
        self.steps.push(Step::Call(primitive, arguments.iter().copied().cloned().collect()));
    }

    fn temporary(&mut self, sample: Option<Residue>) -> Polynomial {
        let source = Source::Temporary(self.samples.len());
        self.samples.push(sample.unwrap_or(Residue::generic(Variable::new(source).0.into())));
        Polynomial::variable(source)
    }
}
