//! A function as the user has written it.

use crate::algebra::Exact;
use crate::catalog::{Operation, Primitive};
use crate::types::TypeId;
use chevalley_core::{Blade, Sign};

/// A parameter, or counting on from those, an expression or a step.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Local(pub usize);

/// Its loops are unrolled and its assignments resolved. Its last expression is the result.
pub struct Definition {
    pub name: String,
    /// Only a public function goes into shaders.
    pub is_public: bool,
    pub parameter_names: Vec<String>,
    pub parameters: Vec<TypeId>,
    pub result: TypeId,
    pub expressions: Vec<Expression>,
    /// The parameters by which it is differentiated. If there are any, the function gives the value and then a
    /// matrix for each.
    pub varied: Vec<usize>,
    /// Then it gives a number, its gradient by all of those, and its second derivatives.
    pub is_hessian: bool,
    /// Then it has its Rust function elsewhere, and is here only for its callers.
    pub is_imported: bool,
    /// Whether it is a robot's, and so nothing but single operations on numbers.
    pub is_recorded: bool,
}

impl Definition {
    /// One that is private and has no name, nor any derivative.
    pub fn new(parameters: Vec<TypeId>, result: TypeId, expressions: Vec<Expression>) -> Self {
        let (name, parameter_names, varied) = Default::default();
        let [is_public, is_hessian, is_imported, is_recorded] = [false; 4];
        Self {
            name,
            is_public,
            parameter_names,
            parameters,
            result,
            expressions,
            varied,
            is_hessian,
            is_imported,
            is_recorded,
        }
    }
}

/// Its operands are parameters and earlier expressions.
pub enum Expression {
    Number(Exact),
    Blade(Sign, Blade),
    Binary(Operation, Local, Local),
    Divide(Local, Local),
    Negate(Local),
    /// `!x`, which is the dual unless x is a `bool`.
    Not(Local),
    /// A number to a whole power.
    Power(Local, i32),
    Truth(bool),
    /// One of the results of a function of numbers that users cannot name.
    Primitive(Primitive, usize, Vec<Local>),
    Compare(Comparison, Local, Local),
    /// A condition, the value where it holds, and the value elsewhere.
    Choice(Local, Local, Local),
    Grade(u32, Local),
    /// The receiver comes first.
    Method(String, Vec<Local>),
    /// `Type::name(..)`.
    Associated(TypeId, String, Vec<Local>),
    Field(Local, String),
    /// A number for each field.
    Struct(TypeId, Vec<Local>),
    /// A value, and a number in place of one of its fields.
    WithField(Local, String, Local),
    /// The same value in a type that is to be proved.
    Coerce(Local, TypeId),
    /// The same, in the type of the second value.
    CoerceLike(Local, Local),
    /// One part of a tuple, an array or a plain struct. These appear only where they enter or leave a function.
    Part(Local, usize),
    /// One of those, from parts that have its types.
    Gather(TypeId, Vec<Local>),
    /// A call to an earlier function.
    Call(usize, Vec<Local>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    Less,
    AtMost,
    Equal,
}

/// A mistake in what the user has written.
pub struct Fault {
    pub place: Place,
    pub message: String,
}

#[derive(Clone, Copy)]
pub enum Place {
    Expression { function: usize, expression: usize },
    Declaration(usize),
}
