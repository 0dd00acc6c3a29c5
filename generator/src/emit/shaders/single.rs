//! Shaders have only `f32`, so they need nothing that a program keeps for other coefficients.

use crate::algebra::Number;
use crate::catalog::Primitive;
use crate::ir::{Id, Op, Program, ProgramBuilder};

pub fn in_single_precision(program: &Program) -> Program {
    let (mut single, mut ids) = (ProgramBuilder::default(), Vec::<Id>::new());
    for op in &program.ops {
        let mut op = op.clone();
        op.change_inputs(&mut |input| *input = ids[input.0]);
        ids.push(match op {
            Op::Literal(floats, _) => {
                // One that is out of range keeps its size, for the error.
                let value = if floats.single().is_normal() {
                    floats.single().into()
                } else {
                    floats.double()
                };
                let size = single.push(Op::Constant(Number::of_float(value.abs())));
                if value.is_sign_negative() { single.push(Op::Negate(size)) } else { size }
            }
            Op::Primitive(Primitive::IfFloat, inputs) => inputs[0],
            _ => single.push(op),
        });
    }
    single.finish(ids[program.result().0])
}
