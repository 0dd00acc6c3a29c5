//! The bodies of the user's functions.
//!
//! Inside an invocation each is a private method of `Nil`, since only in the expansion's block can the generated functions be named.
//! Outside, each function holds its own copy of those that it calls.

use super::plain::Held;
use super::printer::Printer;
use crate::fused::{Definition, Fused, MOST_TERMS};
use crate::ir::FunctionId;
use crate::optimize::Cost;
use crate::ordered::IntoVec;

impl Printer<'_> {
    pub(super) fn fused_bodies(&self, out: &mut String) {
        for (index, fused) in self.model.fused.iter().enumerate() {
            put!(out, "impl<T: {}> Nil<T> {{", self.fused_requirement(fused));
            self.fused_body(out, fused.function, &format!("__fused{index}"));
            out.push_str("}\n");
        }
    }

    fn fused_body(&self, out: &mut String, id: FunctionId, head: &str) {
        put!(out, "{} fn {head}(", self.inline(id));
        let names = self.parameters(out, id);
        put!(out, ") -> {} {{", self.result(id));
        self.public_body(out, id, &names.iter().map(String::as_str).into_vec());
        out.push('}');
    }

    /// The inside of a block that computes a function of the variables `v0`, `v1` and so on, outside the module of its types.
    pub fn fused_block(&self, fused: &Fused) -> String {
        let (id, mut out) = (fused.function, String::new());
        let mut is_called = vec![false; id.0 + 1];
        for own in (0..=id.0).rev().map(FunctionId) {
            if is_called[own.0] || own == id {
                self.optimized[own].program.callees().iter().for_each(|it| is_called[it.0] = true);
                if self.is_shared[own.0] {
                    self.shared_function(&mut out, own);
                }
            }
        }
        let (function, dialect) = (&self.model.functions[id], self.dialect());
        let argument = |(index, &of)| {
            dialect.converted(&format!("v{index}"), of, [Held::AsStruct, Held::AsTuple])
        };
        let values = function.parameters.iter().enumerate().map(argument).into_vec().join(",");
        let has_structs = function.parameters.iter().any(|&of| dialect.has_plain_struct(of));
        let lazy = has_structs.then(|| self.call_of_lazy_kernel(&mut out, id, &values));
        let call = lazy.flatten().unwrap_or_else(|| {
            let head = format!("__fused<T: {}>", self.fused_requirement(fused));
            self.fused_body(&mut out, id, &head);
            format!("__fused::<T>({values})")
        });
        out + &dialect.converted(&call, function.result, [Held::AsTuple, Held::AsStruct])
    }

    pub fn fused_requirement(&self, fused: &Fused) -> &'static str {
        self.requirement_from(fused.least_requirement, fused.function)
    }

    pub fn fused_doc(&self, fused: &Fused) -> String {
        let optimized = &self.optimized[fused.function];
        let Cost { operations, primitives, choices, routines, .. } = optimized.cost;
        let mut doc = derivative_doc(&fused.definition);
        put!(
            doc,
            " Additions and multiplications: {}",
            operations.saturating_sub(primitives).saturating_sub(choices)
        );
        if primitives > 0 {
            put!(doc, ". Divisions and real functions: {primitives}");
        }
        if choices > 0 {
            put!(doc, ". Comparisons and choices: {choices}");
        }
        if routines > 0 {
            put!(doc, ". Numerical routines: {routines}");
        }
        match optimized.is_one_formula {
            true => doc + ". It runs as one formula.",
            false if fused.is_traced => {
                doc + ". It runs step by step, as one formula would be no faster."
            }
            false => doc + &format!(". It runs step by step, as it has over {MOST_TERMS} terms."),
        }
    }
}

fn derivative_doc(
    Definition { name, parameter_names, varied, is_hessian, .. }: &Definition,
) -> String {
    let Some((function, _)) = name.rsplit_once('_').filter(|_| !varied.is_empty()) else {
        return String::new();
    };
    let names = varied.iter().map(|&it| parameter_names[it].as_str()).into_vec();
    match is_hessian {
        true => format!(
            " The value of `{function}`, its gradient by `{}`, and the symmetric matrix of its second derivatives.\n\n",
            names.join("` and then `")
        ),
        false => format!(
            " The value of `{function}`, and then its derivatives by `{}`, each as an array of rows.\n\n",
            names.join("`, by `")
        ),
    }
}
