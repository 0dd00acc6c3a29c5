//! From polynomials to single additions and multiplications.

use super::signed::{Lowering, Signed};
use crate::catalog::Primitive;
use crate::ir::{Id, Op, Program};
use crate::ordered::IntoVec;
use chevalley_core::Sign;

/// The same program with no polynomial, nothing twice and nothing unread.
pub fn lower(program: &Program) -> Program {
    let mut lowering = Lowering::default();
    for (index, op) in program.ops.iter().enumerate() {
        lowering.define(Id(index), op);
    }
    lowering.finish(program.result())
}

impl Lowering {
    /// Lowers the operation that has this `id` in the other program.
    pub fn define(&mut self, id: Id, op: &Op) {
        let result = match op {
            Op::Polynomial(polynomial) => self.polynomial(polynomial.terms()),
            Op::Primitive(Primitive::WithSlope, inputs) => self.results[inputs[0].0],
            Op::Multiply(a, b) => self.multiply(self.results[a.0], self.results[b.0]),
            Op::Add(a, b) => self.add_as_written(self.results[a.0], self.results[b.0]),
            Op::Subtract(a, b) => {
                let Signed(sign, b) = self.results[b.0];
                self.add_as_written(self.results[a.0], Signed(Sign::Minus * sign, b))
            }
            _ => {
                let mut op = op.clone();
                op.change_inputs(&mut |input| *input = self.unsigned(self.results[input.0]));
                Signed(Sign::Plus, self.program.push(op))
            }
        };
        if self.results.len() <= id.0 {
            self.results.resize(id.0 + 1, result);
        }
        self.results[id.0] = result;
    }

    /// With the sign of its zero, which -(a + b) does not share with -a - b.
    fn add_as_written(&mut self, a: Signed, b: Signed) -> Signed {
        let a = if b.0 == Sign::Minus { Signed(Sign::Plus, self.unsigned(a)) } else { a };
        let sum = self.add(a, b);
        self.written.push(sum.1);
        sum
    }

    /// `result` is an operation of the other program.
    ///
    /// It writes b - a for -(a - b), where nothing else reads the difference. LLVM may not, as the sign of a zero
    /// changes, and for that reason the user's differences stay.
    pub fn finish(mut self, result: Id) -> Program {
        let result = self.unsigned(self.results[result.0]);
        let mut program = self.program.into_program();
        let mut can_turn = program.uses_for(result).into_iter().map(|uses| uses == 1).into_vec();
        self.written.iter().for_each(|sum| can_turn[sum.0] = false);
        for index in 0..program.ops.len() {
            if let Op::Negate(id) = program.ops[index]
                && let (&Op::Subtract(a, b), true) = (&program.ops[id.0], can_turn[id.0])
            {
                program.ops[index] = Op::Subtract(b, a);
            }
        }
        program.needed_for(result)
    }
}
