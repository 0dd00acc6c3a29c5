//! Products of two operands.
//!
//! Written out for every pair of types, they would be most of the compile time. So a large one is a
//! sum of *kernels*: the part of one grade in a product of two grades. Most products share theirs
//! with the geometric one.

use super::algebra::Product;
use super::blades::Blades;
use super::chain::Chain;
use super::function::{FunctionId, Local};
use super::generator::{Generator, Request};
use super::sample::Sample;
use super::types::{Kind, TypeId};
use std::rc::Rc;

/// Up to this many pairs of blades, a formula is no longer than the calls that would replace it.
const WRITTEN_OUT: usize = 16;
/// The geometric product is kept whole for longer, as only then can it run in lanes.
const GEOMETRIC_WRITTEN_OUT: usize = 64;

#[derive(Clone, Copy)]
pub struct Kernel {
    pub function: FunctionId,
    /// The blades of its result that do not vanish.
    pub blades: Blades,
}

impl Generator<'_> {
    pub fn product(&mut self, product: Product, left: TypeId, right: TypeId) -> FunctionId {
        self.once(Request::Product(product, left, right), |it| {
            let operands = [left, right];
            let is_geometric = product == Product::Geometric;
            let is_unit = is_geometric && operands.iter().all(|&of| it.types[of].is_unit);
            let number = (product == Product::Scalar).then_some(it.number);

            let pairs = it.types[left].fields.len() * it.types[right].fields.len();
            let is_large = pairs > if is_geometric { GEOMETRIC_WRITTEN_OUT } else { WRITTEN_OUT };
            let Some(kernels) = is_large.then(|| it.kernels(product, left, right)).flatten() else {
                let value = it.operand(0, left).product(product, &it.operand(1, right));
                return match number {
                    Some(number) => it.define_as(&operands, it.draft(), &value, number),
                    None => it.define(&operands, it.draft(), &value, is_unit),
                };
            };
            let blades = kernels.iter().fold(Blades::default(), |all, kernel| all | kernel.blades);
            let result = number.unwrap_or_else(|| {
                it.types.result(&Sample::generic(it.algebra, blades), is_unit, &operands)
            });
            it.chain(operands, |chain, [a, b]| {
                let terms = chain.call_kernels(kernels.iter(), a, b);
                chain.total(&terms, result)
            })
        })
    }

    /// Whether a type is all of some grades, and nothing else.
    pub fn is_graded(&self, of: TypeId) -> bool {
        self.parts(of, false).is_some()
    }

    /// The built-in types, single grades or else `Even` and `Odd`, of which `of` is the sum.
    pub fn parts(&self, of: TypeId, by_parity: bool) -> Option<Vec<TypeId>> {
        let whole = &self.types[of];
        let meets = |&part: &TypeId| whole.blades.meets(self.types[part].blades);
        let parts: Vec<TypeId> = self.all_parts(by_parity).filter(meets).collect();
        let is_sum = whole.constants.is_empty()
            && whole.kind != Kind::Number
            && parts.iter().all(|&part| whole.blades.includes(self.types[part].blades));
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

    /// The kernels whose sum is the product, if the operands can be cut into parts.
    fn kernels(&mut self, product: Product, left: TypeId, right: TypeId) -> Option<Vec<Kernel>> {
        let by_parity = product == Product::Geometric
            && [left, right].iter().all(|&of| self.parts(of, true).is_some());
        self.kernels_by(product, left, right, by_parity)
    }

    pub fn kernels_by(
        &mut self,
        product: Product,
        left: TypeId,
        right: TypeId,
        by_parity: bool,
    ) -> Option<Vec<Kernel>> {
        let (lefts, rights) = (self.parts(left, by_parity)?, self.parts(right, by_parity)?);
        let mut kernels = Vec::new();
        for left in lefts {
            for &right in &rights {
                kernels.extend_from_slice(&self.kernels_of_parts(product, left, right, by_parity));
            }
        }
        Some(kernels)
    }

    fn kernels_of_parts(
        &mut self,
        product: Product,
        left: TypeId,
        right: TypeId,
        by_parity: bool,
    ) -> Rc<[Kernel]> {
        let key = (product, left, right, by_parity);
        if let Some(kernels) = self.kernels.get(&key) {
            return Rc::clone(kernels);
        }
        let value = self.operand(0, left).product(product, &self.operand(1, right));
        let (types, all) = (self.types, value.blades());
        let results: Vec<TypeId> = self.all_parts(by_parity).collect();
        let kernels: Rc<[Kernel]> = (results.into_iter())
            .filter(|&result| all.meets(types[result].blades))
            .map(|result| Kernel {
                function: self.define_as(&[left, right], self.draft(), &value, result),
                blades: all & types[result].blades,
            })
            .collect();
        self.kernels.insert(key, Rc::clone(&kernels));
        kernels
    }
}

impl Chain<'_, '_> {
    fn call_kernels<'k>(
        &mut self,
        kernels: impl Iterator<Item = &'k Kernel>,
        a: Local,
        b: Local,
    ) -> Vec<Local> {
        let call = |kernel: &Kernel| {
            let parameters = &self.generator.functions[kernel.function].parameters;
            let (left, right) = (parameters[0], parameters[1]);
            let arguments = [self.convert(a, left), self.convert(b, right)];
            self.call(kernel.function, &arguments)
        };
        kernels.map(call).collect()
    }

    /// The part of `a * b` in the single grade `result`.
    pub fn grade_of_product(&mut self, a: Local, b: Local, result: TypeId) -> Local {
        let types = self.generator.types;
        let [a, b] = [a, b].map(|x| match self.generator.is_graded(self.type_of(x)) {
            true => x,
            false => self.convert(x, types.parity(types[self.type_of(x)].blades)),
        });
        let (left, right) = (self.type_of(a), self.type_of(b));
        let kernels = self.generator.kernels_by(Product::Geometric, left, right, false);
        let wanted = kernels.iter().flatten().filter(|it| it.blades.meets(types[result].blades));
        let terms = self.call_kernels(wanted, a, b);
        self.total(&terms, result)
    }
}
