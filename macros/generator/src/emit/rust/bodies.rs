//! The bodies of functions.

use super::printer::{Printer, Profile, path_of, path_without_lanes};
use crate::catalog::Requirement;
use crate::emit::{Dialect, Shape};
use crate::ir::{FunctionId, Program};
use crate::ordered::IntoVec;

/// LLVM inlines up to about this many operations unasked.
const ALWAYS_SMALL: usize = 20;
/// Up to this many, a call and its trip through memory are a noticeable part of the work.
const WORTH_INLINING: usize = 700;

impl Printer<'_> {
    pub(super) fn shared_functions(&self, out: &mut String) {
        for (id, _) in self.optimized.iter().filter(|(id, _)| self.is_shared[id.0]) {
            self.shared_function(out, id);
        }
    }

    pub(super) fn shared_function(&self, out: &mut String, id: FunctionId) {
        // What a kernel calls is inlined, or is a kernel too.
        let is_inlined = self.is_inlined(id) && self.profile == Profile::Release;
        let inline = if is_inlined { self.forced_inline() } else { self.inline(id) };
        put!(out, "{inline} fn f{}<T: {}>(", id.0, self.requirement(id));
        let names = self.parameters(out, id);
        put!(out, ") -> {} {{", self.result(id));
        let names = names.iter().map(String::as_str).into_vec();
        match is_inlined {
            true => self.written_out(out, id, &names),
            false => self.kernel(out, id, &names, &|out, names| self.written_out(out, id, names)),
        }
        out.push_str("}\n");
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
        if self.size(id) >= ALWAYS_SMALL && self.is_inlined(id) {
            self.forced_inline()
        } else {
            "#[inline]"
        }
    }

    pub(super) fn is_inlined(&self, id: FunctionId) -> bool {
        self.size(id) <= WORTH_INLINING
    }

    fn size(&self, id: FunctionId) -> usize {
        let moves = self.model.types[self.model.functions[id].result].fields.len();
        self.optimized[id].cost.operations.saturating_add(moves)
    }

    pub(super) fn forced_inline(&self) -> &'static str {
        match self.profile {
            Profile::Debug => "",
            Profile::Release => "#[inline(always)]",
        }
    }

    /// The trait that the function's coefficients need.
    pub(super) fn requirement(&self, id: FunctionId) -> &'static str {
        self.requirement_from(Requirement::Ring, id)
    }

    pub(super) fn requirement_from(&self, least: Requirement, id: FunctionId) -> &'static str {
        let requirement = self.optimized[id].cost.requirement.max(least);
        match self.model.functions[id].can_fail {
            true => path_without_lanes(requirement),
            false => path_of(requirement),
        }
    }

    pub(super) fn result(&self, id: FunctionId) -> String {
        let function = &self.model.functions[id];
        let name = self.name(function.result);
        if function.can_fail { format!("_c::Option<{name}>") } else { name }
    }

    /// The statements that compute a function of these variables.
    pub(super) fn body(&self, out: &mut String, id: FunctionId, arguments: &[&str]) {
        if self.is_shared[id.0] {
            self.dialect().call(
                out,
                id,
                &arguments.iter().map(|&argument| argument.to_owned()).into_vec(),
            );
        } else {
            self.written_out(out, id, arguments);
        }
    }

    fn written_out(&self, out: &mut String, id: FunctionId, arguments: &[&str]) {
        let (function, optimized) = (&self.model.functions[id], &self.optimized[id]);
        if let Some(lanes) = optimized.lanes.as_ref().filter(|_| self.profile == Profile::Release) {
            let [left, right, result] =
                [function.parameters[0], function.parameters[1], function.result]
                    .map(|of| self.name_over(of, "R::Lane"));
            put!(
                out,
                "#[inline(always)] fn product<R: _c::Quad>(v0: {left}, v1: {right}) -> {result} {{"
            );
            self.program(out, lanes, &self.with_shapes(id, &["v0", "v1"]));
            let arguments = arguments.join(",");
            put!(
                out,
                "}} if let _c::Option::Some(v2) = _c::in_lanes({arguments}, product::<_c::F32x4>, product::<_c::F64Quad>) {{ return v2; }}"
            );
        }
        if optimized.exact.is_some() {
            self.return_on_floats(out, id, arguments, &|out, names| {
                self.program(out, &optimized.program, &self.with_shapes(id, names));
            });
        }
        let program = optimized.exact.as_ref().unwrap_or(&optimized.program);
        self.program(out, program, &self.with_shapes(id, arguments));
    }

    fn with_shapes<'a>(&self, id: FunctionId, names: &[&'a str]) -> Vec<(&'a str, Shape)> {
        let parameters = &self.model.functions[id].parameters;
        names.iter().zip(parameters).map(|(&name, &of)| (name, Shape::Value(of))).into_vec()
    }

    /// The statements of a lowered program, and then its result.
    pub fn program(&self, out: &mut String, program: &Program, parameters: &[(&str, Shape)]) {
        let result =
            self.dialect().statements(out, program, parameters, &|out, all| all.write(out));
        out.push_str(&result);
    }
}
