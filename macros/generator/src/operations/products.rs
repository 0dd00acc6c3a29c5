//! Products of two operands.
//!
//! Written out for every pair of types, they would be most of the compile time. So a large one is a
//! sum of *part products*: what two grades give in one grade. Most products share theirs
//! with the geometric one.

use super::calls::{CallBuilder, Typed};
use super::deriver::{Deriver, PartProduct, Request};
use crate::algebra::{Blades, Sample};
use crate::catalog::{Method, Operation, Rule};
use crate::formula::Multivector;
use crate::ir::FunctionId;
use crate::ordered::{Both, IntoVec};
use crate::types::{Kind, TypeId};
use std::rc::Rc;

/// Up to this many pairs of blades, a formula is no longer than the calls that would replace it.
const WRITTEN_OUT: usize = 16;
/// The geometric product is kept whole for longer, as only then can it run in lanes.
const GEOMETRIC_WRITTEN_OUT: usize = 64;

impl Deriver<'_> {
    pub fn product(&mut self, product: Operation, left: TypeId, right: TypeId) -> FunctionId {
        self.cached(Request::Product(product, left, right), |it| {
            let operands = [left, right];
            let is_geometric = product == Operation::Geometric;
            let is_unit = is_geometric && operands.iter().all(|&of| it.types[of].is_unit);
            let number = matches!(product.rule(), Rule::ScalarPart).then_some(it.number);

            let pairs = it.types[left].fields.len() * it.types[right].fields.len();
            let is_large = pairs > if is_geometric { GEOMETRIC_WRITTEN_OUT } else { WRITTEN_OUT };
            let Some(terms) = is_large.then(|| it.part_products(product, left, right)).flatten()
            else {
                let value = it.operand(0, left).product(product, &it.operand(1, right));
                return match number {
                    Some(number) => it.define_as(&operands, it.formula(), &value, number),
                    None => it.define(&operands, it.formula(), &value, is_unit),
                };
            };
            let blades = terms.iter().fold(Blades::default(), |all, term| all.union(&term.blades));
            let result = number.unwrap_or_else(|| {
                it.types.result(&Sample::generic(it.algebra, &blades), is_unit, &operands)
            });
            it.define_calls(operands, |calls, [a, b]| {
                let results = calls.call_part_products(terms.iter(), a, b);
                calls.total(&results, result)
            })
        })
    }

    pub fn norm_squared(&mut self, of: TypeId) -> FunctionId {
        self.cached(Request::Method(Method::NormSquared, of), |it| {
            let norm = Multivector::number(it.algebra, it.operand(0, of).norm_squared());
            it.define_as(&[of], it.formula(), &norm, it.number)
        })
    }

    /// Whether a type is all of some grades, and nothing else.
    pub fn is_graded(&self, of: TypeId) -> bool {
        self.parts(of, false).is_some()
    }

    /// The built-in types, single grades or else `Even` and `Odd`, of which `of` is the sum.
    pub fn parts(&self, of: TypeId, by_parity: bool) -> Option<Vec<TypeId>> {
        let whole = &self.types[of];
        let meets = |&part: &TypeId| whole.blades.meets(&self.types[part].blades);
        let parts: Vec<TypeId> = self.all_parts(by_parity).filter(meets).into_vec();
        let is_sum = whole.constants.is_empty()
            && whole.kind != Kind::Number
            && !self.algebra.is_large()
            && parts.iter().all(|&part| whole.blades.includes(&self.types[part].blades));
        is_sum.then_some(parts)
    }

    fn all_parts(&self, by_parity: bool) -> impl Iterator<Item = TypeId> {
        let parts = self.types.iter().filter(move |(_, part)| match part.kind {
            Kind::Even | Kind::Odd => by_parity,
            Kind::Grade(_) => !by_parity,
            _ => false,
        });
        parts.map(|(id, _)| id)
    }

    /// The part products whose sum is the product, if the operands can be cut into parts.
    fn part_products(
        &mut self,
        product: Operation,
        left: TypeId,
        right: TypeId,
    ) -> Option<Vec<PartProduct>> {
        let by_parity = product == Operation::Geometric
            && [left, right].iter().all(|&of| self.parts(of, true).is_some());
        self.part_products_by(product, left, right, by_parity)
    }

    pub fn part_products_by(
        &mut self,
        product: Operation,
        left: TypeId,
        right: TypeId,
        by_parity: bool,
    ) -> Option<Vec<PartProduct>> {
        let (lefts, rights) = (self.parts(left, by_parity)?, self.parts(right, by_parity)?);
        let mut terms = Vec::new();
        for left in lefts {
            for &right in &rights {
                terms.extend_from_slice(
                    &self.products_of_two_parts(product, left, right, by_parity),
                );
            }
        }
        Some(terms)
    }

    fn products_of_two_parts(
        &mut self,
        product: Operation,
        left: TypeId,
        right: TypeId,
        by_parity: bool,
    ) -> Rc<[PartProduct]> {
        let key = (product, left, right, by_parity);
        if let Some(terms) = self.part_products.get(&key) {
            return Rc::clone(terms);
        }
        let value = self.operand(0, left).product(product, &self.operand(1, right));
        let (types, all) = (self.types, value.blades());
        let results: Vec<TypeId> = self.all_parts(by_parity).into_vec();
        let terms: Rc<[PartProduct]> = (results.into_iter())
            .filter(|&result| all.meets(&types[result].blades))
            .map(|result| PartProduct {
                function: self.define_as(&[left, right], self.formula(), &value, result),
                blades: all.filter(&|it| types[result].blades.contains(it)),
            })
            .collect();
        self.part_products.insert(key, Rc::clone(&terms));
        terms
    }
}

impl CallBuilder<'_, '_> {
    pub fn times(&mut self, a: Typed, b: Typed) -> Typed {
        let function = self.deriver.product(Operation::Geometric, a.of, b.of);
        self.call(function, &[a, b])
    }

    fn call_part_products<'k>(
        &mut self,
        terms: impl Iterator<Item = &'k PartProduct>,
        a: Typed,
        b: Typed,
    ) -> Vec<Typed> {
        let call = |term: &PartProduct| {
            let parameters = &self.deriver.functions[term.function].parameters;
            let (left, right) = (parameters[0], parameters[1]);
            let arguments = [self.convert(a, left), self.convert(b, right)];
            self.call(term.function, &arguments)
        };
        terms.map(call).into_vec()
    }

    /// The part of `a * b` in the single grade `result`.
    pub fn grade_of_product(&mut self, a: Typed, b: Typed, result: TypeId) -> Typed {
        let types = self.deriver.types;
        let [a, b] = [a, b].both(|x| match self.deriver.is_graded(x.of) {
            true => x,
            false => self.convert(x, types.parity(&types[x.of].blades)),
        });
        let (left, right) = (a.of, b.of);
        let terms = self.deriver.part_products_by(Operation::Geometric, left, right, false);
        let wanted = terms.iter().flatten().filter(|it| it.blades.meets(&types[result].blades));
        let results = self.call_part_products(wanted, a, b);
        self.total(&results, result)
    }
}
