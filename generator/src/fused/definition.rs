//! A function as the user has written it.

use crate::algebra::Number;
use crate::catalog::Operation;
use crate::types::TypeId;
use chevalley_core::{Blade, Sign};

/// A parameter, or counting on from those, an expression or a step.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Local(pub usize);

/// Its last expression is the result.
pub struct Definition {
    pub name: String,
    /// Only a public function goes into shaders.
    pub is_public: bool,
    pub parameter_names: Vec<String>,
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
