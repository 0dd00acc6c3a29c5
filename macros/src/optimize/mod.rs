//! Turns formulas into straight-line programs: folded, shared, factored, and in lanes.

mod factor;
mod fuse;
mod graph;
mod lanes;

pub use graph::{Node, NodeId, Program};
pub use lanes::{Lanes, Pick, Sum};

use crate::model::{Body, Bound, Call, Formula, FunctionId, GradedOperation, Model, Trace};
use graph::Graph;

/// A function as it will be printed.
pub struct Code<'a> {
    pub body: Instructions<'a>,
    /// The same arithmetic for `f32`, four outputs at a time.
    pub lanes: Option<Lanes>,
    pub bound: Bound,
    pub cost: Cost,
    /// How many times the Rust code of other functions names it.
    pub callers: usize,
    is_in_rust: bool,
}

pub enum Instructions<'a> {
    Arithmetic(Program),
    Calls(&'a [Call]),
}

/// What a function does, with the functions that it calls.
#[derive(Clone, Copy, Default)]
pub struct Cost {
    /// Additions, multiplications and `primitives`.
    pub operations: usize,
    /// Divisions and real functions of plain numbers.
    pub primitives: usize,
    /// Those of the operations that run in SIMD lanes.
    pub in_lanes: usize,
    /// Numerical routines, whose work depends on the value and is not counted.
    pub routines: usize,
    /// Whether shaders lack one of those.
    pub is_only_in_rust: bool,
}

impl Cost {
    /// Functions that each call the one before twice soon pass any integer.
    fn plus(self, other: Self) -> Self {
        Self {
            operations: self.operations.saturating_add(other.operations),
            primitives: self.primitives.saturating_add(other.primitives),
            in_lanes: self.in_lanes.saturating_add(other.in_lanes),
            routines: self.routines.saturating_add(other.routines),
            is_only_in_rust: self.is_only_in_rust || other.is_only_in_rust,
        }
    }

    /// The order of running times. Lanes save about a third.
    fn rank(self) -> (usize, usize) {
        (self.routines, self.operations - self.in_lanes / 3)
    }
}

impl Code<'_> {
    pub fn callees(&self) -> Vec<FunctionId> {
        match &self.body {
            Instructions::Arithmetic(program) => program.applied.clone(),
            Instructions::Calls(calls) => calls.iter().flat_map(Call::callees).copied().collect(),
        }
    }
}

/// The code of each function that something needs.
pub struct Codes<'a>(Vec<Option<Code<'a>>>);

impl<'a> Codes<'a> {
    pub fn of(model: &'a Model) -> Self {
        let mut codes = Self((0..model.functions.len()).map(|_| None).collect());
        let members = model.members.iter().map(|member| member.function);
        for id in members.chain(model.fused.iter().map(|fused| fused.function)) {
            codes.use_in_rust(model, id);
        }
        for id in model.graded_operations.iter().flat_map(GradedOperation::functions) {
            codes.use_in_rust(model, id).callers += 1;
        }
        for id in model.exports.iter().map(|it| it.function).chain(model.exp_in_shaders) {
            codes.optimize(model, id);
        }
        codes
    }

    pub fn in_rust(&self) -> impl Iterator<Item = (FunctionId, &Code<'a>)> {
        let all = self.0.iter().enumerate();
        all.filter_map(|(id, code)| {
            Some((FunctionId(id), code.as_ref().filter(|it| it.is_in_rust)?))
        })
    }

    fn use_in_rust(&mut self, model: &'a Model, id: FunctionId) -> &mut Code<'a> {
        let code = self.optimize(model, id);
        if !std::mem::replace(&mut code.is_in_rust, true) {
            for callee in code.callees() {
                self.use_in_rust(model, callee).callers += 1;
            }
        }
        self.optimize(model, id)
    }

    fn optimize(&mut self, model: &'a Model, id: FunctionId) -> &mut Code<'a> {
        if self.0[id.0].is_none() {
            self.0[id.0] = Some(match &model.functions[id].body {
                Body::Formulas(formulas) => {
                    let parameters = model.functions[id].parameters.iter();
                    let sizes: Vec<usize> =
                        parameters.map(|&of| model.types[of].fields.len()).collect();
                    let programs = formulas.iter().map(|formula| program(formula, &sizes));
                    let best = programs.min_by_key(|(program, _)| (program.bound, program.cost));
                    let (program, lanes) = best.unwrap_or_default();
                    self.link(model, Instructions::Arithmetic(program), lanes)
                }
                Body::Calls(calls) => self.link(model, Instructions::Calls(calls), None),
                Body::Fused { calls, trace } => self.fuse(model, calls, trace.as_ref()),
            });
        }
        self.0[id.0].as_mut().expect("it was just optimized")
    }

    /// The cheaper of the steps and the one formula. Either way it asks what the steps ask.
    fn fuse(&mut self, model: &'a Model, calls: &'a [Call], trace: Option<&Trace>) -> Code<'a> {
        let steps = self.link(model, Instructions::Calls(calls), None);
        let Some(program) = trace.map(fuse::search) else { return steps };
        let fused = self.link(model, Instructions::Arithmetic(program), None);
        match fused.bound <= steps.bound && fused.cost.rank() < steps.cost.rank() {
            true => Code { bound: steps.bound, ..fused },
            false => steps,
        }
    }

    /// Adds what the functions that `body` calls cost and ask.
    fn link(&mut self, model: &'a Model, body: Instructions<'a>, lanes: Option<Lanes>) -> Code<'a> {
        let (mut bound, mut cost) = (Bound::Ring, Cost::default());
        match &body {
            Instructions::Arithmetic(program) => {
                (bound, cost.operations) = (program.bound, program.cost);
                cost.primitives = program.primitives;
                cost.in_lanes = if lanes.is_some() { program.cost } else { 0 };
            }
            Instructions::Calls(calls) => {
                for call in *calls {
                    if let Call::Routine { bound: needed, .. } = call {
                        (bound, cost.routines) = (bound.max(*needed), cost.routines + 1);
                        cost.is_only_in_rust |= call.is_only_in_rust();
                    }
                }
            }
        }
        let mut code = Code { body, lanes, bound, cost, callers: 0, is_in_rust: false };
        for callee in code.callees() {
            let callee = self.optimize(model, callee);
            (code.bound, code.cost) = (code.bound.max(callee.bound), code.cost.plus(callee.cost));
        }
        code
    }
}

impl<'a> std::ops::Index<FunctionId> for Codes<'a> {
    type Output = Code<'a>;

    fn index(&self, id: FunctionId) -> &Code<'a> {
        self.0[id.0].as_ref().expect("every function that is printed is optimized")
    }
}

fn program(formula: &Formula, sizes: &[usize]) -> (Program, Option<Lanes>) {
    let (mut graph, mut first) = (Graph::default(), 0);
    for step in &formula.steps {
        graph.step(first, step);
        first += step.results();
    }
    let lanes = Lanes::of(formula, sizes);
    let outputs = match &lanes {
        Some(lanes) => lanes.as_scalars(&mut graph),
        None => formula.outputs.iter().map(|output| graph.output(output.terms())).collect(),
    };
    (graph.finish(outputs), lanes)
}
