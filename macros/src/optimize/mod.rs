//! Turns formulas into straight-line programs: folded, shared, factored, and in lanes.

mod factor;
mod graph;
mod lanes;

pub use graph::{Node, NodeId, Program};
pub use lanes::{Block, Lanes};

use crate::model::{Body, Bound, Call, Formula, FunctionId, GradedOperation, Model, Step};
use graph::Graph;

/// A function as it will be printed.
pub struct Code<'a> {
    pub body: Instructions<'a>,
    /// The same arithmetic for `f32`, four outputs at a time.
    pub lanes: Option<Lanes>,
    pub bound: Bound,
    /// The number of arithmetic operations, those of the functions it calls included.
    pub cost: usize,
    /// How many times other functions name it.
    pub callers: usize,
}

pub enum Instructions<'a> {
    Arithmetic(Program),
    Calls(&'a [Call]),
}

/// The code of each function that some member needs.
pub struct Codes<'a>(Vec<Option<Code<'a>>>);

impl<'a> Codes<'a> {
    pub fn of(model: &'a Model) -> Self {
        let mut codes = Self((0..model.functions.len()).map(|_| None).collect());
        for member in &model.members {
            codes.optimize(model, member.function);
        }
        for id in model.graded_operations.iter().flat_map(GradedOperation::functions) {
            codes.optimize(model, id).callers += 1;
        }
        codes
    }

    pub fn iter(&self) -> impl Iterator<Item = (FunctionId, &Code<'a>)> {
        self.0.iter().enumerate().filter_map(|(id, code)| Some((FunctionId(id), code.as_ref()?)))
    }

    fn optimize(&mut self, model: &'a Model, id: FunctionId) -> &mut Code<'a> {
        let code = self.0[id.0].take().unwrap_or_else(|| match &model.functions[id].body {
            Body::Formulas(formulas) => {
                let parameters = model.functions[id].parameters.iter();
                let sizes: Vec<usize> =
                    parameters.map(|&of| model.types[of].fields.len()).collect();
                arithmetic(formulas, &sizes)
            }
            Body::Calls(calls) => self.link(model, calls),
        });
        self.0[id.0].insert(code)
    }

    fn link(&mut self, model: &'a Model, calls: &'a [Call]) -> Code<'a> {
        let (mut bound, mut cost) = (Bound::Ring, 0);
        for call in calls {
            if let Call::Routine { bound: needed, .. } = call {
                bound = bound.max(*needed);
            }
            for &callee in call.callees() {
                let callee = self.optimize(model, callee);
                callee.callers += 1;
                (bound, cost) = (bound.max(callee.bound), cost + callee.cost);
            }
        }
        Code { body: Instructions::Calls(calls), lanes: None, bound, cost, callers: 0 }
    }
}

impl<'a> std::ops::Index<FunctionId> for Codes<'a> {
    type Output = Code<'a>;

    fn index(&self, id: FunctionId) -> &Code<'a> {
        self.0[id.0].as_ref().expect("every function that a member reaches is optimized")
    }
}

/// The cheapest of several formulas for the same thing.
fn arithmetic<'a>(formulas: &[Formula], sizes: &[usize]) -> Code<'a> {
    let programs = formulas.iter().map(|formula| program(formula, sizes));
    let best = programs.min_by_key(|(program, _)| (program.bound, program.cost));
    let (program, lanes) = best.unwrap_or_default();
    let (bound, cost) = (program.bound, program.cost);
    Code { body: Instructions::Arithmetic(program), lanes, bound, cost, callers: 0 }
}

fn program(formula: &Formula, sizes: &[usize]) -> (Program, Option<Lanes>) {
    let mut graph = Graph::default();
    for step in &formula.steps {
        match step {
            Step::Let(polynomial) => {
                let value = graph.polynomial(polynomial.terms());
                graph.define_temporary(value);
            }
            Step::Call(primitive, arguments) => {
                let arguments = arguments.iter().map(|it| graph.output(it.terms())).collect();
                graph.call(*primitive, arguments);
            }
        }
    }
    let lanes = Lanes::of(formula, sizes);
    let outputs = match &lanes {
        Some(lanes) => lanes.as_scalars(&mut graph),
        None => formula.outputs.iter().map(|output| graph.output(output.terms())).collect(),
    };
    (graph.finish(outputs), lanes)
}
