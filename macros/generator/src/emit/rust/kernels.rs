//! In an optimized build, a long formula moves lanes into SIMD registers while it runs. `support/src/lanes/kernel.rs` says why.

use super::printer::{Printer, Profile, path_of};
use crate::catalog::Requirement;
use crate::emit::{Dialect, Shape};
use crate::ir::FunctionId;
use crate::optimize::OptimizedFunction;
use crate::ordered::IntoVec;
use crate::types::{Kind, TypeId};

/// Writes the statements of a function of these variables.
type Body<'a> = &'a dyn Fn(&mut String, &[&str]);

/// LLVM finds the registers for about this many operations by itself.
const SHORT: usize = 40;

/// How a kernel has its arguments.
#[derive(Clone, Copy)]
enum Holds {
    Values,
    Closure,
}

impl Printer<'_> {
    /// The body of a function that users call.
    pub(super) fn public_body(&self, out: &mut String, id: FunctionId, arguments: &[&str]) {
        let body = |out: &mut String, arguments: &[&str]| self.body(out, id, arguments);
        match self.gains_from_kernel(id) {
            true => self.kernel(out, id, arguments, &body),
            false => body(out, arguments),
        }
    }

    fn gains_from_kernel(&self, id: FunctionId) -> bool {
        let OptimizedFunction { cost, exact, .. } = &self.optimized[id];
        let is_long = cost.operations > SHORT || cost.series + cost.choices > 0;
        // A shared function that is not inlined is a kernel already.
        is_long && exact.is_none() && (self.is_inlined(id) || !self.is_shared[id.0])
    }

    fn may_be_kernel(&self, id: FunctionId) -> bool {
        self.profile == Profile::Release && !self.model.functions[id].can_fail
    }

    pub(super) fn kernel(
        &self,
        out: &mut String,
        id: FunctionId,
        arguments: &[&str],
        body: Body<'_>,
    ) {
        if !self.may_be_kernel(id) || arguments.is_empty() {
            return body(out, arguments);
        }
        let (lanes, is_lanes) = self.test_for_lanes(id);
        self.kernel_items(out, id, self.requirement(id), lanes, Holds::Values, body);
        let values = arguments.join(",");
        put!(
            out,
            " if {is_lanes} {{
                return _c::on_registers::<T, _>(&__Arguments::<T>({values}));
            }} run::<T>({values})"
        );
    }

    /// A call of a kernel that works out the expressions `values` for itself, after the items that it needs. That saves
    /// copying a large struct several times, which took a fifth of the ray tracer's time.
    pub(super) fn call_of_lazy_kernel(
        &self,
        out: &mut String,
        id: FunctionId,
        values: &str,
    ) -> Option<String> {
        if !self.may_be_kernel(id) || !self.gains_from_kernel(id) {
            return None;
        }
        let (lanes, is_lanes) = self.test_for_lanes(id);
        let body = |out: &mut String, arguments: &[&str]| self.body(out, id, arguments);
        self.kernel_items(out, id, self.requirement(id), lanes, Holds::Closure, &body);
        Some(format!(
            "if {is_lanes} {{
                _c::on_registers::<T, _>(&__Arguments(#[inline(always)] || ({values},)))
            }} else {{ run::<T>({values}) }}"
        ))
    }

    /// What the kernel says of its lanes, and the condition that `T` is lanes.
    fn test_for_lanes(&self, id: FunctionId) -> (&'static str, &'static str) {
        match self.optimized[id].cost.requirement {
            Requirement::Ring => ("", "const { _c::may_be_lanes::<T>() } && _c::is_lanes::<T>()"),
            _ => (
                "const LANES: _c::Option<usize> = _c::Option::Some(T::LANE_COUNT);",
                "const { T::LANE_COUNT > 1 }",
            ),
        }
    }

    /// Floats and their lanes return with the result of a `body` that may ask more of them than the function does.
    pub(super) fn return_on_floats(
        &self,
        out: &mut String,
        id: FunctionId,
        arguments: &[&str],
        body: Body<'_>,
    ) {
        self.kernel_items(out, id, path_of(Requirement::Real), "", Holds::Values, body);
        put!(
            out,
            " if let _c::Option::Some(t0) = _c::on_floats::<T, _>(&__Arguments::<T>({})) {{ return t0; }}",
            arguments.join(",")
        );
    }

    /// The function `run`, which has the `body` and that `bound`, and the kernel `__Arguments`, which calls it.
    fn kernel_items(
        &self,
        out: &mut String,
        id: FunctionId,
        bound: &str,
        lanes: &str,
        holds: Holds,
        body: Body<'_>,
    ) {
        let function = &self.model.functions[id];
        let (requirement, result) = (self.requirement(id), self.result(id));
        put!(out, "#[inline(always)] fn run<T: {bound}>(");
        let names = self.parameters(out, id);
        put!(out, ") -> {result} {{");
        body(out, &names.iter().map(String::as_str).into_vec());

        let mut types = String::new();
        function.parameters.iter().for_each(|&of| put!(types, "{},", self.name(of)));
        let (tuple, start) = match holds {
            Holds::Values => {
                put!(out, "}} struct __Arguments<T: {requirement}>({types});");
                put!(out, " impl<T: {requirement}> _c::Kernel for __Arguments<T>");
                ("self", "")
            }
            Holds::Closure => {
                put!(
                    out,
                    "}} struct __Arguments<F>(F); impl<T: {requirement}, __F: _c::ops::Fn() -> ({types})>"
                );
                out.push_str(" _c::Kernel for __Arguments<__F>");
                ("t1", "let t1 = self.0();")
            }
        };
        put!(
            out,
            " {{ type Output = {result}; {lanes}
            #[inline(always)] fn run<R: _c::RealOrLanes>(&self) -> {result} {{ {start}let t0 = run::<R>("
        );
        for (index, &of) in function.parameters.iter().enumerate() {
            self.recast(out, &format!("{tuple}.{index}"), of);
            out.push(',');
        }
        out.push_str(");");
        self.recast(out, "t0", function.result);
        out.push_str("} }");
    }

    /// The same value with other coefficients, which the compiler infers.
    fn recast(&self, out: &mut String, value: &str, id: TypeId) {
        let of = &self.model.types[id];
        match of.kind {
            Kind::Number | Kind::Truth => put!(out, "_c::recast({value})"),
            Kind::Tuple | Kind::Plain(..) => {
                let (dialect, mut parts) = (self.dialect(), Vec::new());
                for (index, &part) in of.parts.iter().enumerate() {
                    let (mut old, mut new) = (String::new(), String::new());
                    dialect.part(&mut old, value, Shape::Value(id), index);
                    self.recast(&mut new, &old, part);
                    parts.push(new);
                }
                dialect.build(out, id, &parts);
            }
            Kind::Array => {
                put!(out, "_c::recast_each(&{value}, #[inline(always)] |&v0|");
                self.recast(out, "v0", of.parts[0]);
                out.push(')');
            }
            Kind::Unnamed if of.is_empty() => out.push_str("[]"),
            Kind::Unnamed => {
                put!(out, "_c::recast_each(&{value}, #[inline(always)] |&v0| _c::recast(v0))")
            }
            _ => put!(out, "_c::recast_fields({value})"),
        }
    }
}
