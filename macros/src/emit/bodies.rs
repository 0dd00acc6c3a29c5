//! The bodies of functions.

use super::{Printer, construct, path_of};
use crate::model::{Call, FunctionId, Kind, Local, Number, Type};
use crate::optimize::{Instructions, Node, NodeId, Program};

/// LLVM inlines up to about this many operations unasked.
const ALWAYS_SMALL: usize = 20;
/// Up to this many, a call and its trip through memory are a noticeable part of the work.
const WORTH_INLINING: usize = 700;

/// Forcing is left to optimized builds: unoptimized, it only swells the caller's frame.
pub const FORCED_INLINE: &str = "#[cfg_attr(not(debug_assertions), inline(always))]";

impl Printer<'_> {
    /// Whether a function is written where it is used, and so needs no item of its own.
    fn is_in_place(&self, id: FunctionId) -> bool {
        let is_empty = self.model.types[self.model.functions[id].result].fields.is_empty();
        self.codes[id].callers == 0 && (self.mentions[id.0] == 1 || is_empty)
    }

    pub(super) fn shared_functions(&self, out: &mut String) {
        for (id, code) in self.codes.iter().filter(|&(id, _)| !self.is_in_place(id)) {
            let parameters = &self.model.functions[id].parameters;
            let names: Vec<String> =
                (0..parameters.len()).map(|index| format!("v{index}")).collect();
            put!(out, "{} fn f{}<T: {}>(", self.inline(id), id.0, path_of(code.bound));
            for (name, &of) in names.iter().zip(parameters) {
                put!(out, "{name}: {},", self.name(of));
            }
            put!(out, ") -> {} {{", self.result(id));
            self.written_out(out, id, &names.iter().map(String::as_str).collect::<Vec<&str>>());
            out.push_str("}\n");
        }
    }

    pub(super) fn inline(&self, id: FunctionId) -> &'static str {
        let moves = self.model.types[self.model.functions[id].result].fields.len();
        if (ALWAYS_SMALL..=WORTH_INLINING).contains(&(self.codes[id].cost + moves)) {
            FORCED_INLINE
        } else {
            "#[inline]"
        }
    }

    pub(super) fn result(&self, id: FunctionId) -> String {
        let function = &self.model.functions[id];
        let name = self.name(function.result);
        if function.can_fail { format!("_c::Option<{name}>") } else { name }
    }

    /// The statements that compute a function of these variables.
    pub(super) fn body(&self, out: &mut String, id: FunctionId, arguments: &[&str]) {
        if self.is_in_place(id) {
            self.written_out(out, id, arguments);
        } else {
            put!(out, "f{}({})", id.0, arguments.join(","));
        }
    }

    fn written_out(&self, out: &mut String, id: FunctionId, arguments: &[&str]) {
        let (function, types) = (&self.model.functions[id], &self.model.types);
        if let Some(lanes) = &self.codes[id].lanes {
            self.lanes(out, id, lanes, arguments);
        }
        match &self.codes[id].body {
            Instructions::Calls(calls) => write_calls(out, calls, arguments),
            Instructions::Arithmetic(_) if types[function.result].fields.is_empty() => {
                construct(out, &types[function.result], |_, _| {});
            }
            Instructions::Arithmetic(program) => {
                let operands = function.parameters.iter().zip(arguments).enumerate();
                let operands = operands.map(|(index, (&of, &name))| match &types[of] {
                    unit if unit.is_unit && !unit.fields.is_empty() => {
                        put!(out, "let u{index} = *{name};");
                        (unit, format!("u{index}"))
                    }
                    plain => (plain, name.to_owned()),
                });
                Arithmetic { program, operands: operands.collect() }
                    .write(out, &types[function.result]);
            }
        }
    }
}

fn write_calls(out: &mut String, calls: &[Call], arguments: &[&str]) {
    let name = |local: &Local| match arguments.get(local.0) {
        Some(&argument) => argument.to_owned(),
        None => format!("v{}", local.0),
    };
    for (index, call) in calls.iter().enumerate() {
        let is_last = index + 1 == calls.len();
        if !is_last {
            put!(out, "let v{} = ", arguments.len() + index);
        }
        match call {
            Call::Function(id, inputs) => {
                put!(
                    out,
                    "f{}::<T>({})",
                    id.0,
                    inputs.iter().map(name).collect::<Vec<String>>().join(",")
                );
            }
            Call::Map(id, input) => put!(out, "{}.map(f{}::<T>)", name(input), id.0),
            Call::Routine { name: routine, argument, helpers, .. } => {
                put!(out, "_c::{routine}({}", name(argument));
                helpers.iter().for_each(|id| put!(out, ",f{}::<T>", id.0));
                out.push(')');
            }
        }
        if !is_last {
            out.push(';');
        }
    }
}

struct Arithmetic<'a> {
    program: &'a Program,
    /// Each one's type, and the variable that holds its fields.
    operands: Vec<(&'a Type, String)>,
}

impl Arithmetic<'_> {
    fn write(&self, out: &mut String, result: &Type) {
        let Program { nodes, outputs, .. } = self.program;
        for index in (0..nodes.len()).filter(|&index| self.is_named(index)) {
            match self.elements(index) {
                0 => put!(out, "let t{index} = "),
                count => {
                    out.push_str("let [");
                    (0..count).for_each(|element| put!(out, "t{index}_{element},"));
                    out.push_str("] = ");
                }
            }
            self.expression(out, NodeId(index));
            out.push(';');
        }
        construct(out, result, |out, field| self.operand(out, outputs[field], false));
    }

    /// The length of a node that is an array, or else 0.
    fn elements(&self, index: usize) -> usize {
        match &self.program.nodes[index] {
            Node::Call(primitive, _) if primitive.results > 1 => primitive.results,
            _ => 0,
        }
    }

    fn is_named(&self, index: usize) -> bool {
        match (&self.program.nodes[index], self.program.uses[index]) {
            (Node::Field { .. } | Node::Element(..), _) | (_, 0) => false,
            (Node::Call(primitive, _), 1) => primitive.results > 1,
            (_, uses) => uses > 1,
        }
    }

    fn operand(&self, out: &mut String, id: NodeId, is_nested: bool) {
        let is_compound = matches!(
            self.program.nodes[id.0],
            Node::Add(..)
                | Node::Subtract(..)
                | Node::Multiply(..)
                | Node::Constant(Number::Ratio(_, 2..) | Number::Rounded(..))
        );
        if self.is_named(id.0) {
            put!(out, "t{}", id.0);
        } else if is_nested && is_compound {
            out.push('(');
            self.expression(out, id);
            out.push(')');
        } else {
            self.expression(out, id);
        }
    }

    fn binary(&self, out: &mut String, a: NodeId, operator: &str, b: NodeId) {
        let is_product = |id: NodeId| matches!(self.program.nodes[id.0], Node::Multiply(..));
        self.operand(out, a, operator == "*" && !is_product(a));
        out.push_str(operator);
        self.operand(out, b, operator == "*" || !is_product(b));
    }

    fn expression(&self, out: &mut String, id: NodeId) {
        match &self.program.nodes[id.0] {
            &Node::Field { operand, field } => {
                let (of, variable) = &self.operands[operand];
                out.push_str(variable);
                if of.kind != Kind::Number {
                    out.push('.');
                    out.push_str(&of.fields[field].name);
                }
            }
            Node::Constant(value) => write_constant(out, *value),
            Node::Negate(a) => {
                out.push_str(" -");
                self.operand(out, *a, true);
            }
            Node::Add(a, b) => self.binary(out, *a, "+", *b),
            Node::Subtract(a, b) => self.binary(out, *a, "-", *b),
            Node::Multiply(a, b) => self.binary(out, *a, "*", *b),
            Node::Call(primitive, inputs) => {
                put!(out, " _c::{}(", primitive.name);
                for &input in inputs {
                    self.operand(out, input, false);
                    out.push(',');
                }
                out.push(')');
            }
            Node::Element(array, element) => put!(out, "t{}_{element}", array.0),
        }
    }
}

pub(super) fn write_constant(out: &mut String, value: Number) {
    match value {
        Number::ZERO => out.push_str("T::zero()"),
        Number::ONE => out.push_str("T::one()"),
        Number::Ratio(whole, 1) => put!(out, "_c::integer::<T>({whole})"),
        Number::Ratio(above, below) => {
            put!(out, "_c::integer::<T>({above}) / _c::integer::<T>({below})");
        }
        Number::Rounded(..) if value.to_f64().is_infinite() => out.push_str("T::one() / T::zero()"),
        Number::Rounded(..) => put!(out, "<T as _c::Real>::from_f64({:E})", value.to_f64()),
    }
}
