//! A formula's value at one generic point, modulo a prime.
//!
//! A polynomial of degree d that is not zero vanishes there with a chance of d in 2⁶¹ (Schwartz and
//! Zippel). So a sample tells which blades vanish or are constant, even for a formula that is far
//! too large to expand.

use super::blades::{Blades, PerBlade};
use super::residue::Residue;
use super::tables::Algebra;
use crate::catalog::{LinearMap, Operation};
use crate::ordered::IntoVec;
use chevalley_core::Blade;
use chevalley_core::involution::{Involution, Involutive};
use std::ops::Mul;

#[derive(Clone)]
pub struct Sample<'a> {
    pub algebra: &'a Algebra,
    coefficients: PerBlade<Residue>,
    /// The blades that do not vanish.
    pub blades: Blades,
}

impl<'a> Sample<'a> {
    pub fn sum(algebra: &'a Algebra, terms: impl Iterator<Item = (Blade, Residue)>) -> Self {
        let mut coefficients = PerBlade::all(Residue::ZERO);
        let touched = terms.map(|(blade, term)| {
            coefficients[blade] = coefficients[blade] + term;
            blade
        });
        let touched: Blades = touched.collect();
        let blades = touched.iter().filter(|&blade| !coefficients[blade].is_zero());
        Self { algebra, blades: blades.collect(), coefficients }
    }

    /// Any value on these blades, unrelated to the operands.
    pub fn generic(algebra: &'a Algebra, blades: Blades) -> Self {
        Self::sum(algebra, blades.iter().map(|blade| (blade, Residue::generic(1 << 32 | blade.0))))
    }

    pub fn one(algebra: &'a Algebra) -> Self {
        Self::sum(algebra, [(Blade::SCALAR, Residue::ONE)].into_iter())
    }

    pub fn get(&self, blade: Blade) -> Residue {
        self.coefficients[blade]
    }

    fn terms(&self) -> impl Iterator<Item = (Blade, Residue)> {
        self.blades.iter().map(|blade| (blade, self.get(blade)))
    }

    pub fn is_scalar(&self) -> bool {
        Blades::SCALAR.includes(self.blades)
    }

    pub fn trace(&self) -> Residue {
        let trace = |blade: Blade| self.algebra.traces[blade.0 as usize].residue();
        self.terms().fold(Residue::ZERO, |sum, (blade, value)| sum + value * trace(blade))
    }

    pub fn times(&self, factor: Residue) -> Self {
        Self::sum(self.algebra, self.terms().map(|(blade, value)| (blade, value * factor)))
    }

    pub fn plus_number(&self, number: Residue) -> Self {
        Self::sum(self.algebra, self.terms().chain([(Blade::SCALAR, number)]))
    }

    pub fn map(&self, map: LinearMap) -> Self {
        let images = self.terms().flat_map(|(blade, value)| {
            let image = self.algebra.map(map, blade).into_iter();
            image.map(move |(blade, factor)| (blade, value * factor.residue()))
        });
        Self::sum(self.algebra, images)
    }

    /// The inverse, by the recurrence of Faddeev and LeVerrier: Shirokov, "On computing the
    /// determinant, other characteristic polynomial coefficients, and inverse in Clifford algebras
    /// of arbitrary dimension".
    pub fn inverse(&self) -> Option<Self> {
        let degree = self.degree();
        let adjugate = (1..degree).fold(Self::one(self.algebra), |adjugate, k| {
            let next = self * &adjugate;
            next.plus_number(-(next.trace() * Residue::of(degree) * Residue::of(k).inverse()))
        });
        let determinant = (self * &adjugate).trace();
        (!determinant.is_zero()).then(|| adjugate.times(determinant.inverse()))
    }

    /// As much of the exponential series as shows every blade that it reaches.
    pub fn exp(&self) -> Self {
        (1..self.degree()).rev().fold(Self::one(self.algebra), |tail, k| {
            (self * &tail).times(Residue::of(k).inverse()).plus_number(Residue::ONE)
        })
    }

    pub fn is_nilpotent(&self) -> bool {
        let squarings = self.degree().ilog2();
        (0..squarings).fold(self.clone(), |power, _| &power * &power).blades.is_empty()
    }

    /// The degree of the characteristic polynomial.
    fn degree(&self) -> i64 {
        1 << self.algebra.dimension().div_ceil(2)
    }
}

impl<'a> Mul for &Sample<'a> {
    type Output = Sample<'a>;

    fn mul(self, other: Self) -> Sample<'a> {
        let mut sums = PerBlade::all(Residue::ZERO);
        let right: Vec<(Blade, Residue)> = other.terms().into_vec();
        for (a, left) in self.terms() {
            let row = self.algebra.row(Operation::Geometric, a.0 as usize);
            for &(b, right) in &right {
                for entry in &row[b.0 as usize] {
                    let sum = &mut sums[entry.blade];
                    *sum = *sum + left * right * entry.residue;
                }
            }
        }
        Sample::sum(self.algebra, Blade::all(self.algebra.dimension()).map(|it| (it, sums[it])))
    }
}

impl Involutive for Sample<'_> {
    fn image(&self, involution: Involution) -> Option<Self> {
        Some(self.map(involution.into()))
    }

    fn multiplied(&self, other: &Self) -> Option<Self> {
        Some(self * other)
    }

    fn excess(&self) -> usize {
        (self.blades - Blades::SCALAR).iter().count()
    }
}
