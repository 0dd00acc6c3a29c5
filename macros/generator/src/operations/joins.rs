//! Joins with a point, which keep their digits far from the origin.
//!
//! Let the point be P = w W + p, where the weight w is a constant. A join J of X and P has a part with W, which is its
//! *direction*, and a *moment*. As the product gives it, the moment is a difference of terms in |X| |p|, and can be
//! all rounding error. But J holds P, so it is also the join of P and of the flat at infinity that has this direction.
//! That gives the moment from the direction, with terms in |J| |p|. For points p and q it is p × (q - p), and not p × q.
//!
//! Between two points of one weight, the midpoint stands for P, so that swapping them changes only the sign. Coefficients
//! other than floats keep the plain product: they may not halve, and an integer could overflow sooner.
//!
//! The operator asks only for a `Ring`, so two primitives choose the operands of the moment by the type of the
//! coefficients, and both ways share one program.

use super::deriver::Deriver;
use super::pairs::{Outcome, Pair};
use crate::algebra::{Floats, Number};
use crate::catalog::{Operation, Primitive};
use crate::formula::{FormulaBuilder, Multivector};
use crate::ir::{FunctionId, Polynomial};
use crate::ordered::{Both, IntoVec};
use crate::types::{Type, TypeId};
use chevalley_core::Blade;
use num_traits::Zero;
use std::cmp::Reverse;

/// The point about which a join is worked out.
#[derive(Clone, Copy)]
pub struct Anchor {
    /// The outer product joins vectors, and the regressive product their duals.
    operation: Operation,
    pub is_on_left: bool,
    /// W and w.
    blade: Blade,
    weight: Number,
    /// The generator that W is, or that its dual is.
    generator: Blade,
    /// Whether the other operand is a point of the same weight.
    is_shared: bool,
}

impl Anchor {
    fn is_of_direction(self, blade: Blade) -> bool {
        (blade.0 & self.generator.0 != 0) == (self.operation == Operation::Outer)
    }

    /// The blade of a direction for one of a flat at infinity, and the other way round.
    fn partner(self, blade: Blade) -> Blade {
        Blade(blade.0 ^ self.generator.0)
    }

    fn join<'a>(self, point: &Multivector<'a>, other: &Multivector<'a>) -> Multivector<'a> {
        let [left, right] = if self.is_on_left { [point, other] } else { [other, point] };
        left.product(self.operation, right)
    }

    /// For floats, the flat at infinity that has the `direction`. Other coefficients take that part of the `other` operand.
    fn at_infinity<'a>(
        self,
        formula: &mut FormulaBuilder<'a>,
        direction: &Multivector<'a>,
        other: &Multivector<'a>,
    ) -> Multivector<'a> {
        let (algebra, scale) = (formula.algebra, float_reciprocal(formula, self.weight));
        let own = other.blades().filter(&|it| !self.is_of_direction(it));
        let blades =
            own.union(&direction.blades().iter().map(|blade| self.partner(blade)).collect());
        let terms = blades.iter().map(|blade| {
            let [weight, basis] = [self.blade, blade].both(|it| Multivector::basis(algebra, it));
            let sign = self.join(&weight, &basis).get(self.partner(blade));
            let from_direction = &(&direction.get(self.partner(blade)) * &sign) * &scale;
            (blade, formula.for_floats(Primitive::IfFloat, &from_direction, &other.get(blade)))
        });
        Multivector::new(algebra, terms)
    }

    /// The `point`, or for floats the middle between it and another of its weight.
    fn centre<'a>(
        self,
        formula: &mut FormulaBuilder<'a>,
        point: &Multivector<'a>,
        other: &Multivector<'a>,
    ) -> Multivector<'a> {
        if !self.is_shared {
            return point.clone();
        }
        let (algebra, blades) = (formula.algebra, point.blades().union(&other.blades()));
        let mean = |blade| {
            (
                blade,
                formula.for_floats(Primitive::MeanIfFloat, &other.get(blade), &point.get(blade)),
            )
        };
        Multivector::new(algebra, blades.iter().map(mean))
    }
}

impl<'a> Deriver<'a> {
    /// `None` unless the operation joins a point with something that is not all at infinity.
    pub fn anchor(&self, operation: Operation, operands: [TypeId; 2]) -> Option<Anchor> {
        let dimension = self.algebra.dimension();
        let grade = match operation {
            Operation::Outer => 1,
            Operation::Regressive => dimension as u32 - 1,
            _ => return None,
        };
        let operands = operands.both(|of| &self.types[of]);
        let generator = |blade: Blade| {
            if operation == Operation::Outer { blade } else { blade.dual(dimension).1 }
        };
        // Where there is a null generator, any other constant is a coordinate.
        let is_null = |index: usize| self.algebra.form.entry(index, index).is_zero();
        let is_weight =
            |blade: Blade| generator(blade).indices().all(is_null) || !(0..dimension).any(is_null);
        let [left, right] = operands.both(|of| {
            let constants =
                of.constants.iter().copied().filter(|_| of.blades.all(&|it| it.grade() == grade));
            constants
                .filter(|it| is_weight(it.0))
                .min_by_key(|&(blade, it)| (Reverse(it.to_f64().abs().to_bits()), blade))
        });
        // Whichever way round two points come, the same one is taken.
        let (blade, weight) = left.into_iter().chain(right).min()?;
        let generator = generator(blade);
        let (is_on_left, is_shared) = (left == Some((blade, weight)), left == right);
        let anchor = Anchor { operation, is_on_left, blade, weight, generator, is_shared };
        let other = operands[usize::from(is_on_left)];
        other.blades.iter().any(|blade| anchor.is_of_direction(blade)).then_some(anchor)
    }

    /// The function of an operator, given that of the `plain` product.
    pub fn anchored(&mut self, operation: Operation, plain: FunctionId) -> FunctionId {
        let (function, types) = (&self.functions[plain], self.types);
        let (&[left, right], result) = (&function.parameters[..], function.result) else {
            return plain;
        };
        let Some(anchor) = self.anchor(operation, [left, right]) else { return plain };
        if types[result].fields.iter().all(|field| anchor.is_of_direction(field.blade)) {
            return plain;
        }
        // It is about as long as the product, which has been paid for.
        self.algebra.budget.aside(&mut || {
            let (a, b, mut formula) =
                (self.operand(0, left), self.operand(1, right), self.formula());
            let [join, _] = self.join(&mut formula, anchor, [&a, &b], None, &types[result]);
            self.define_as(&[left, right], formula, &join, result)
        })
    }

    /// This comes after a large algebra has chosen what to offer, so it changes nothing of that.
    pub fn anchor_joins(&mut self, pairs: &mut [Pair]) {
        for (operation, outcome) in pairs.iter_mut().flat_map(|pair| &mut pair.outcomes) {
            if let Outcome::Function(function) = outcome {
                *function = self.anchored(*operation, *function);
            }
        }
    }

    /// The join, and a point that it holds. If the other operand is known to hold a point, that is `held`.
    pub fn join(
        &self,
        formula: &mut FormulaBuilder<'a>,
        anchor: Anchor,
        [a, b]: [&Multivector<'a>; 2],
        held: Option<&Multivector<'a>>,
        result: &Type,
    ) -> [Multivector<'a>; 2] {
        let (algebra, plain) = (self.algebra, a.product(anchor.operation, b));
        let [point, other] = if anchor.is_on_left { [a, b] } else { [b, a] };
        let is_of_direction = |blade: Blade| anchor.is_of_direction(blade);
        // A flat's join with its own point is zero. So the offset from that serves, and the flat's moment drops out.
        let held = held.filter(|_| !other.blades().all(&is_of_direction));
        let from_held = held.map(|it| anchor.join(&formula.name_all(&(point - it)), other));
        let fields = from_held.as_ref().unwrap_or(&plain).part(&is_of_direction).fields(result);
        let fields = fields.iter().map(|field| formula.name(field)).into_vec();
        let direction = Multivector::from_fields(algebra, result, fields).part(&is_of_direction);

        let (at_infinity, point) =
            (anchor.at_infinity(formula, &direction, other), anchor.centre(formula, point, other));
        let blades = plain.blades().filter(&|it| !is_of_direction(it));
        let join = &direction + &anchor.join(&point, &at_infinity).part(&|it| blades.contains(it));
        [if formula.is_code() { formula.same_as(&join, &plain) } else { join }, point]
    }
}

/// 1 / `weight` for floats. The other coefficients may lack that number and never use it, so they get 1.
fn float_reciprocal(formula: &mut FormulaBuilder<'_>, weight: Number) -> Polynomial {
    match weight.is_sign() {
        true => Polynomial::constant(weight),
        false => {
            formula.literal(Floats::of(weight.reciprocal()), &Polynomial::constant(Number::ONE))
        }
    }
}
