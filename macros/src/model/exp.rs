//! Exponentials. A bivector B is a sum of commuting planes, and W = B ∧ B / 2 sums their products
//! in pairs.

use super::algebra::Product;
use super::chain::{Chain, Routine};
use super::draft::Draft;
use super::function::{FunctionId, Local};
use super::generator::{Generator, Request};
use super::number::{Bound, Number};
use super::polynomial::Polynomial;
use super::residue::Residue;
use super::sample::Sample;
use super::types::{Kind, TypeId};
use super::value::Value;

/// The routine for three planes. It looks at its value to choose a route, which a shader cannot.
pub const EXP_BIVECTOR: &str = "exp_bivector";

impl<'a> Generator<'a> {
    pub fn exp(&mut self, of: TypeId) -> FunctionId {
        self.once(Request::Named("exp", of), |it| {
            let (x, sample, mut draft) = (it.operand(0, of), it.sample(of), it.draft());
            let is_unit = it.algebra.is_symmetric && it.algebra.grade(2).includes(sample.blades);
            let result = it.types.result(&it.exp_shape(&sample), is_unit, &[of]);
            if let Some(exponential) = it.closed_exp(&mut draft, &x, &sample) {
                return it.define_as(&[of], draft, &exponential, result);
            }
            let name = if is_unit { EXP_BIVECTOR } else { "exp_series" };
            let routine = Routine::total(name, Bound::Real, it.types.subalgebra(sample.blades));
            let routine = it.routine(routine);
            it.adapted(routine, of, result)
        })
    }

    /// What a shader has for that routine: a short series of a small part of x, squared again and again.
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
            self.define_as(&[even], self.draft(), &image, even)
        };
        let shrink = affine(Number::Ratio(1, 1 << HALVINGS), Number::ZERO);
        let horner: Vec<FunctionId> =
            (2..=TERMS).rev().map(|k| affine(Number::Ratio(1, k), Number::ONE)).collect();
        let [plus_one, plus_two] =
            [1, 2].map(|offset| affine(Number::ONE, Number::integer(offset)));
        self.chain([even], |chain, [x]| {
            let times = |chain: &mut Chain<'_, 'a>, a: Local, step: FunctionId, b: Local| {
                let b = chain.call(step, &[b]);
                let product = chain.times(a, b);
                chain.convert(product, even)
            };
            let small = chain.call(shrink, &[x]);
            let series = horner.iter().fold(small, |tail, &step| times(chain, small, step, tail));
            let excess =
                (0..HALVINGS).fold(series, |excess, _| times(chain, excess, plus_two, excess));
            chain.call(plus_one, &[excess])
        })
    }

    pub fn closed_exp(
        &self,
        draft: &mut Draft<'a>,
        x: &Value<'a>,
        sample: &Sample<'a>,
    ) -> Option<Value<'a>> {
        if self.algebra.is_symmetric && self.algebra.grade(2).includes(sample.blades) {
            self.exp_of_bivector(draft, x)
        } else if sample.is_scalar() {
            let [exponential] = draft.call("exponential", &[&x.scalar()]);
            Some(Value::number(self.algebra, exponential))
        } else {
            (sample * sample).is_scalar().then(|| exp_of_plane(draft, x))
        }
    }

    /// Which blades of exp(x) vanish or are constant.
    pub fn exp_shape(&self, x: &Sample<'a>) -> Sample<'a> {
        // Only a series that ends has rational sums.
        match x.is_nilpotent() {
            true => x.exp(),
            false => Sample::generic(self.algebra, x.times(Residue::generic(0)).exp().blades),
        }
    }

    /// The closed form for at most two planes.
    fn exp_of_bivector(&self, draft: &mut Draft<'a>, b: &Value<'a>) -> Option<Value<'a>> {
        let w = b.product(Product::Outer, b).times(&Polynomial::constant(Number::HALF));
        let w = draft.bind(&w);
        if w.terms().is_empty() {
            return Some(exp_of_plane(draft, b));
        }
        if !draft.sample(&b.product(Product::Outer, &w)).blades.is_empty() {
            return None;
        }
        let (sum, product) = (draft.name(&b.scalar_product(b)), draft.name(&w.scalar_product(&w)));
        let [scalar, alpha, beta, gamma] = if !product.is_zero() {
            draft.call("exp_two_planes", &[&sum, &product])
        } else if !sum.is_zero() {
            let [c, s, beta] = draft.call("exp_screw", &[&sum]);
            [c, s.clone(), beta, s]
        } else {
            [Number::ONE, Number::ONE, Number::Ratio(1, 3), Number::ONE].map(Polynomial::constant)
        };
        let bw =
            b.product_part(Product::Geometric, &draft.bind(&w.times(&beta)), self.algebra.grade(2));
        Some((&(&b.times(&alpha) + &bw) + &w.times(&gamma)).plus_number(scalar))
    }
}

/// exp(x) = c + s x, where the square of x is a number.
fn exp_of_plane<'a>(draft: &mut Draft<'a>, x: &Value<'a>) -> Value<'a> {
    let square = draft.name(&x.scalar_product(x));
    if square.is_zero() {
        return x.plus_number(Polynomial::constant(Number::ONE));
    }
    let [c, s] = draft.call("exp_plane", &[&square]);
    x.times(&s).plus_number(c)
}
