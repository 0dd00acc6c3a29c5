//! The bodies of functions.

use super::printer::{Printer, Profile, path_of};
use crate::emit::{Dialect, Shape, Statements};
use crate::ir::{FunctionId, Program};
use crate::ordered::IntoVec;

/// LLVM inlines up to about this many operations unasked.
const ALWAYS_SMALL: usize = 20;
/// Up to this many, a call and its trip through memory are a noticeable part of the work.
const WORTH_INLINING: usize = 700;

impl Printer<'_> {
    pub(super) fn shared_functions(&self, out: &mut String) {
        for (id, _) in self.optimized.iter().filter(|(id, _)| self.is_shared[id.0]) {
            put!(out, "{} fn f{}<T: {}>(", self.inline(id), id.0, self.requirement(id));
            let names = self.parameters(out, id);
            put!(out, ") -> {} {{", self.result(id));
            self.written_out(out, id, &names.iter().map(String::as_str).into_vec());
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
        parameters.map(declare).into_vec()
    }

    pub(super) fn inline(&self, id: FunctionId) -> &'static str {
        let moves = self.model.types[self.model.functions[id].result].fields.len();
        if (ALWAYS_SMALL..=WORTH_INLINING)
            .contains(&self.optimized[id].cost.operations.saturating_add(moves))
        {
            self.forced_inline()
        } else {
            "#[inline]"
        }
    }

    pub(super) fn forced_inline(&self) -> &'static str {
        match self.profile {
            Profile::Debug => "",
            Profile::Release => "#[inline(always)]",
        }
    }

    /// The trait that the function's coefficients need.
    pub(super) fn requirement(&self, id: FunctionId) -> &'static str {
        path_of(self.optimized[id].cost.requirement)
    }

    pub(super) fn result(&self, id: FunctionId) -> String {
        let function = &self.model.functions[id];
        let name = self.name(function.result);
        if function.can_fail { format!("_c::Option<{name}>") } else { name }
    }

    /// The statements that compute a function of these variables.
    pub(super) fn body(&self, out: &mut String, id: FunctionId, arguments: &[&str]) {
        if self.is_shared[id.0] {
            self.call(out, id, &arguments.iter().map(|&it| it.to_owned()).into_vec());
        } else {
            self.written_out(out, id, arguments);
        }
    }

    fn written_out<'a>(&self, out: &mut String, id: FunctionId, arguments: &[&'a str]) {
        let (function, optimized) = (&self.model.functions[id], &self.optimized[id]);
        let with_shapes = |names: &[&'a str]| -> Vec<(&'a str, Shape)> {
            names
                .iter()
                .zip(&function.parameters)
                .map(|(&name, &of)| (name, Shape::Value(of)))
                .into_vec()
        };
        if let Some(lanes) = optimized.lanes.as_ref().filter(|_| self.profile == Profile::Release) {
            let [left, right, result] =
                [function.parameters[0], function.parameters[1], function.result]
                    .map(|of| self.name_over(of, "f32"));
            put!(
                out,
                "#[inline(always)] fn product<R: _c::Register>(v0: {left}, v1: {right}) -> {result} {{"
            );
            self.program(out, lanes, &with_shapes(&["v0", "v1"]));
            let arguments = arguments.join(",");
            put!(
                out,
                "}} if let _c::Option::Some(v2) = _c::in_lanes({arguments}, product::<_c::Native>) {{ return v2; }}"
            );
        }
        self.program(out, &optimized.program, &with_shapes(arguments));
    }

    /// The statements of a lowered program, and then its result.
    pub fn program(&self, out: &mut String, program: &Program, parameters: &[(&str, Shape)]) {
        let result = Statements::new(self, &self.model.functions, program, parameters).write(out);
        out.push_str(&result);
    }
}
