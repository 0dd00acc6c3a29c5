//! The sines of a robot's joints, which are taken together in lanes. One after another, they would take as long as all the rest.

use super::dialect::Rust;
use crate::catalog::Primitive;
use crate::emit::{Shape, Statements};
use crate::ir::{Op, Program};
use crate::ordered::IntoVec;

impl Rust<'_> {
    /// Writes a statement for those sines of a `program`, and then lets `write` write the rest.
    pub fn statements(
        &self,
        out: &mut String,
        program: &Program,
        parameters: &[(&str, Shape)],
        write: &dyn Fn(&mut String, Statements<'_>) -> String,
    ) -> String {
        let is_sine = |op: &Op| matches!(op, Op::Primitive(Primitive::SinCosInLanes, _));
        if !program.ops.iter().any(is_sine) {
            return write(out, Statements::new(self, self.functions, program, parameters));
        }
        // Each pair of a sine and a cosine becomes one more parameter, unless its angle has to wait for another pair.
        let (mut rest, mut angles, mut waits) = (program.clone(), Vec::new(), Vec::<bool>::new());
        for op in &mut rest.ops {
            let mut has_to_wait = false;
            op.for_each_input(&mut |input| has_to_wait |= waits[input.0]);
            waits.push(has_to_wait || is_sine(op));
            if is_sine(op) && !has_to_wait {
                op.for_each_input(&mut |&angle| angles.push(angle));
                *op = Op::Parameter(parameters.len() + angles.len() - 1);
            }
        }
        let pairs = (0..angles.len()).map(|index| format!("__pair{index}")).into_vec();
        let mut all = parameters.to_vec();
        all.extend(pairs.iter().map(|name| (name.as_str(), Shape::Array(2))));

        let mut of_angles = program.clone();
        of_angles.ops.push(Op::Array(angles));
        let last = of_angles.result();
        put!(out, "let [{}] = _c::all_sin_cos({{", pairs.join(","));
        let array =
            Statements::new(self, self.functions, &of_angles.needed_for(last), &all).write(out);
        put!(out, "{array}}});");
        write(out, Statements::new(self, self.functions, &rest.needed_for(program.result()), &all))
    }
}
