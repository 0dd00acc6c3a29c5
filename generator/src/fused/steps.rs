//! A fused function as calls to generated functions.

use super::definition::{Definition, Local};
use crate::catalog::{Method, Operation, Requirement};
use crate::ir::{FunctionId, Id, Op, Program, ProgramBuilder};
use crate::ordered::IntoVec;
use crate::types::TypeId;

/// Once a function has had this many terms, the rest of it is not followed. rustc would spend half a
/// second on them.
pub const MOST_TERMS: usize = 10_000;

/// What is known of a step beside its function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Plain,
    Binary(Operation),
    Method(Method),
    /// It must drop nothing.
    Prove,
    Call(usize),
}

pub struct Step {
    pub function: FunctionId,
    pub arguments: Vec<Local>,
    pub meaning: Meaning,
    pub expression: usize,
}

pub struct Steps {
    pub parameters: Vec<TypeId>,
    pub result: TypeId,
    /// The last gives the result. There are none if the function has a mistake.
    pub list: Vec<Step>,
    pub requirement: Requirement,
    pub function: Option<FunctionId>,
}

impl Steps {
    pub fn unknown(definition: &Definition) -> Self {
        let (parameters, result) = (definition.parameters.clone(), definition.result);
        Self {
            parameters,
            result,
            list: Vec::new(),
            requirement: Requirement::Ring,
            function: None,
        }
    }

    /// The calls that the result needs.
    pub fn program(&self) -> Program {
        let mut program = ProgramBuilder::default();
        let mut ids: Vec<Id> =
            (0..self.parameters.len()).map(|it| program.push(Op::Parameter(it))).into_vec();
        for step in &self.list {
            let arguments = step.arguments.iter().map(|it| ids[it.0]).into_vec();
            ids.push(program.push(Op::Call(step.function, arguments)));
        }
        ids.last().map_or(Program { ops: Vec::new() }, |&result| program.finish(result))
    }
}
