//! A fused function as calls to generated functions.

use super::definition::Local;
use crate::algebra::{Algebra, Floats, Number};
use crate::catalog::{Arithmetic, Method, Operation, Requirement};
use crate::ir::{FunctionId, Id, Op, Program, ProgramBuilder};
use crate::ordered::IntoVec;
use crate::types::{MOST_BLADES, TypeId};

/// Once a function has had this many terms, the rest of it is not followed. rustc would spend half a
/// second on them.
pub const MOST_TERMS: usize = 10_000;

/// In a large algebra, how many terms the derivation of a function may look at.
pub const MOST_IN_A_FUNCTION: usize = 300_000;

pub fn check_budget(algebra: &Algebra) -> Result<(), String> {
    let message = || {
        format!(
            "this is too large: a value can have {MOST_BLADES} blades, and the derivation of a function {MOST_IN_A_FUNCTION} terms. Keep only the blades that you need, with `grade` or `project_from`"
        )
    };
    if algebra.budget.is_spent() { Err(message()) } else { Ok(()) }
}

/// What is known of a step beside its function.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Meaning {
    Plain,
    Binary(Operation),
    Method(Method),
    /// It must drop nothing.
    Prove,
    /// A conversion to the type that the value has already.
    Same,
    Call(usize),
    /// On plain numbers.
    Arithmetic(Arithmetic),
    Negation,
    /// A sum of multivectors, or a multivector and a plain number.
    Fieldwise(Arithmetic),
    Part(usize),
    Gather(TypeId),
}

pub struct Step {
    pub function: FunctionId,
    pub arguments: Vec<Local>,
    pub meaning: Meaning,
    pub expression: usize,
    /// Its value, if it is made of literals alone and a constant can hold that.
    pub constant: Option<Number>,
    /// Its value rounded once, if it is made of literals alone and floats would compute another.
    pub floats: Option<Floats>,
}

pub struct Steps {
    pub parameters: Vec<TypeId>,
    /// The last gives the result. There are none if the function has a mistake.
    pub list: Vec<Step>,
    pub requirement: Requirement,
    /// This counts the functions that it calls.
    pub has_choice: bool,
    /// The first expression that has a closed form for its value, but in a large algebra no function for its type.
    pub needs_trace: Option<usize>,
    pub function: Option<FunctionId>,
    /// Then each step counts as one term, as it is one operation.
    pub is_recorded: bool,
}

impl Steps {
    pub fn unknown(parameters: &[TypeId]) -> Self {
        Self {
            parameters: parameters.to_vec(),
            list: Vec::new(),
            requirement: Requirement::Ring,
            has_choice: false,
            needs_trace: None,
            function: None,
            is_recorded: false,
        }
    }

    /// The calls that the result needs.
    pub fn program(&self) -> Program {
        let mut program = ProgramBuilder::default();
        let mut ids: Vec<Id> =
            (0..self.parameters.len()).map(|it| program.push(Op::Parameter(it))).into_vec();
        for step in &self.list {
            let arguments = step.arguments.iter().map(|argument| ids[argument.0]).into_vec();
            let id = match step.meaning {
                Meaning::Same => arguments[0],
                Meaning::Part(index) => program.push(Op::Field(arguments[0], index)),
                Meaning::Gather(of) => program.push(Op::Build(of, arguments)),
                _ => program.push(Op::Call(step.function, arguments)),
            };
            ids.push(step.floats.map_or(id, |floats| program.push(Op::Literal(floats, id))));
        }
        ids.last().map_or(Program { ops: Vec::new() }, |&result| program.finish(result))
    }
}
