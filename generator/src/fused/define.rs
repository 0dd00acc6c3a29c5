//! Makes a function of each definition.

use super::definition::{Definition, Fault};
use super::steps::Steps;
use super::trace::trace_steps;
use crate::catalog::Requirement;
use crate::ir::{Body, Function, FunctionId};
use crate::operations::{Deriver, Member};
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

impl Deriver<'_> {
    pub fn fused(
        &mut self,
        definitions: Vec<Definition>,
        members: &[Member],
        names: &Names<'_, String>,
    ) -> Result<Vec<Fused>, Vec<Fault>> {
        let (mut fused, mut faults) = (Vec::new(), Vec::new());
        let mut earlier: Vec<Steps> = Vec::new();
        for (function, definition) in definitions.into_iter().enumerate() {
            let (parameters, result) = (definition.parameters.clone(), definition.result);
            let traced = Steps::of(self, &definition, members, names, &earlier).and_then(|steps| {
                let (trace, routine) = trace_steps(self, &steps, &earlier, names)?;
                Ok((steps, trace, routine))
            });
            let (mut steps, trace, routine) = traced.unwrap_or_else(|(expression, message)| {
                faults.push(Fault { function, expression, message });
                // Its callers are still checked, against its signature.
                (Steps::unknown(&definition), None, None)
            });
            let is_traced = trace.is_some();
            let body = Body::Fused { steps: steps.program(), trace };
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
}
