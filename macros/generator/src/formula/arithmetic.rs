//! Arithmetic as the user has written it. Each is one operation and no polynomial, so nothing regroups it.

use super::builder::FormulaBuilder;
use crate::algebra::{Floats, Number, Residue};
use crate::catalog::{Arithmetic, Primitive};
use crate::ir::{Op, Polynomial};
use crate::ordered::Both;

impl FormulaBuilder<'_> {
    /// On plain numbers. Nothing folds, since `x * 0` can be NaN and `x + 0` can lose a sign. Nor is anything known of the
    /// result, which may be all rounding error, as `(a + b) - a - b` is.
    pub fn arithmetic(
        &mut self,
        arithmetic: Arithmetic,
        a: &Polynomial,
        b: &Polynomial,
    ) -> Polynomial {
        self.rounded(arithmetic, [a, b], None)
    }

    fn rounded(
        &mut self,
        arithmetic: Arithmetic,
        operands: [&Polynomial; 2],
        sample: Option<Residue>,
    ) -> Polynomial {
        let operands = operands.both(|it| self.argument(it));
        let inputs = self.inputs(operands.to_vec());
        let op = match arithmetic {
            Arithmetic::Add => Op::Add(inputs[0], inputs[1]),
            Arithmetic::Subtract => Op::Subtract(inputs[0], inputs[1]),
            Arithmetic::Multiply => Op::Multiply(inputs[0], inputs[1]),
            Arithmetic::Divide => Op::Primitive(Primitive::Quotient, inputs),
        };
        self.result(op, sample)
    }

    /// On one field of a multivector. There constants fold, and zero is a blade that the value lacks.
    pub fn fieldwise(
        &mut self,
        arithmetic: Arithmetic,
        a: &Polynomial,
        b: &Polynomial,
    ) -> Polynomial {
        use Arithmetic::{Add, Divide, Multiply, Subtract};
        match (arithmetic, a.as_constant(), b.as_constant()) {
            (Multiply | Divide, Some(Number::ZERO), _) | (Multiply, _, Some(Number::ZERO)) => {
                Polynomial::ZERO
            }
            (_, Some(x), Some(y)) if (arithmetic, y) != (Divide, Number::ZERO) => {
                Polynomial::constant(arithmetic.apply(x, y))
            }
            (Add | Subtract, _, Some(Number::ZERO)) => a.clone(),
            (Add, Some(Number::ZERO), _) => b.clone(),
            (Subtract, Some(Number::ZERO), _) => -b,
            (Multiply, Some(sign), _) if sign.is_sign() => b.scaled(sign),
            (Multiply | Divide, _, Some(sign)) if sign.is_sign() => a.scaled(sign),
            (Subtract, ..) if a == b => self.rounded(arithmetic, [a, b], Some(Residue::ZERO)),
            // A multiple keeps its shape, so a multiple of a line is still known to be one.
            (Multiply, ..) => {
                self.rounded(arithmetic, [a, b], Some(self.evaluate(a) * self.evaluate(b)))
            }
            (Divide, ..) if !self.evaluate(b).is_zero() => self.rounded(
                arithmetic,
                [a, b],
                Some(self.evaluate(a) * self.evaluate(b).inverse()),
            ),
            _ => self.arithmetic(arithmetic, a, b),
        }
    }

    /// Of a plain number. A polynomial has no -0.
    pub fn negation(&mut self, x: &Polynomial) -> Polynomial {
        if !x.is_zero() {
            return -x;
        }
        let zero = self.inputs(vec![Polynomial::ZERO]);
        self.result(Op::Negate(zero[0]), None)
    }

    /// A constant for which floats have these values, while other coefficients compute the `expression`.
    pub fn literal(&mut self, floats: Floats, expression: &Polynomial) -> Polynomial {
        let input = self.inputs(vec![expression.clone()]);
        self.result(Op::Literal(floats, input[0]), None)
    }
}
