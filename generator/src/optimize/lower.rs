//! From polynomials to single additions and multiplications.

use super::signed::{Lowering, Signed};
use crate::ir::{Id, Op, Program};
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

    /// `result` is an operation of the other program.
    pub fn finish(mut self, result: Id) -> Program {
        let result = self.unsigned(self.results[result.0]);
        without_negated_differences(self.program.finish(result))
    }
}

/// Writes b - a for -(a - b), where nothing else reads the difference. LLVM may not, as the sign of a zero changes.
fn without_negated_differences(mut program: Program) -> Program {
    let (uses, mut is_changed) = (program.uses(), false);
    for index in 0..program.ops.len() {
        if let Op::Negate(id) = program.ops[index]
            && let (&Op::Subtract(a, b), 1) = (&program.ops[id.0], uses[id.0])
        {
            (program.ops[index], is_changed) = (Op::Subtract(b, a), true);
        }
    }
    if !is_changed {
        return program;
    }
    let result = program.result();
    program.needed_for(result)
}
