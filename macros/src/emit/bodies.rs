//! The bodies of functions.

use super::arithmetic::{Arithmetic, Dialect};
use super::{Printer, construct, path_of};
use crate::model::{Call, FunctionId, Local, Number, Primitive, Type};
use crate::optimize::{Instructions, Node};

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
        for (id, code) in self.codes.in_rust().filter(|&(id, _)| !self.is_in_place(id)) {
            put!(out, "{} fn f{}<T: {}>(", self.inline(id), id.0, path_of(code.bound));
            let names = self.parameters(out, id);
            put!(out, ") -> {} {{", self.result(id));
            self.written_out(out, id, &names.iter().map(String::as_str).collect::<Vec<&str>>());
            out.push_str("}\n");
        }
    }

    /// Declares the parameters of a function, and returns their names.
    pub(super) fn parameters(&self, out: &mut String, id: FunctionId) -> Vec<String> {
        let parameters = self.model.functions[id].parameters.iter().enumerate();
        let declare = |(index, &of)| {
            put!(out, "v{index}: {},", self.name(of));
            format!("v{index}")
        };
        parameters.map(declare).collect()
    }

    pub(super) fn inline(&self, id: FunctionId) -> &'static str {
        let moves = self.model.types[self.model.functions[id].result].fields.len();
        if (ALWAYS_SMALL..=WORTH_INLINING)
            .contains(&self.codes[id].cost.operations.saturating_add(moves))
        {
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
                let arithmetic = Arithmetic::new(self, program, operands.collect());
                arithmetic.statements(out);
                construct(out, &types[function.result], |out, field| arithmetic.output(out, field));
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

impl Dialect for Printer<'_> {
    fn declare(&self, out: &mut String, index: usize, node: &Node) {
        let Some(count) = node.elements() else { return put!(out, "let t{index} = ") };
        out.push_str("let [");
        (0..count).for_each(|element| put!(out, "t{index}_{element},"));
        out.push_str("] = ");
    }

    fn element(&self, out: &mut String, (array, _): (usize, &Node), element: usize) {
        put!(out, "t{array}_{element}");
    }

    fn constant(&self, out: &mut String, value: Number) {
        write_constant(out, value);
    }

    fn primitive(&self, out: &mut String, primitive: Primitive) {
        put!(out, " _c::{}", primitive.name);
    }

    fn apply(&self, out: &mut String, id: FunctionId, mut fields: &[String]) {
        put!(out, "f{}::<T>(", id.0);
        for &of in &self.model.functions[id].parameters {
            let (of, own) = (&self.model.types[of], fields);
            construct(out, of, |out, index| out.push_str(&own[index]));
            out.push(',');
            fields = &fields[of.fields.len()..];
        }
        out.push_str(").to_array()");
    }

    fn field<'f>(&'f self, of: &'f Type, index: usize) -> &'f str {
        &of.fields[index].name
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
