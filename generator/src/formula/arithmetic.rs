//! Arithmetic as the user has written it. Each is one operation and no polynomial, so nothing regroups it.

use super::builder::FormulaBuilder;
use crate::algebra::{Floats, Number, Residue};
use crate::catalog::{Arithmetic, Primitive};
use crate::ir::{Op, Polynomial};

impl FormulaBuilder<'_> {
    /// On plain numbers. Nothing folds, since `x * 0` can be NaN and `x + 0` can lose a sign.
    pub fn arithmetic(
        &mut self,
        arithmetic: Arithmetic,
        a: &Polynomial,
        b: &Polynomial,
    ) -> Polynomial {
        let [a, b] = [a, b].map(|it| self.argument(it));
        let [x, y] = [&a, &b].map(|it| self.evaluate(it));
        let inputs = self.inputs(vec![a, b]);
        // A sum may be all rounding error, as `(a + b) - a - b` is, so no product may cancel through its terms.
        let unknown = |term: Residue| term.mixed(1) + -(-term).mixed(1);
        let (op, sample) = match arithmetic {
            Arithmetic::Add => (Op::Add(inputs[0], inputs[1]), Some(unknown(x) + unknown(y))),
            Arithmetic::Subtract => {
                (Op::Subtract(inputs[0], inputs[1]), Some(unknown(x) + unknown(-y)))
            }
            Arithmetic::Multiply => (Op::Multiply(inputs[0], inputs[1]), Some(x * y)),
            Arithmetic::Divide => (
                Op::Primitive(Primitive::Quotient, inputs),
                (!y.is_zero()).then(|| x * y.inverse()),
            ),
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
            (Divide, _, Some(Number::ZERO)) if !a.is_zero() => self.arithmetic(arithmetic, a, b),
            (Multiply | Divide, Some(Number::ZERO), _) | (Multiply, _, Some(Number::ZERO)) => {
                Polynomial::ZERO
            }
            (_, Some(x), Some(y)) => Polynomial::constant(arithmetic.apply(x, y)),
            (Add | Subtract, _, Some(Number::ZERO)) => a.clone(),
            (Add, Some(Number::ZERO), _) => b.clone(),
            (Subtract, Some(Number::ZERO), _) => -b,
            (Multiply, Some(sign), _) if sign.is_sign() => b.scaled(sign),
            (Multiply | Divide, _, Some(sign)) if sign.is_sign() => a.scaled(sign),
            _ => self.arithmetic(arithmetic, a, b),
        }
    }

    /// Of a plain number. A polynomial has no -0.
    pub fn negation(&mut self, x: &Polynomial) -> Polynomial {
        if !x.is_zero() {
            return -x;
        }
        let zero = self.inputs(vec![Polynomial::ZERO]);
        self.result(Op::Negate(zero[0]), Some(Residue::ZERO))
    }

    /// An `expression` of literals, for which floats have these values.
    pub fn literal(&mut self, floats: Floats, expression: &Polynomial) -> Polynomial {
        let input = self.inputs(vec![expression.clone()]);
        self.result(Op::Literal(floats, input[0]), None)
    }
}
