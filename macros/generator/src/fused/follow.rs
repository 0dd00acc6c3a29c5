//! What a step means on floats. Only products of multivectors are derived anew, and the rest is as the user wrote it.
//!
//! | in the code | how |
//! |---|---|
//! | arithmetic on numbers, sums and scalings | Each is an `Op` of its own, which keeps the optimizer out of it. All but the scalings are sampled as unknown numbers, so nothing cancels through them. |
//! | norms | The operand gets new names, whose samples are no unit's. |
//! | joins | The operands get new names, so the terms have one order wherever the join stands. |
//! | a value that is known already | It stands in only if it is a constant, the same polynomial, or a source of the new one. |
//! | a closed form that only the proof sees | The operand takes the proof's sample, times an unknown number. |

use super::steps::{Meaning, Step};
use super::trace::Tracer;
use crate::algebra::Residue;
use crate::catalog::{Arithmetic, Method, Operation};
use crate::formula::Multivector;
use crate::ir::Polynomial;
use crate::ordered::{Both, IntoVec};

impl<'a> Tracer<'_, 'a> {
    pub fn follow(&mut self, step: &Step, operands: &[&Multivector<'a>]) -> Multivector<'a> {
        let algebra = self.deriver.algebra;
        if let Some(constant) = step.constant {
            return Multivector::number(algebra, Polynomial::constant(constant));
        }
        let key = (
            step.function,
            step.meaning,
            operands.iter().map(|operand| operand.terms().to_vec()).into_vec(),
        );
        let value = self.results.get(&key).cloned().unwrap_or_else(|| {
            let value = self.compute(step, operands);
            let value = self.name_as(&value, self.deriver.result_of(step.function));
            self.results.or_insert(key, value).clone()
        });
        match step.floats {
            Some(floats) => {
                Multivector::number(algebra, self.formula.literal(floats, &value.scalar()))
            }
            None => value,
        }
    }

    fn compute(&mut self, step: &Step, operands: &[&Multivector<'a>]) -> Multivector<'a> {
        let number = |it: Polynomial| Multivector::number(self.deriver.algebra, it);
        match (step.meaning, operands) {
            (Meaning::Arithmetic(arithmetic), [a, b]) => {
                number(self.formula.arithmetic(arithmetic, &a.scalar(), &b.scalar()))
            }
            (Meaning::Negation, [x]) => number(self.formula.negation(&x.scalar())),
            (Meaning::Fieldwise(arithmetic), &[a, b]) => self.fieldwise(step, arithmetic, [a, b]),
            (Meaning::Binary(operation @ (Operation::Outer | Operation::Regressive)), &[a, b]) => {
                self.join_or_meet(step, operation, [a, b])
            }
            (_, [first, rest @ ..]) if self.reads_stored_fields(step, first) => {
                let stored = self.formula.as_stored(first);
                self.derive(step, &[&[&stored], rest].concat())
            }
            _ => self.derive(step, operands),
        }
    }

    fn fieldwise(
        &mut self,
        step: &Step,
        arithmetic: Arithmetic,
        operands: [&Multivector<'a>; 2],
    ) -> Multivector<'a> {
        let function = &self.deriver.functions[step.function];
        let of = &self.deriver.types[function.result];
        let scales = matches!(arithmetic, Arithmetic::Multiply | Arithmetic::Divide);
        let [left, right] =
            [0, 1].both(|side| match function.parameters[side] == self.deriver.number {
                true if scales => vec![operands[side].scalar(); of.fields.len()],
                _ => operands[side].fields(of),
            });
        let fields = left.iter().zip(&right).map(|(a, b)| self.formula.fieldwise(arithmetic, a, b));
        Multivector::from_fields(self.deriver.algebra, of, fields.into_vec())
    }

    /// A join takes its operands as they are, and adds its terms in the order of their blades. So it rounds alike wherever
    /// it stands, and two triangles agree about their common edge.
    fn join_or_meet(
        &mut self,
        step: &Step,
        operation: Operation,
        [a, b]: [&Multivector<'a>; 2],
    ) -> Multivector<'a> {
        let function = &self.deriver.functions[step.function];
        let anchor =
            self.deriver.anchor(operation, [function.parameters[0], function.parameters[1]]);
        if anchor.is_none() && operation == Operation::Outer {
            return a.product(operation, b);
        }
        let [left, right] = [a, b].both(|it| self.formula.fixed(it));
        let Some(anchor) = anchor else { return left.product(operation, &right) };
        let other = if anchor.is_on_left { b } else { a };
        let (held, result) = (
            self.held.get(&(operation, other.terms().to_vec())),
            &self.deriver.types[function.result],
        );
        let [join, point] =
            self.deriver.join(&mut self.formula, anchor, [&left, &right], held, result);
        self.held.insert((operation, join.terms().to_vec()), point);
        join
    }

    /// Whether the step is there because floats drift, so that it must not take its `first` operand for a unit.
    fn reads_stored_fields(&self, step: &Step, first: &Multivector<'a>) -> bool {
        use Method::{Inverse, Norm, NormSquared, Normalize, Renormalize};
        match step.meaning {
            Meaning::Method(Norm | NormSquared | Normalize | Renormalize) => true,
            // These divide by the norm, unless the type is a unit.
            Meaning::Method(Inverse) | Meaning::Binary(Operation::Transform) => {
                let receiver = self.deriver.functions[step.function].parameters[0];
                !self.deriver.types[receiver].is_unit && self.formula.has_unit_norm(first)
            }
            _ => false,
        }
    }

    /// Code knows less of an operand than the proof does. Where that loses a closed form, it takes the proof's word for
    /// the operand's shape, though not for its size.
    fn derive(&mut self, step: &Step, operands: &[&Multivector<'a>]) -> Multivector<'a> {
        let closed = self.closed_form(step, operands).or_else(|| {
            let shape = self.shapes.get(&self.operations)?.times(Residue::generic(0));
            let operand = self.formula.with_sample(operands[0], &shape);
            self.closed_form(step, &[&operand])
        });
        closed.unwrap_or_else(|| self.inline(step.function, operands))
    }
}
