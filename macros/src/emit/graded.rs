//! The impls that the `graded` module of `chevalley` turns into operations.

use super::bodies::FORCED_INLINE;
use super::operators::our_trait;
use super::{Printer, path_of};
use crate::model::{Bound, GradedOperation, GradedPair, Kind, Operation, Product};
use chevalley_core::Sign;

impl Printer<'_> {
    pub(super) fn graded_impls(&self, out: &mut String) {
        self.model.graded_pairs.iter().for_each(|pair| self.result_types(out, pair));
        self.model.graded_operations.iter().for_each(|operation| self.by_grades(out, operation));
    }

    fn result_types(&self, out: &mut String, pair: &GradedPair) {
        let [left, right] = pair.operands.map(|of| self.name(of));
        put!(out, "#[doc(hidden)] impl<T> _c::Graded<_c::PhantomData<{right}>> for {left} {{");
        for &(operation, result) in &pair.results {
            let name = match operation {
                Operation::Sum(Sign::Plus) => "Sum",
                Operation::Sum(Sign::Minus) | Operation::Product(Product::Scalar) => continue,
                _ => our_trait(operation).0,
            };
            put!(out, "type {name} = {};", self.name(result));
        }
        out.push('}');
    }

    fn by_grades(&self, out: &mut String, graded: &GradedOperation) {
        let bound = graded.functions().map(|id| self.codes[id].bound).fold(Bound::Ring, Bound::max);
        let full = self.name(self.model.types.of(Kind::Multivector));
        let (bound, result) = (path_of(bound), self.result(graded.assemble));
        put!(
            out,
            "#[doc(hidden)] impl<T: {bound}> _c::ByGrades<{:?}> for {full} {{ type Output = {result};
                {FORCED_INLINE} fn apply<R: _c::Element, K: _c::Element>(operands: _c::Operands<'_, Self, R, K>) -> {result} {{",
            symbol(graded.operation),
        );
        for (grade, kernels) in graded.kernels.iter().enumerate() {
            put!(out, "let mut v{grade} = _c::Option::None;");
            kernels.iter().for_each(|id| put!(out, "operands.add(&mut v{grade}, f{}::<T>);", id.0));
        }
        put!(out, "f{}::<T>(", graded.assemble.0);
        for grade in 0..self.model.functions[graded.assemble].parameters.len() {
            match graded.operation {
                Operation::Sum(Sign::Plus) => out.push_str("operands.sum(),"),
                Operation::Sum(Sign::Minus) => out.push_str("operands.difference(),"),
                _ => put!(out, "_c::or_zero(v{grade}),"),
            }
        }
        out.push_str(") } }");
    }
}

fn symbol(operation: Operation) -> char {
    match operation {
        Operation::Sum(Sign::Plus) => '+',
        Operation::Sum(Sign::Minus) => '-',
        Operation::Product(Product::Outer) => '^',
        Operation::Product(Product::Regressive) => '&',
        Operation::Product(Product::Inner) => '|',
        Operation::Product(Product::LeftContraction) => '⌋',
        Operation::Product(Product::RightContraction) => '⌊',
        Operation::Product(Product::Commutator) => '×',
        Operation::Product(Product::Scalar | Product::Geometric) | Operation::Transform => '*',
    }
}
