//! Makes a function of each definition.

use super::definition::{Definition, Fault, Place};
use super::runs::{code, prove};
use super::steps::{MOST_TERMS, Steps, check_budget};
use super::traced::Run;
use crate::algebra::{Algebra, Blades};
use crate::catalog::Requirement;
use crate::formula::Multivector;
use crate::ir::{Body, Function, FunctionId, Trace};
use crate::operations::Deriver;
use crate::types::{Kind, TypeId, Types};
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

/// Every blade that the last expression of a `definition` can have. An error is the index of an expression, and a message.
pub fn blades_of(
    algebra: &Algebra,
    types: &Types,
    names: &Names<'_, String>,
    definition: &Definition,
) -> Result<Blades, (usize, String)> {
    let mut deriver = Deriver::new(algebra, types);
    let steps = Steps::of(&mut deriver, definition, names, &[])?;
    let result = prove(&mut deriver, &steps, &[], names)?.run.result;
    let last = steps.list.last().expect("a definition ends in an expression");
    let of = &types[deriver.result_of(last.function)];
    if of.kind == Kind::Truth {
        return Err((
            last.expression,
            "a `bool` has no blades: write a value of the algebra".to_owned(),
        ));
    }
    Ok(result.value().map_or_else(|| of.blades.clone(), Multivector::blades))
}

impl<'a> Deriver<'a> {
    /// Each definition comes with the type that its function gives.
    pub fn fused(
        &mut self,
        definitions: Vec<(Definition, TypeId)>,
        names: &Names<'_, String>,
    ) -> Result<Vec<Fused>, Vec<Fault>> {
        let (mut fused, mut faults) = (Vec::new(), Vec::new());
        let mut earlier: Vec<Steps> = Vec::new();
        for (function, (definition, result)) in definitions.into_iter().enumerate() {
            // A Jacobian comes after all the functions, and cannot be made of one with a mistake.
            if !definition.varied.is_empty() && !faults.is_empty() {
                break;
            }
            let defined = Steps::of(self, &definition, names, &earlier).and_then(|steps| {
                let mut proof = prove(self, &steps, &earlier, names)?;
                let (routine, run) = (proof.routine, code(self, &steps, &earlier, &mut proof));
                let body = self.body(&steps, proof.run, run, &definition, result);
                check_budget(self.algebra).map_err(|message| (0, message))?;
                Ok((routine, body?, steps))
            });
            let (routine, body, mut steps) = defined.unwrap_or_else(|(expression, message)| {
                faults.push(Fault { place: Place::Expression { function, expression }, message });
                // Its callers are still checked, against its signature.
                let steps = Steps::unknown(&definition.parameters);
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
        proof: Run<'a>,
        run: Option<Run<'a>>,
        definition: &Definition,
        result: TypeId,
    ) -> Result<Body, (usize, String)> {
        if definition.varied.is_empty() {
            let trace = run.and_then(|run| run.result.finish(run.formula, self.types, result));
            if let Some(expression) = steps.needs_trace.filter(|_| trace.is_none()) {
                let message = format!(
                    "this has a closed form only for the value that it gets here, which is not followed in a function of over {MOST_TERMS} terms: move it to a smaller one"
                );
                return Err((expression, message));
            }
            return Ok(Body::Fused { steps: steps.program(), trace });
        }
        let message = match definition.is_hessian {
            true => {
                "this function is too large for second derivatives: vary fewer numbers, or call its Jacobian on dual numbers"
            }
            false => {
                "this function is too large to be differentiated: give its parts Jacobians, and multiply those"
            }
        };
        let as_written = run.and_then(|run| self.jacobians(run, definition, result));
        let as_written = as_written.ok_or_else(|| (0, message.to_owned()))?;
        let asked =
            as_written.iter().flat_map(Trace::requirements).fold(Requirement::Ring, Ord::max);
        let exact = self.exact_jacobians(proof, steps, asked, definition, result);
        Ok(Body::Jacobian { as_written, exact: exact.unwrap_or_default() })
    }

    /// A Jacobian asks of coefficients only what is left once all has cancelled. `None` if that cannot be less than is `asked`.
    fn exact_jacobians(
        &mut self,
        proof: Run<'a>,
        steps: &Steps,
        asked: Requirement,
        definition: &Definition,
        result: TypeId,
    ) -> Option<Vec<Trace>> {
        if definition.is_hessian {
            return None;
        }
        let value = proof.result.finish(proof.formula.clone(), self.types, definition.result)?;
        let [of_calls, _] = value.requirements();
        let mut proof = (of_calls.max(steps.requirement) < asked).then_some(proof);
        self.algebra.budget.aside(&mut || self.jacobians(proof.take()?, definition, result))
    }
}
