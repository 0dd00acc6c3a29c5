//! Functions between the types of an algebra, each kept once.

use super::formula::Formula;
use super::fused::Trace;
use super::number::Bound;
use super::types::TypeId;
use crate::ordered::Map;
use std::ops::Index;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FunctionId(pub usize);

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
    Formulas(Vec<Formula>),
    /// The last one gives the result.
    Calls(Vec<Call>),
    /// A function of the user's, as steps and as one formula. The optimizer keeps the cheaper.
    Fused { calls: Vec<Call>, trace: Option<Trace> },
}

/// A parameter, or counting on from those, the result of a call.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Local(pub usize);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Call {
    Function(FunctionId, Vec<Local>),
    /// Applies a function inside an `Option`.
    Map(FunctionId, Local),
    /// A numerical routine in the `chevalley` crate. It takes a value, and then these functions.
    Routine {
        name: &'static str,
        bound: Bound,
        argument: Local,
        helpers: Vec<FunctionId>,
    },
}

impl Call {
    /// Whether it is a routine that shaders have nothing for.
    pub fn is_only_in_rust(&self) -> bool {
        matches!(self, Self::Routine { name, .. } if *name != super::exp::EXP_BIVECTOR)
    }

    pub fn callees(&self) -> &[FunctionId] {
        match self {
            Self::Function(callee, _) | Self::Map(callee, _) => std::slice::from_ref(callee),
            Self::Routine { helpers, .. } => helpers,
        }
    }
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

    pub fn len(&self) -> usize {
        self.list.len()
    }
}

impl Index<FunctionId> for Functions {
    type Output = Function;

    fn index(&self, id: FunctionId) -> &Function {
        &self.list[id.0]
    }
}
