//! Multivectors whose coefficients are polynomials, and the one loop behind every product.

use crate::algebra::{Algebra, Blades, Number, PerBlade};
use crate::catalog::{LinearMap, Operation};
use crate::ir::{Monomial, Polynomial, Source, Term};
use crate::ordered::{Both, IntoVec, sort_by_key};
use crate::types::{Field, Type};
use chevalley_core::Blade;
use std::ops::{Add, Mul, Sub};

#[derive(Clone)]
pub struct Multivector<'a> {
    algebra: &'a Algebra,
    /// The blades that do not vanish, in the order of their masks.
    terms: Vec<(Blade, Polynomial)>,
}

impl<'a> Multivector<'a> {
    /// Each blade comes at most once.
    pub fn new(algebra: &'a Algebra, terms: impl Iterator<Item = (Blade, Polynomial)>) -> Self {
        let mut terms: Vec<_> = terms.filter(|(_, coefficient)| !coefficient.is_zero()).into_vec();
        sort_by_key(&mut terms, |term| term.0.0);
        Self { algebra, terms }
    }

    pub fn number(algebra: &'a Algebra, coefficient: Polynomial) -> Self {
        Self::new(algebra, [(Blade::SCALAR, coefficient)].into_iter())
    }

    pub fn basis(algebra: &'a Algebra, blade: Blade) -> Self {
        Self::new(algebra, [(blade, Polynomial::constant(Number::ONE))].into_iter())
    }

    /// The value that has 1 in this field.
    pub fn of_field(algebra: &'a Algebra, field: &Field) -> Self {
        Self::basis(algebra, field.blade)
            .times(&Polynomial::constant(field.sign.apply(Number::ONE)))
    }

    /// Any value of a type, passed as the operand at this position.
    pub fn operand(algebra: &'a Algebra, operand: usize, of: &Type) -> Self {
        let variable = |field| Polynomial::variable(Source::Field { operand, field });
        Self::from_fields(algebra, of, (0..of.fields.len()).map(variable).into_vec())
    }

    /// The value of a type whose fields are these.
    pub fn from_fields(algebra: &'a Algebra, of: &Type, fields: Vec<Polynomial>) -> Self {
        let fields =
            of.fields.iter().zip(fields).map(|(it, field)| (it.blade, it.sign.apply(field)));
        let constants = of.constants.iter().map(|&(blade, c)| (blade, Polynomial::constant(c)));
        Self::new(algebra, fields.chain(constants))
    }

    /// What a type would store of it.
    pub fn fields(&self, of: &Type) -> Vec<Polynomial> {
        of.fields.iter().map(|field| field.sign.apply(self.get(field.blade))).into_vec()
    }

    pub fn terms(&self) -> &[(Blade, Polynomial)] {
        &self.terms
    }

    pub fn blades(&self) -> Blades {
        self.terms.iter().map(|&(blade, _)| blade).collect()
    }

    pub fn get(&self, blade: Blade) -> Polynomial {
        let found = self.terms.binary_search_by(|(known, _)| known.0.cmp(&blade.0));
        found.map_or(Polynomial::ZERO, |index| self.terms[index].1.clone())
    }

    pub fn scalar(&self) -> Polynomial {
        self.get(Blade::SCALAR)
    }

    /// The scalar part, or what takes its role when the form is not symmetric.
    pub fn trace(&self) -> Polynomial {
        (self + &self.map(LinearMap::Flip)).scalar().scaled(Number::HALF)
    }

    pub fn each(&self, mut f: impl FnMut(&Polynomial) -> Polynomial) -> Self {
        Self::new(self.algebra, self.terms.iter().map(|(blade, term)| (*blade, f(term))))
    }

    pub fn times(&self, factor: &Polynomial) -> Self {
        self.each(|coefficient| coefficient * factor)
    }

    pub fn plus_number(&self, number: Polynomial) -> Self {
        self + &Self::number(self.algebra, number)
    }

    /// Drops the other blades.
    pub fn part(&self, keeps: &dyn Fn(Blade) -> bool) -> Self {
        let kept = self.terms.iter().filter(|(blade, _)| keeps(*blade));
        Self { algebra: self.algebra, terms: kept.cloned().into_vec() }
    }

    pub fn grade(&self, k: u32) -> Self {
        self.part(&|it| it.grade() == k)
    }

    pub fn reverse(&self) -> Self {
        self.map(LinearMap::Reverse)
    }

    pub fn map(&self, map: LinearMap) -> Self {
        let mut sums = Sums::new(self.algebra);
        for (blade, coefficient) in &self.terms {
            for (image, factor) in self.algebra.map(map, *blade) {
                let scaled = |&(monomial, value): &(Monomial, Number)| (monomial, value * factor);
                sums.of(image).extend(coefficient.terms().iter().map(scaled));
            }
        }
        sums.finish()
    }

    /// One `grade` of a product, or all of it.
    pub fn product_part(&self, product: Operation, other: &Self, grade: Option<u32>) -> Self {
        let (algebra, mut sums) = (self.algebra, Sums::new(self.algebra));
        let (left, right, is_large) = (&self.terms[..], &other.terms[..], algebra.is_large());
        let [lefts, rights] =
            [left, right].both(|terms| terms.iter().map(|term| term.0).into_vec());
        if product != Operation::Geometric
            || grade.is_some()
            || algebra.can_multiply(left.len() * right.len())
        {
            algebra.for_each_term((product, grade), [&lefts, &rights], &mut |i, j, entry| {
                let (a, b) = (&left[i].1, &right[j].1);
                if !is_large || algebra.budget.spend(a.terms().len() * b.terms().len() - 1) {
                    a.multiply_into(b, entry.factor, sums.of(entry.blade));
                }
            });
        }
        sums.finish()
    }

    pub fn product(&self, product: Operation, other: &Self) -> Self {
        self.product_part(product, other, None)
    }

    pub fn scalar_product(&self, other: &Self) -> Polynomial {
        self.product(Operation::ScalarProduct, other).scalar()
    }

    pub fn norm_squared(&self) -> Polynomial {
        self.scalar_product(&self.reverse())
    }
}

/// The terms gathered for each blade so far.
struct Sums<'a> {
    algebra: &'a Algebra,
    /// One more than each blade's place in `terms`, or zero.
    indices: PerBlade<u32>,
    terms: Vec<(Blade, Vec<Term>)>,
}

impl<'a> Sums<'a> {
    fn new(algebra: &'a Algebra) -> Self {
        Self { algebra, indices: PerBlade::all(0), terms: Vec::new() }
    }

    fn of(&mut self, blade: Blade) -> &mut Vec<Term> {
        let place = &mut self.indices[blade];
        if *place == 0 {
            self.terms.push((blade, Vec::new()));
            *place = self.terms.len() as u32;
        }
        &mut self.terms[*place as usize - 1].1
    }

    fn finish(self) -> Multivector<'a> {
        let sums = self.terms.into_iter().map(|(blade, terms)| (blade, Polynomial::sum(terms)));
        Multivector::new(self.algebra, sums)
    }
}

impl<'a> Add for &Multivector<'a> {
    type Output = Multivector<'a>;

    fn add(self, other: Self) -> Multivector<'a> {
        let mut sums = Sums::new(self.algebra);
        for (blade, coefficient) in self.terms.iter().chain(&other.terms) {
            sums.of(*blade).extend_from_slice(coefficient.terms());
        }
        sums.finish()
    }
}

impl<'a> Sub for &Multivector<'a> {
    type Output = Multivector<'a>;

    fn sub(self, other: Self) -> Multivector<'a> {
        self.add(&other.map(LinearMap::Negate))
    }
}

impl<'a> Mul for &Multivector<'a> {
    type Output = Multivector<'a>;

    fn mul(self, other: Self) -> Multivector<'a> {
        self.product(Operation::Geometric, other)
    }
}
