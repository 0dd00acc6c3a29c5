//! Makes a function of each definition.

use super::definition::{Definition, Fault};
use super::steps::Steps;
use super::trace::trace_steps;
use super::traced::Run;
use crate::catalog::Requirement;
use crate::ir::{Body, Function, FunctionId};
use crate::operations::{Deriver, Member};
use crate::types::TypeId;
use chevalley_core::Names;

pub struct Fused {
    pub definition: Definition,
    pub function: FunctionId,
    /// What the steps ask of coefficients, so that a better optimizer never changes it.
    pub least_requirement: Requirement,
    /// Whether it is small enough to be one formula.
    pub is_traced: bool,
    /// The first expression that needs a routine which shaders lack, if there is one.
    pub routine: Option<usize>,
}

impl<'a> Deriver<'a> {
    /// Each definition comes with the type that its function gives.
    pub fn fused(
        &mut self,
        definitions: Vec<(Definition, TypeId)>,
        members: &[Member],
        names: &Names<'_, String>,
    ) -> Result<Vec<Fused>, Vec<Fault>> {
        let (mut fused, mut faults) = (Vec::new(), Vec::new());
        let mut earlier: Vec<Steps> = Vec::new();
        for (function, (definition, result)) in definitions.into_iter().enumerate() {
            // A Jacobian comes after all the functions, and cannot be made of one with a mistake.
            if !definition.varied.is_empty() && !faults.is_empty() {
                break;
            }
            let defined =
                Steps::of(self, &definition, members, names, &earlier).and_then(|steps| {
                    let run = trace_steps(self, &steps, &earlier, names)?;
                    Ok((run.routine, self.body(&steps, run, &definition, result)?, steps))
                });
            let (routine, body, mut steps) = defined.unwrap_or_else(|(expression, message)| {
                faults.push(Fault { function, expression, message });
                // Its callers are still checked, against its signature.
                let steps = Steps::unknown(&definition);
                (None, Body::Fused { steps: steps.program(), trace: None }, steps)
            });
            let is_traced = !matches!(body, Body::Fused { trace: None, .. });
            let parameters = definition.parameters.clone();
            let id = self.functions.intern(Function { parameters, result, can_fail: false, body });
            steps.function = Some(id);
            fused.push(Fused {
                definition,
                function: id,
                least_requirement: steps.requirement,
                is_traced,
                routine,
            });
            earlier.push(steps);
        }
        if faults.is_empty() { Ok(fused) } else { Err(faults) }
    }

    fn body(
        &mut self,
        steps: &Steps,
        run: Run<'a>,
        definition: &Definition,
        result: TypeId,
    ) -> Result<Body, (usize, String)> {
        if definition.varied.is_empty() {
            let trace = run.result.finish(run.formula, self.types, result);
            return Ok(Body::Fused { steps: steps.program(), trace });
        }
        let message = "this function is too large to be differentiated: give its parts Jacobians, and multiply those";
        self.jacobians(&run, definition, result)
            .map(Body::Traces)
            .ok_or_else(|| (0, message.to_owned()))
    }
}
