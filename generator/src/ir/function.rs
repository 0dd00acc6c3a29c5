//! Functions between the types of an algebra, each kept once.

use super::op::FunctionId;
use super::polynomial::{Polynomial, Variable};
use super::program::Program;
use crate::ordered::Map;
use crate::types::TypeId;
use std::ops::Index;
use std::rc::Rc;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Function {
    pub parameters: Vec<TypeId>,
    pub result: TypeId,
    /// It returns an `Option`.
    pub can_fail: bool,
    pub body: Body,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Body {
    /// Ways to compute the same thing. The optimizer keeps the cheapest.
    Ways(Vec<Program>),
    /// A function of the user's, as calls and as one formula. The optimizer keeps the cheaper.
    Fused { steps: Program, trace: Option<Trace> },
    /// Formulas for a Jacobian, which has no steps. The optimizer goes on from the cheapest.
    Traces(Vec<Trace>),
}

/// A whole fused function as one formula, and what the optimizer may know of it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Trace {
    pub formula: Program,
    /// The first temporary of each group that was named together.
    pub stages: Vec<usize>,
    /// The temporaries that must stay as they are.
    pub fixed: Vec<Variable>,
    /// Those of them in which `relations` are written.
    pub units: Vec<Variable>,
    /// Polynomials that vanish, because versors are units.
    pub relations: Vec<Polynomial>,
    /// From this temporary on, they are the derivatives of a Jacobian.
    pub first_slope: usize,
}

/// A function comes after those that it calls.
#[derive(Default)]
pub struct Functions {
    list: Vec<Rc<Function>>,
    ids: Map<Rc<Function>, FunctionId>,
}

impl Functions {
    pub fn intern(&mut self, function: Function) -> FunctionId {
        let (function, next) = (Rc::new(function), FunctionId(self.list.len()));
        let id = *self.ids.or_insert(Rc::clone(&function), next);
        if id == next {
            self.list.push(function);
        }
        id
    }

    pub fn shared(&self, id: FunctionId) -> Rc<Function> {
        Rc::clone(&self.list[id.0])
    }

    pub fn count(&self) -> usize {
        self.list.len()
    }
}

impl Index<FunctionId> for Functions {
    type Output = Function;

    fn index(&self, id: FunctionId) -> &Function {
        &self.list[id.0]
    }
}
