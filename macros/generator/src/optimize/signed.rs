//! Arithmetic in which equal subexpressions are one operation, and negation costs nothing.

use crate::algebra::Number;
use crate::ir::{Id, OPERANDS, Op, ProgramBuilder, Source, Variable};
use chevalley_core::Sign;

/// A result or its negative. Signs ride along until a sum takes them in for free.
#[derive(Clone, Copy)]
pub struct Signed(pub Sign, pub Id);

/// A program that is being written from one with polynomials.
#[derive(Default)]
pub struct Lowering {
    pub program: ProgramBuilder,
    /// What each operation of the other program has become.
    pub results: Vec<Signed>,
    /// The sums that the user wrote.
    pub written: Vec<Id>,
    /// Those of each operand, as fields are looked up far more often than anything else.
    fields: [Vec<Option<Id>>; OPERANDS],
}

impl Lowering {
    pub fn variable(&mut self, variable: Variable) -> Signed {
        let (operand, field) = match variable.source() {
            Source::Temporary(index) => return self.results[index],
            Source::Field { operand, field } => (operand, field),
        };
        let fields = &mut self.fields[operand];
        if fields.len() <= field {
            fields.resize(field + 1, None);
        }
        let id = *fields[field].get_or_insert_with(|| {
            let parameter = self.program.push(Op::Parameter(operand));
            self.program.push(Op::Field(parameter, field))
        });
        Signed(Sign::Plus, id)
    }

    pub fn constant(&mut self, value: Number) -> Signed {
        Signed(value.sign(), self.program.push(Op::Constant(value.abs())))
    }

    pub fn multiply(&mut self, Signed(s, a): Signed, Signed(t, b): Signed) -> Signed {
        let product = if a.0 <= b.0 { Op::Multiply(a, b) } else { Op::Multiply(b, a) };
        Signed(s * t, self.program.push(product))
    }

    pub fn add(&mut self, Signed(s, a): Signed, Signed(t, b): Signed) -> Signed {
        match (s, t) {
            (Sign::Plus, Sign::Minus) => Signed(s, self.program.push(Op::Subtract(a, b))),
            (Sign::Minus, Sign::Plus) => Signed(t, self.program.push(Op::Subtract(b, a))),
            _ if a.0 <= b.0 => Signed(s, self.program.push(Op::Add(a, b))),
            _ => Signed(s, self.program.push(Op::Add(b, a))),
        }
    }

    /// Adds in a balanced tree, which shortens the chain of dependencies and rounds less.
    pub fn sum(&mut self, terms: &[Signed]) -> Signed {
        match terms {
            [] => self.constant(Number::ZERO),
            [only] => *only,
            _ => {
                let (front, back) = terms.split_at(terms.len().div_ceil(2));
                let (front, back) = (self.sum(front), self.sum(back));
                self.add(front, back)
            }
        }
    }

    pub fn unsigned(&mut self, Signed(sign, id): Signed) -> Id {
        if sign == Sign::Plus { id } else { self.program.push(Op::Negate(id)) }
    }
}
