//! Norms, and normalization: (±x x~)^(-1/2) x.

use super::deriver::{Deriver, Request};
use crate::algebra::{Number, Residue};
use crate::catalog::{LinearMap, Method, Primitive, Routine};
use crate::formula::{FormulaBuilder, Value};
use crate::ir::{FunctionId, Monomial};
use crate::types::{Kind, TypeId};

impl<'a> Deriver<'a> {
    pub fn norm(&mut self, of: TypeId) -> FunctionId {
        let mut formula = self.formula();
        let root = formula.root(&self.operand(0, self.number).scalar());
        let root = Value::number(self.algebra, root);
        let root = self.define_as(&[self.number], formula, &root, self.number);
        self.define_calls([of], |calls, [x]| {
            let square = calls.apply(Deriver::norm_squared, x);
            calls.call(root, &[square])
        })
    }

    pub fn normalize(&mut self, of: TypeId) -> FunctionId {
        self.cached(Request::Method(Method::Normalize, of), |it| {
            let (x, mut formula) = (it.operand(0, of), it.formula());
            if let Some(normalized) = it.normalized(&mut formula, &x) {
                return it.define(&[of], formula, &normalized, false);
            }
            // The inverse root is a polynomial in x x~, as generic as its exponential.
            let x = it.sample(of);
            let scale = (&x * &x.map(LinearMap::Reverse)).exp().times(Residue::generic(0));
            let result = it.types.result(&(&scale * &x), false, &[of]);
            let within = it.types.subalgebra(x.blades);
            let iteration = it.routine(Routine::Normalize, [within; 2], &[]);
            it.adapted(iteration, of, result)
        })
    }

    /// The closed form, which exists where x x~ = s + w and the square of w is a number.
    pub fn normalized(&self, formula: &mut FormulaBuilder<'a>, x: &Value<'a>) -> Option<Value<'a>> {
        let sample = formula.sample(x);
        let square = &sample * &sample.map(LinearMap::Reverse);
        let rest = square.plus_number(-square.trace());
        if !(&rest * &rest).is_scalar() {
            return None;
        }

        Some(self.over_root(formula, x, &(x * &x.reverse())))
    }

    /// (±`square`)^(-1/2) x, where `square` is s + w and the square of w is a number.
    pub fn over_root(
        &self,
        formula: &mut FormulaBuilder<'a>,
        x: &Value<'a>,
        square: &Value<'a>,
    ) -> Value<'a> {
        let square = formula.name_all(square);
        let s = formula.name(&square.trace());
        let w = formula.name_all(&square.plus_number(-&s));
        if w.terms().is_empty() {
            return x.times(&formula.inverse_root(&s));
        }
        let w_squared = formula.name(&w.scalar_product(&w));
        let scale = if w_squared.is_zero() {
            // (s + w)^(-1/2) = (1 - w / 2s) / √s
            let root = formula.inverse_root(&s);
            let slope = &root * &formula.reciprocal(&s.scaled(Number::integer(-2)));
            w.times(&formula.name(&slope)).plus_number(root)
        } else {
            let [a, b] = formula.call(Primitive::InverseRootOfPair, &[&s, &w_squared]);
            w.times(&b).plus_number(a)
        };
        &formula.name_all(&scale) * x
    }

    pub fn try_normalize(&mut self, of: TypeId) -> FunctionId {
        let result = self.normalize(of);
        let result = self.result_of(result);
        // The routine scales its values, so neither type may have constants.
        let (from, normalize) = (self.types.span(of), self.normalize(self.types.span(of)));
        let to = self.types.span(self.result_of(normalize));
        let again = self.normalize(to);
        let helpers = [self.adapted(normalize, from, to), self.adapted(again, to, to)];
        let checked = self.routine(Routine::TryNormalize, [from, to], &helpers);
        self.adapted(checked, of, result)
    }

    /// Brings a unit versor that has drifted back to the nearest one.
    pub fn renormalize(&mut self, of: TypeId) -> FunctionId {
        let full = self.types.of(Kind::Multivector);
        let nearest = self.define_calls([of], |calls, [x]| {
            let mut x = calls.apply(Deriver::normalize, x);
            if calls.deriver.algebra.dimension() >= 6 {
                let remove_phase = calls.deriver.routine(Routine::RemovePhase, [full; 2], &[]);
                x = calls.convert(x, full);
                x = calls.call(remove_phase, &[x]);
            }
            calls.convert(x, of)
        });
        // Only a norm in which terms can cancel is ever lost in rounding.
        let is_square = |monomial: Monomial| monomial.pair().is_none_or(|[a, b]| a == b);
        let norm = self.operand(0, of).norm_squared();
        if norm
            .terms()
            .iter()
            .all(|&(monomial, factor)| is_square(monomial) && !factor.is_negative())
        {
            return nearest;
        }
        self.routine(Routine::RenormalizeIfSignificant, [of; 2], &[nearest])
    }

    pub fn try_new(&mut self, unit: TypeId) -> FunctionId {
        let plain = self.types.parity(self.types[unit].blades);
        let try_normalize = self.try_normalize(plain);
        let helpers = [self.adapted(try_normalize, plain, plain), self.norm_squared(plain)];
        self.routine(Routine::TryNew, [plain, unit], &helpers)
    }
}
