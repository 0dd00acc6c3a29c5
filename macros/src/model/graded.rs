//! Operations on types that are sums of whole grades, derived once for all pairs of them.

use super::algebra::Product;
use super::blades::Blades;
use super::function::FunctionId;
use super::generator::Generator;
use super::interface::Operation;
use super::sample::Sample;
use super::types::{Kind, TypeId};
use chevalley_core::Sign;

/// Two types whose operations go grade by grade.
pub struct GradedPair {
    pub operands: [TypeId; 2],
    pub results: Vec<(Operation, TypeId)>,
}

/// One operation on two multivectors.
pub struct GradedOperation {
    pub operation: Operation,
    /// For a product, the kernels of each grade of the result.
    pub kernels: Vec<Vec<FunctionId>>,
    /// Puts the grades together.
    pub assemble: FunctionId,
}

impl GradedOperation {
    pub fn functions(&self) -> impl Iterator<Item = FunctionId> {
        self.kernels.iter().flatten().copied().chain([self.assemble])
    }
}

impl Operation {
    /// Those that go grade by grade. The geometric product runs in lanes, which span grades.
    pub fn graded() -> impl Iterator<Item = Self> {
        let products = Product::ALL.into_iter().filter(|&product| product != Product::Geometric);
        [Self::Sum(Sign::Plus), Self::Sum(Sign::Minus)]
            .into_iter()
            .chain(products.map(Self::Product))
    }
}

impl Generator<'_> {
    /// Two single grades get functions of their own, which are faster in unoptimized builds.
    pub fn goes_by_grades(&self, operands: [TypeId; 2]) -> bool {
        match operands.map(|of| self.parts(of, false).map(|grades| grades.len())) {
            [Some(left), Some(right)] => [left, right] != [1, 1],
            _ => false,
        }
    }

    pub fn graded_pairs(&mut self) -> Vec<GradedPair> {
        let ids = self.types.iter().map(|(id, _)| id);
        let pairs = ids.clone().flat_map(|left| ids.clone().map(move |right| [left, right]));
        let pairs: Vec<[TypeId; 2]> = pairs.filter(|&pair| self.goes_by_grades(pair)).collect();
        let pair = |operands| {
            let results = Operation::graded().map(|it| (it, self.graded_result(it, operands)));
            GradedPair { operands, results: results.collect() }
        };
        pairs.into_iter().map(pair).collect()
    }

    fn graded_result(&mut self, operation: Operation, [left, right]: [TypeId; 2]) -> TypeId {
        let blades = match operation {
            Operation::Product(product) => {
                let kernels = self.kernels_by(product, left, right, false).unwrap_or_default();
                kernels.iter().fold(Blades::default(), |all, kernel| all | kernel.blades)
            }
            _ => self.types[left].blades | self.types[right].blades,
        };
        self.types.result(&Sample::generic(self.algebra, blades), false, &[left, right])
    }

    pub fn graded_operation(&mut self, operation: Operation) -> GradedOperation {
        let full = self.types.of(Kind::Multivector);
        let mut grades = self.parts(full, false).unwrap_or_default();
        let mut result = full;
        if operation == Operation::Product(Product::Scalar) {
            (grades, result) = (vec![self.types.of(Kind::Grade(0))], self.number);
        }
        let mut kernels = Vec::new();
        if let Operation::Product(product) = operation {
            let all = self.kernels_by(product, full, full, false).unwrap_or_default();
            let functions = all.iter().map(|kernel| kernel.function);
            let of_grade =
                |&grade| functions.clone().filter(|&it| self.result_of(it) == grade).collect();
            kernels = grades.iter().map(of_grade).collect();
        }
        GradedOperation { operation, kernels, assemble: self.total(&grades, result) }
    }
}
