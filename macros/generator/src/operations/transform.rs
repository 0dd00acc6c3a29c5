//! The action of a versor: R x R⁻¹ if it is even, V involute(x) V⁻¹ if it is odd, grade by grade.
//!
//! For a unit versor the candidates are (R x) R~, x + 2 \[R, x\] R~ and x + 2 \[R x, R~\], where the bracket is the
//! commutator. The optimizer keeps the cheapest.

use super::calls::{CallBuilder, Typed};
use super::deriver::{Deriver, Request};
use crate::algebra::{Number, Sample};
use crate::catalog::{LinearMap, Operation};
use crate::formula::{FormulaBuilder, Multivector, Relations};
use crate::ir::{FunctionId, Polynomial, Program};
use crate::ordered::{Both, IntoVec};
use crate::types::{Kind, TypeId};
use std::rc::Rc;

/// Up to this many pairs of blades the formula is written out, and beyond it products are called.
const WRITTEN_OUT: usize = 24;
/// A unit versor has cheaper formulas than two products, and they are worth more compile time.
const UNIT_WRITTEN_OUT: usize = 160;
const FEW_BLADES: usize = 16;

/// Candidates to write V x V~. All but the first need V V~ = 1.
#[derive(Clone, Copy)]
pub enum Sandwich {
    /// (V x) V~
    Plain,
    /// x + 2 commutator(V, x) V~
    CommutatorFirst,
    /// x + 2 commutator(V x, V~)
    CommutatorLast,
}

impl Sandwich {
    pub fn all(is_unit: bool) -> &'static [Self] {
        &[Self::Plain, Self::CommutatorFirst, Self::CommutatorLast][..if is_unit { 3 } else { 1 }]
    }
}

impl<'a> Deriver<'a> {
    /// Whether a type holds any versor.
    pub fn can_transform(&mut self, of: TypeId) -> bool {
        self.algebra.is_symmetric && !self.operand(0, of).norm_squared().is_zero()
    }

    pub fn transform(&mut self, versor: TypeId, of: TypeId) -> FunctionId {
        self.cached(Request::Transform(versor, of), |it| {
            let operands = [versor, of];
            let shape = it.transformed_shape(versor, of);
            it.transform_to(it.types.result(&shape, it.types[of].is_unit, &operands), operands)
        })
    }

    /// The `result` holds the `transformed_shape`.
    pub fn transform_to(
        &mut self,
        result: TypeId,
        operands @ [versor, of]: [TypeId; 2],
    ) -> FunctionId {
        let is_unit = self.types[versor].is_unit;
        let pairs = self.types[versor].fields.len() * self.types[of].fields.len();
        let is_large = pairs > if is_unit { UNIT_WRITTEN_OUT } else { WRITTEN_OUT };
        match self.parts(of, false).as_deref() {
            Some(grades @ [_, _, ..]) => self.define_calls(operands, |calls, [v, x]| {
                let images = grades.iter().map(|&grade| {
                    let part = calls.convert(x, grade);
                    let function = calls.deriver.transform(versor, grade);
                    let image = calls.call(function, &[v, part]);
                    calls.convert(image, grade)
                });
                let images: Vec<Typed> = images.into_vec();
                calls.total(&images, result)
            }),
            Some(&[grade]) if is_large && self.types[grade].fields.len() > 1 => {
                self.define_calls(operands, |calls, [v, x]| {
                    let x = calls.convert(x, grade);
                    let image = calls.transform_by_products(v, x);
                    calls.convert(image, result)
                })
            }
            _ => {
                // For a versor with many blades, the other ways are no shorter and slow to derive.
                let candidates = Sandwich::all(
                    is_unit
                        && (!self.algebra.is_large()
                            || self.types[versor].fields.len() <= FEW_BLADES),
                );
                let formulas = candidates.iter().map(|&way| self.sandwich(way, versor, of, result));
                let formulas = formulas.into_vec();
                self.define_any_of(&operands, formulas, result)
            }
        }
    }

    /// Which blades of the image vanish or are constant, given that the receiver is a versor.
    pub fn transformed_shape(&mut self, versor: TypeId, of: TypeId) -> Sample<'a> {
        let (algebra, operand) = (self.algebra, &self.types[of]);
        if self.is_graded(of) {
            return Sample::generic(algebra, &operand.blades);
        }
        let v = self.operand(0, versor);
        let known = self.relations.get(&versor).cloned();
        let relations =
            known.unwrap_or_else(|| Rc::new(Relations::of(&v, self.types[versor].is_unit)));
        if !algebra.budget.is_spent() {
            self.relations.insert(versor, Rc::clone(&relations));
        }
        let halves = self.halves(&v);
        let mut formula = self.formula();
        // The relations are in the versor alone, so the operand is sampled first.
        let x = self
            .operand(1, of)
            .each(|it| Polynomial::constant(Number::sampled(formula.evaluate(it))));
        let mut sampled = Vec::new();
        for grade in 0..=algebra.dimension() as u32 {
            let x = x.grade(grade);
            let images = halves.iter().filter(|_| !x.terms().is_empty()).map(|(half, is_odd)| {
                let x = if *is_odd { x.map(LinearMap::Involute) } else { x.clone() };
                (half * &x).product_part(Operation::Geometric, &half.reverse(), Some(grade))
            });
            for (blade, entry) in images.reduce(|a, b| &a + &b).iter().flat_map(Multivector::terms)
            {
                sampled.push((*blade, formula.evaluate(&relations.reduce(entry))));
            }
        }
        let scale = formula.reciprocal(&relations.reduce(&v.norm_squared()));
        Sample::sum(algebra, sampled.into_iter()).times(formula.evaluate(&scale))
    }

    /// The even and the odd part, where they exist. In a versor, one of them is zero.
    fn halves(&self, v: &Multivector<'a>) -> Vec<(Multivector<'a>, bool)> {
        let halves = [false, true].both(|is_odd| (v.part(&|it| it.is_even() != is_odd), is_odd));
        halves.into_iter().filter(|(half, _)| !half.terms().is_empty()).into_vec()
    }

    fn sandwich(&mut self, way: Sandwich, versor: TypeId, of: TypeId, result: TypeId) -> Program {
        let (v, x) = (self.operand(0, versor), self.operand(1, of));
        let mut formula = self.formula();
        let image = self.sandwich_of(&mut formula, way, &v, &x, self.types[versor].is_unit);
        formula.finish(&image, self.types, result)
    }

    pub fn sandwich_of(
        &self,
        formula: &mut FormulaBuilder<'a>,
        way: Sandwich,
        v: &Multivector<'a>,
        x: &Multivector<'a>,
        is_unit: bool,
    ) -> Multivector<'a> {
        let (halves, dimension) = (self.halves(v), self.algebra.dimension() as u32);
        let scale = match is_unit {
            true => Polynomial::constant(Number::ONE),
            false => formula.reciprocal(&v.norm_squared()),
        };

        // A versor fixes the scalar, and the pseudoscalar up to its parity.
        let mut image = x.grade(0);
        for k in 1..=dimension {
            let part = x.grade(k);
            let moved = match halves[..] {
                _ if part.terms().is_empty() => continue,
                [(_, false)] if k == dimension => part,
                [(_, true)] if k == dimension => part.map(LinearMap::Negate),
                _ => {
                    let sandwiches = halves.iter().map(|(half, is_odd)| match is_odd {
                        true => self.sandwich_grade(
                            formula,
                            way,
                            half,
                            &part.map(LinearMap::Involute),
                            k,
                        ),
                        false => self.sandwich_grade(formula, way, half, &part, k),
                    });
                    let sum = sandwiches.reduce(|a, b| &a + &b).unwrap_or_else(|| part.clone());
                    formula.name_all(&sum).times(&scale)
                }
            };
            image = &image + &moved;
        }
        image
    }

    fn sandwich_grade(
        &self,
        formula: &mut FormulaBuilder<'a>,
        way: Sandwich,
        v: &Multivector<'a>,
        x: &Multivector<'a>,
        k: u32,
    ) -> Multivector<'a> {
        let [first, second] = match way {
            Sandwich::Plain => [Operation::Geometric, Operation::Geometric],
            Sandwich::CommutatorFirst => [Operation::Commutator, Operation::Geometric],
            Sandwich::CommutatorLast => [Operation::Geometric, Operation::Commutator],
        };
        let inner = formula.name_all(&v.product(first, x));
        let outer = inner.product_part(second, &v.reverse(), Some(k));
        match way {
            Sandwich::Plain => outer,
            _ => x + &formula.name_all(&outer).times(&Polynomial::constant(Number::integer(2))),
        }
    }

    /// x / n, by one reciprocal.
    fn scaling_down(&mut self, of: TypeId) -> FunctionId {
        self.cached(Request::ScalingDown(of), |it| {
            let mut formula = it.formula();
            let scale = formula.reciprocal(&it.operand(1, it.number).scalar());
            let scaled = it.operand(0, of).times(&scale);
            it.define_as(&[of, it.number], formula, &scaled, of)
        })
    }
}

impl CallBuilder<'_, '_> {
    /// The image of `x`, which is a single grade.
    fn transform_by_products(&mut self, v: Typed, x: Typed) -> Typed {
        let (types, grade) = (self.deriver.types, x.of);
        let versor = &types[v.of];
        let parity = types.parity(&versor.blades);
        let mut terms = Vec::new();
        for half in self.deriver.parts(parity, true).unwrap_or_default() {
            let v = if half == parity { v } else { self.convert(v, half) };
            let x =
                if types[half].kind == Kind::Odd { self.map(LinearMap::Involute, x) } else { x };
            let (left, right) = (self.times(v, x), self.map(LinearMap::Reverse, v));
            terms.push(self.grade_of_product(left, right, grade));
        }
        let image = self.total(&terms, grade);
        if versor.is_unit {
            return image;
        }
        let norm = self.apply(Deriver::norm_squared, v);
        let scaling = self.deriver.scaling_down(grade);
        self.call(scaling, &[image, norm])
    }
}
