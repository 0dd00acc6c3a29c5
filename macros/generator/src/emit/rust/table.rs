//! The table of what each operation does with each pair of types. It is read in `support/src/ops/table.rs`,
//! which describes the entries.

use super::printer::{Printer, path_of};
use crate::catalog::{Operation, Requirement, Rule};
use crate::ir::FunctionId;
use crate::operations::{ByGrades, Outcome, Pair};
use crate::ordered::{Both, IntoVec};
use crate::types::{Kind, TypeId};
use chevalley_core::Sign;

impl Printer<'_> {
    pub(super) fn table_impls(&self, out: &mut String) {
        let types = &self.model.types;
        let (full, nil) = (self.full(), self.name(types.of(Kind::Nil)));
        let count = types.iter().count();
        for (index, (id, _)) in types.iter().enumerate() {
            let (name, place) = (self.name(id), place(index, count));
            put!(
                out,
                "impl<T> _c::Column<_c::PhantomData<{name}>> for {full} {{ type Place = {place}; }}"
            );
            put!(out, "impl<T> _c::Row for {name} {{ type Full = {full}; type Nil = {nil};");
            let pairs: Vec<&Pair> = self.model.pairs_of(id).into_vec();
            for &operation in Operation::ALL {
                put!(out, "type {} = ", operation.row().name);
                tree(out, &pairs, &|out, pair| self.entry(out, pair, operation));
                out.push(';');
            }
            out.push('}');
            for (operation, function) in pairs.into_iter().flat_map(Pair::functions) {
                self.formula_impl(out, operation, function);
            }
        }
    }

    fn formula_impl(&self, out: &mut String, operation: Operation, id: FunctionId) {
        let [left, right] = [0, 1].both(|it| self.name(self.model.functions[id].parameters[it]));
        let (requirement, name) = (self.requirement(id), operation.row().method);
        put!(
            out,
            "impl<T: {requirement}> _c::Formula<{name}, {right}, {}> for {left} {{",
            self.result(id)
        );
        self.trait_method(out, "apply", id);
        out.push_str("}\n");
    }

    fn entry(&self, out: &mut String, pair: &Pair, operation: Operation) {
        let is_number = |of: TypeId| self.model.types[of].kind == Kind::Number;
        let Some(&(_, outcome)) = pair.outcomes.iter().find(|outcome| outcome.0 == operation)
        else {
            return out.push_str("absent");
        };
        match outcome {
            Outcome::Function(id) => {
                let first =
                    pair.outcomes.iter().find(|it| it.1 == outcome).map_or(operation, |it| it.0);
                put!(out, "{}<{}>", first.row().method, self.result(id));
            }
            Outcome::Zero(result) if is_number(result) => out.push_str("zero_number"),
            Outcome::Zero(_) => out.push_str("zero"),
            Outcome::ByGrades(result) if is_number(result) => out.push_str("number_by_grades"),
            Outcome::ByGrades(result) => out.push_str(&self.name(result)),
        }
    }

    pub(super) fn by_grades_impl(&self, out: &mut String, by_grades: &ByGrades) {
        let ByGrades { operation, terms, assemble } = by_grades;
        let requirements = by_grades.functions().map(|id| self.optimized[id].cost.requirement);
        let requirement = path_of(requirements.fold(Requirement::Ring, Requirement::max));
        let (full, result) =
            (self.name(self.model.types.of(Kind::Multivector)), self.result(*assemble));
        put!(
            out,
            "impl<T: {requirement}> _c::ByGrades<{}> for {full} {{ type Output = {result};
                {} fn apply<R: _c::Element, K: _c::Element>(operands: _c::Operands<'_, Self, R, K>) -> {result} {{",
            operation.row().method,
            self.forced_inline(),
        );
        for (grade, terms) in terms.iter().enumerate() {
            put!(out, "let mut v{grade} = _c::Option::None;");
            terms.iter().for_each(|id| put!(out, "operands.add(&mut v{grade}, f{}::<T>);", id.0));
        }
        put!(out, "f{}::<T>(", assemble.0);
        for grade in 0..self.model.functions[*assemble].parameters.len() {
            match operation.rule() {
                Rule::Sum(Sign::Plus) => out.push_str("operands.sum(),"),
                Rule::Sum(Sign::Minus) => out.push_str("operands.difference(),"),
                _ => put!(out, "_c::or_zero(v{grade}),"),
            }
        }
        out.push_str(") } }");
    }
}

/// Nested pairs, with a leaf for each of the `pairs`.
fn tree(out: &mut String, pairs: &[&Pair], leaf: &dyn Fn(&mut String, &Pair)) {
    if let [only] = pairs {
        return leaf(out, only);
    }
    let (front, back) = pairs.split_at(pairs.len() / 2);
    out.push('(');
    tree(out, front, leaf);
    out.push(',');
    tree(out, back, leaf);
    out.push(')');
}

/// The way to one of so many leaves of a [`tree`].
fn place(index: usize, count: usize) -> String {
    match count / 2 {
        0 => "()".to_owned(),
        half if index < half => format!("_c::Front<{}>", place(index, half)),
        half => format!("_c::Back<{}>", place(index - half, count - half)),
    }
}
