//! Functions that the user writes inside the macro.
//!
//! `steps` gives each operation the type and the function that the operator has. `trace` then runs
//! the steps on polynomials, which proves the declared types and gives the whole as one formula.

mod closed;
pub(super) mod memory;
mod steps;
mod trace;

pub use trace::{MOST_TERMS, Trace};

use super::function::{Body, Function, FunctionId, Local};
use super::generator::Generator;
use super::interface::{Member, Operation};
use super::number::{Bound, Number};
use super::types::TypeId;
use chevalley_core::{Blade, Names, Sign};
use steps::Steps;

/// A function as it is written. Its last expression is the result.
pub struct Definition {
    pub parameters: Vec<TypeId>,
    pub result: TypeId,
    pub expressions: Vec<Expression>,
}

/// Its operands are parameters and earlier expressions.
pub enum Expression {
    Variable(Local),
    Number(Number),
    Blade(Sign, Blade),
    Binary(Operation, Local, Local),
    Divide(Local, Local),
    Negate(Local),
    Grade(u32, Local),
    /// The receiver comes first.
    Method(String, Vec<Local>),
    /// `Type::name(..)`.
    Associated(TypeId, String, Vec<Local>),
    Field(Local, String),
    /// A number for each field.
    Struct(TypeId, Vec<Local>),
    /// The same value in a type that is to be proved.
    Coerce(Local, TypeId),
    /// A call to an earlier function.
    Call(usize, Vec<Local>),
}

/// A mistake in an expression of a function.
pub struct Fault {
    pub function: usize,
    pub expression: usize,
    pub message: String,
}

pub struct Fused {
    pub function: FunctionId,
    /// What the steps ask of coefficients, so that a better optimizer never changes it.
    pub least_bound: Bound,
    /// Whether it is small enough to be one formula.
    pub is_traced: bool,
    /// The first expression that needs a routine which shaders lack, if there is one.
    pub routine: Option<usize>,
}

impl Generator<'_> {
    pub fn fused(
        &mut self,
        definitions: &[Definition],
        members: &[Member],
        names: &Names<'_, String>,
    ) -> Result<Vec<Fused>, Vec<Fault>> {
        let (mut fused, mut faults) = (Vec::new(), Vec::new());
        let mut earlier: Vec<Steps> = Vec::new();
        for (function, definition) in definitions.iter().enumerate() {
            let (parameters, result) = (definition.parameters.clone(), definition.result);
            let traced = Steps::of(self, definition, members, names, &earlier).and_then(|steps| {
                let (trace, routine) = Trace::of(self, &steps, &earlier, names)?;
                Ok((steps, trace, routine))
            });
            let (mut steps, trace, routine) = traced.unwrap_or_else(|(expression, message)| {
                faults.push(Fault { function, expression, message });
                // Its callers are still checked, against its signature.
                (Steps::unknown(definition), None, None)
            });
            let (calls, is_traced) = (steps.calls(), trace.is_some());
            let body = Body::Fused { calls, trace };
            let id = self.functions.intern(Function { parameters, result, can_fail: false, body });
            steps.function = Some(id);
            fused.push(Fused { function: id, least_bound: steps.bound, is_traced, routine });
            earlier.push(steps);
        }
        if faults.is_empty() { Ok(fused) } else { Err(faults) }
    }
}
