//! What each operation does with each pair of types.
//!
//! Most pairs span several grades, and a function for each would be most of the compile time. So an operation
//! on those goes grade by grade, through one function for the whole algebra.

use super::deriver::Deriver;
use crate::algebra::{Blades, Sample};
use crate::catalog::{Operation, Rule};
use crate::ir::FunctionId;
use crate::ordered::{Both, IntoVec};
use crate::types::{Kind, TypeId};

pub struct Pair {
    pub operands: [TypeId; 2],
    /// An operation that the pair lacks is left out.
    pub outcomes: Vec<(Operation, Outcome)>,
}

impl Pair {
    /// Each of its functions once, with the first operation that has it.
    pub fn functions(&self) -> Vec<(Operation, FunctionId)> {
        let mut functions: Vec<(Operation, FunctionId)> = Vec::new();
        for &(operation, outcome) in &self.outcomes {
            if let Outcome::Function(id) = outcome
                && functions.iter().all(|function| function.1 != id)
            {
                functions.push((operation, id));
            }
        }
        functions
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Function(FunctionId),
    /// It goes by the operation's [`ByGrades`], and has this type.
    ByGrades(TypeId),
    /// It is always zero, and has this type.
    Zero(TypeId),
}

/// One operation on two multivectors, of which any grades may be known to vanish.
pub struct ByGrades {
    pub operation: Operation,
    /// For a product, the part products in each grade of the result.
    pub terms: Vec<Vec<FunctionId>>,
    /// Puts the grades together.
    pub assemble: FunctionId,
}

impl ByGrades {
    pub fn functions(&self) -> impl Iterator<Item = FunctionId> {
        self.terms.iter().flatten().copied().chain([self.assemble])
    }
}

/// The geometric product runs in lanes, which span grades.
fn can_go_by_grades(operation: Operation) -> bool {
    operation != Operation::Geometric && !matches!(operation.rule(), Rule::Sandwich)
}

impl Deriver<'_> {
    pub fn binary(&mut self, operation: Operation, left: TypeId, right: TypeId) -> FunctionId {
        match operation.rule() {
            Rule::Sum(sign) => self.sum(sign, left, right),
            Rule::Sandwich => self.transform(left, right),
            _ => self.product(operation, left, right),
        }
    }

    /// The operations that a type has as the left operand.
    pub fn operations_of(&mut self, left: TypeId) -> Vec<Operation> {
        let can_transform = self.can_transform(left);
        let exists = |it: &Operation| can_transform || !matches!(it.rule(), Rule::Sandwich);
        Operation::ALL.iter().copied().filter(exists).into_vec()
    }

    /// By their left operands, and then their right ones, in the order of the types.
    pub fn pairs(&mut self) -> Vec<Pair> {
        let mut pairs = Vec::new();
        for (left, _) in self.types.iter() {
            let operations = self.operations_of(left);
            for (right, _) in self.types.iter() {
                let operands = [left, right];
                // Two single grades get functions of their own, which are faster in unoptimized builds.
                let spans_grades = match operands.both(|of| self.parts(of, false)) {
                    [Some(lefts), Some(rights)] => [lefts.len(), rights.len()] != [1, 1],
                    _ => false,
                };
                let outcome =
                    |&operation: &Operation| match spans_grades && can_go_by_grades(operation) {
                        true => {
                            (operation, Outcome::ByGrades(self.type_by_grades(operation, operands)))
                        }
                        false => (operation, self.own_outcome(operation, operands)),
                    };
                pairs.push(Pair { operands, outcomes: operations.iter().map(outcome).into_vec() });
            }
        }
        pairs
    }

    pub fn own_outcome(&mut self, operation: Operation, [left, right]: [TypeId; 2]) -> Outcome {
        if let Rule::ScalarPart = operation.rule()
            && self.operand(0, left).scalar_product(&self.operand(1, right)).is_zero()
        {
            return Outcome::Zero(self.number);
        }
        let function = self.binary(operation, left, right);
        match self.result_of(function) {
            nil if self.types[nil].kind == Kind::Nil => Outcome::Zero(nil),
            _ => Outcome::Function(function),
        }
    }

    fn type_by_grades(&mut self, operation: Operation, [left, right]: [TypeId; 2]) -> TypeId {
        let blades = match operation.rule() {
            Rule::ScalarPart => return self.number,
            Rule::Sum(_) => self.types[left].blades.union(&self.types[right].blades),
            _ => {
                let terms =
                    self.part_products_by(operation, left, right, false).unwrap_or_default();
                terms.iter().fold(Blades::default(), |all, term| all.union(&term.blades))
            }
        };
        self.types.result(&Sample::generic(self.algebra, &blades), false, &[left, right])
    }

    pub fn all_by_grades(&mut self) -> Vec<ByGrades> {
        let operations = Operation::ALL.iter().filter(|&&it| can_go_by_grades(it));
        operations.map(|&it| self.by_grades(it)).into_vec()
    }

    fn by_grades(&mut self, operation: Operation) -> ByGrades {
        let full = self.types.of(Kind::Multivector);
        let (grades, result) = match operation.rule() {
            Rule::ScalarPart => (vec![self.types.of(Kind::Grade(0))], self.number),
            _ => (self.parts(full, false).unwrap_or_default(), full),
        };
        let mut terms = Vec::new();
        if operation.is_product() {
            let all = self.part_products_by(operation, full, full, false).unwrap_or_default();
            let functions = all.iter().map(|term| term.function);
            let of_grade =
                |&grade| functions.clone().filter(|&it| self.result_of(it) == grade).into_vec();
            terms = grades.iter().map(of_grade).into_vec();
        }
        ByGrades { operation, terms, assemble: self.total(&grades, result) }
    }
}
