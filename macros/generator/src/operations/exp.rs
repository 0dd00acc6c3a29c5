//! Exponentials. A bivector B is a sum of commuting planes, and W = B ∧ B / 2 sums their products
//! in pairs.

use super::calls::{CallBuilder, Typed};
use super::deriver::{Deriver, Request};
use crate::algebra::{Blades, Number, Residue, Sample};
use crate::catalog::{Method, Operation, Primitive, Routine};
use crate::formula::{FormulaBuilder, Multivector};
use crate::ir::{FunctionId, Polynomial};
use crate::ordered::{Both, IntoVec};
use crate::types::{Kind, TypeId};

impl<'a> Deriver<'a> {
    pub fn exp(&mut self, of: TypeId) -> FunctionId {
        self.cached(Request::Method(Method::Exp, of), |it| {
            let (x, sample, mut formula) = (it.operand(0, of), it.sample(of), it.formula());
            let is_unit = it.is_bivector(&sample.blades);
            let result = |it: &mut Self| it.types.result(&it.exp_shape(&sample), is_unit, &[of]);
            let Some(exponential) = it.closed_exp(&mut formula, &x, &sample) else {
                return it.iteration(
                    if is_unit { Routine::ExpBivector } else { Routine::ExpSeries },
                    of,
                    result,
                );
            };
            let result = result(it);
            it.define_as(&[of], formula, &exponential, result)
        })
    }

    /// Whether the exponential of a value on these blades is a unit versor.
    pub fn is_bivector(&self, blades: &Blades) -> bool {
        self.algebra.is_symmetric && blades.all(&|it| it.grade() == 2)
    }

    /// What a shader has for [`Routine::ExpBivector`]: a short series of a small part of x, squared again and again.
    /// It squares exp(x) - 1, which keeps the digits of a small x.
    pub fn exp_by_squaring(&mut self) -> FunctionId {
        /// With these, an angle is too large for the series only where `f32` has few digits of it left.
        const HALVINGS: u32 = 16;
        const TERMS: i64 = 5;
        let even = self.types.of(Kind::Even);
        let x = self.operand(0, even);
        let mut affine = |factor: Number, offset: Number| {
            let image =
                x.times(&Polynomial::constant(factor)).plus_number(Polynomial::constant(offset));
            self.define_as(&[even], self.formula(), &image, even)
        };
        let shrink = affine(Number::Ratio(1, 1 << HALVINGS), Number::ZERO);
        let horner: Vec<FunctionId> =
            (2..=TERMS).rev().map(|k| affine(Number::Ratio(1, k), Number::ONE)).into_vec();
        let [plus_one, plus_two] =
            [1, 2].both(|offset| affine(Number::ONE, Number::integer(offset)));
        self.define_calls([even], |calls, [x]| {
            let times = |calls: &mut CallBuilder<'_, 'a>, a: Typed, step: FunctionId, b: Typed| {
                let b = calls.call(step, &[b]);
                let product = calls.times(a, b);
                calls.convert(product, even)
            };
            let small = calls.call(shrink, &[x]);
            let series = horner.iter().fold(small, |tail, &step| times(calls, small, step, tail));
            let excess =
                (0..HALVINGS).fold(series, |excess, _| times(calls, excess, plus_two, excess));
            calls.call(plus_one, &[excess])
        })
    }

    pub fn closed_exp(
        &self,
        formula: &mut FormulaBuilder<'a>,
        x: &Multivector<'a>,
        sample: &Sample<'a>,
    ) -> Option<Multivector<'a>> {
        if self.is_bivector(&sample.blades) {
            self.exp_of_bivector(formula, x)
        } else if sample.is_scalar() {
            let [exponential] = formula.call(Primitive::Exp, &[&x.scalar()]);
            Some(Multivector::number(self.algebra, exponential))
        } else {
            (sample * sample).is_scalar().then(|| exp_of_plane(formula, x))
        }
    }

    /// Which blades of exp(x) vanish or are constant.
    pub fn exp_shape(&self, x: &Sample<'a>) -> Sample<'a> {
        // Only a series that ends has rational sums.
        match x.is_nilpotent() {
            true => x.exp(),
            false => Sample::generic(self.algebra, &x.times(Residue::generic(0)).exp().blades),
        }
    }

    /// The closed form for at most two planes.
    fn exp_of_bivector(
        &self,
        formula: &mut FormulaBuilder<'a>,
        b: &Multivector<'a>,
    ) -> Option<Multivector<'a>> {
        let w = b.product(Operation::Outer, b).times(&Polynomial::constant(Number::HALF));
        let w = formula.name_all(&w);
        if w.terms().is_empty() {
            return Some(exp_of_plane(formula, b));
        }
        if !formula.sample(&b.product(Operation::Outer, &w)).blades.is_empty() {
            return None;
        }
        let (sum, product) =
            (formula.name(&b.scalar_product(b)), formula.name(&w.scalar_product(&w)));
        let [scalar, alpha, beta, gamma] = if !product.is_zero() {
            formula.call(Primitive::ExpTwoPlanes, &[&sum, &product])
        } else if !sum.is_zero() {
            let [c, s, beta] = formula.call(Primitive::ExpScrew, &[&sum]);
            [c, s.clone(), beta, s]
        } else {
            [Number::ONE, Number::ONE, Number::Ratio(1, 3), Number::ONE].map(Polynomial::constant)
        };
        let bw = b.product_part(Operation::Geometric, &formula.name_all(&w.times(&beta)), Some(2));
        Some((&(&b.times(&alpha) + &bw) + &w.times(&gamma)).plus_number(scalar))
    }
}

/// exp(x) = c + s x, where the square of x is a number.
pub(super) fn exp_of_plane<'a>(
    formula: &mut FormulaBuilder<'a>,
    x: &Multivector<'a>,
) -> Multivector<'a> {
    let square = formula.name(&x.scalar_product(x));
    if square.is_zero() {
        return x.plus_number(Polynomial::constant(Number::ONE));
    }
    let [c, s] = formula.call(Primitive::ExpPlane, &[&square]);
    x.times(&s).plus_number(c)
}
