//! Inverses over any field, and what is built on them.

use crate::{Error, Field, Multivector};
use chevalley_core::{Blade, Square};
use rustc_hash::FxHashMap;

/// Up to this many unknowns elimination is quick, so a value that is only nearly a versor takes it.
const FEW_UNKNOWNS: usize = 128;

impl<T: Field> Multivector<T> {
    /// The y with x y = 1. It is exact if the coefficients are. With floats it works at any scale,
    /// and refuses a value that is singular as far as its digits tell.
    pub fn inverse(&self) -> Result<Self, Error> {
        self.algebra().refuse_custom()?;
        if T::EPSILON == 0.0 { self.exact_inverse() } else { self.rounded_inverse() }
    }

    /// [`Multivector::inverse`], without the reason for a failure.
    pub fn try_inverse(&self) -> Option<Self> {
        self.inverse().ok()
    }

    /// `self / other`, which is `self * other.inverse()`.
    pub fn try_div(&self, other: &Self) -> Result<Self, Error> {
        self.check_algebra(other)?;
        self.try_mul(&other.inverse()?)
    }

    /// A power that may be negative.
    pub fn powi(&self, exponent: i64) -> Result<Self, Error> {
        if exponent < 0 {
            self.inverse()?.pow(exponent.unsigned_abs())
        } else {
            self.pow(exponent.unsigned_abs())
        }
    }

    /// Acts on each grade of `x`: as R x R⁻¹ if this is even, as V involute(x) V⁻¹ if it is odd.
    /// It must be a versor, a product of invertible vectors.
    pub fn transform(&self, x: &Self) -> Result<Self, Error> {
        self.check_algebra(x)?;
        self.algebra().refuse_custom()?;
        if !self.algebra().is_symmetric() {
            return Err(Error::NotSymmetric);
        }
        let (versor, _) = self.rescaled()?;
        let norm = versor.try_norm_squared()?;
        versor.check_divisor(&versor.try_reverse()?, &norm)?;
        let (even, odd) = (versor.grades(|k| k % 2 == 0), versor.grades(|k| k % 2 == 1));
        let mut image = self.algebra().zero();
        for k in 0..=self.algebra().dimension() {
            let part = x.grade(k);
            for (half, part) in [(&odd, part.involute()), (&even, part)] {
                image =
                    image.try_add(&half.try_mul(&part)?.try_mul(&half.try_reverse()?)?.grade(k))?;
            }
        }
        Ok(image.over(&norm))
    }

    fn over(&self, divisor: &T) -> Self {
        self.each(|coefficient| coefficient / divisor.clone())
    }

    fn as_number(&self) -> Option<T> {
        self.iter().all(|(blade, _)| blade == Blade::SCALAR).then(|| self.coefficient(0))
    }

    /// Multiplies by involutes of itself while that makes it shorter, which needs no division.
    fn exact_inverse(&self) -> Result<Self, Error> {
        let (mut adjugate, mut product) = (self.algebra().one(), self.clone());
        while product.as_number().is_none() {
            let reverse = product.try_reverse()?;
            let flip = product.grade(0).try_sub(&product.grades(|k| k > 0))?;
            let mut best: Option<(Self, Self)> = None;
            for factor in [reverse.involute(), reverse, flip] {
                let Ok(next) = product.try_mul(&factor) else { continue };
                let length = |x: &Self| x.count() - usize::from(!x.coefficient(0).is_zero());
                if length(&next) < length(best.as_ref().map_or(&product, |(_, shortest)| shortest))
                {
                    best = Some((factor, next));
                }
            }
            let Some((factor, next)) = best else {
                return adjugate.try_mul(&product.inverse_by_powers()?);
            };
            (adjugate, product) = (adjugate.try_mul(&factor)?, next);
        }
        let determinant = product.as_number().filter(|it| !it.is_zero()).ok_or(Error::NoInverse)?;
        Ok(adjugate.over(&determinant))
    }

    /// Looks for 1 among the combinations of x, x², x³ and so on. This divides by no integer, so it
    /// holds in any characteristic. The term limit bounds the loop.
    fn inverse_by_powers(&self) -> Result<Self, Error> {
        // Pairs (x y, y) in echelon form: the last blade of each x y is 1, and is in no later one.
        let mut echelon: Vec<(Blade, Self, Self)> = Vec::new();
        let (mut y, mut terms) = (self.algebra().one(), 0);
        loop {
            let mut xy = self.try_mul(&y)?;
            for (pivot, row, preimage) in &echelon {
                let factor = xy.coefficient(pivot.0);
                xy = xy.try_sub(&(row * factor.clone()))?;
                y = y.try_sub(&(preimage * factor))?;
            }
            let (pivot, leading) = xy.iter().last().ok_or(Error::NoInverse)?;
            if pivot == Blade::SCALAR {
                return Ok(y.over(leading));
            }
            terms = self.algebra().check_size((terms + xy.count() + y.count()) as u128)?;
            let (row, preimage) = (xy.over(leading), y.over(leading));
            y = self.try_mul(&preimage)?;
            echelon.push((pivot, row, preimage));
        }
    }

    /// Brings the largest coefficient that the norm sees near 1, so that no square leaves the range.
    /// The factor is a power of two, which rounds nothing. Its exponent is returned too.
    fn rescaled(&self) -> Result<(Self, i32), Error> {
        if T::EPSILON == 0.0 {
            return Ok((self.clone(), 0));
        }
        let radical = self.algebra().engine().form.radical();
        let body = self.iter().filter(|(blade, _)| blade.0 & radical.0 == 0);
        let largest = body.map(|(_, it)| it.magnitude()).reduce(f64::max);
        let largest = largest.filter(|_| self.length().is_finite()).ok_or(Error::NoInverse)?;
        let exponent = -largest.log2().round() as i32;
        Ok((self.times_power_of_two(exponent), exponent))
    }

    /// In two steps, as the power itself may be out of range.
    pub(crate) fn times_power_of_two(&self, exponent: i32) -> Self {
        let two = T::one() + T::one();
        let base = if exponent < 0 { T::one() / two } else { two };
        let count = exponent.unsigned_abs() as usize;
        let [first, second] =
            [count / 2, count.div_ceil(2)].map(|it| num_traits::pow(base.clone(), it));
        self.each(|coefficient| coefficient * first.clone() * second.clone())
    }

    /// The largest magnitude among the coefficients, or NaN.
    fn length(&self) -> f64 {
        self.iter().map(|(_, it)| it.magnitude().abs()).max_by(f64::total_cmp).unwrap_or(0.0)
    }

    fn rounded_inverse(&self) -> Result<Self, Error> {
        let (x, exponent) = self.rescaled()?;
        let found =
            x.inverse_by_involution().unwrap_or_else(|| x.inverse_by_elimination(FEW_UNKNOWNS));
        let inverse = match found {
            Err(Error::TooLarge { .. }) => match x.inverse_of_versor() {
                Some(inverse) => inverse,
                None => x.inverse_by_elimination(self.algebra().term_limit().isqrt())?,
            },
            found => found?,
        };
        Some(inverse.times_power_of_two(exponent))
            .filter(|it| it.length().is_finite())
            .ok_or(Error::NoInverse)
    }

    /// Settles the matter if x times its reverse or its conjugate is exactly a number.
    fn inverse_by_involution(&self) -> Option<Result<Self, Error>> {
        let reverse = self.try_reverse().ok()?;
        [reverse.clone(), reverse.involute()].into_iter().find_map(|adjugate| {
            let norm = self.try_mul(&adjugate).ok()?.as_number()?;
            match self.check_divisor(&adjugate, &norm) {
                Err(Error::OutOfRange) => None,
                checked => Some(checked.map(|()| adjugate.over(&norm))),
            }
        })
    }

    /// Refuses `norm`, the scalar part of x y, if it has overflowed or is lost in rounding.
    fn check_divisor(&self, y: &Self, norm: &T) -> Result<(), Error> {
        let rounding =
            if T::EPSILON == 0.0 { 0.0 } else { 2.0 * T::EPSILON * self.condition(y)? };
        match norm.magnitude() {
            size if !(size + rounding).is_finite() => Err(Error::OutOfRange),
            size if size <= rounding => Err(Error::NoInverse),
            _ => Ok(()),
        }
    }

    /// The reverse over the norm, if x x~ is a number but for rounding.
    fn inverse_of_versor(&self) -> Option<Self> {
        let reverse = self.try_reverse().ok()?;
        let square = self.try_mul(&reverse).ok()?;
        let norm = square.coefficient(0);
        let inverse = reverse.over(&norm);
        let rounding = 4.0 * T::EPSILON * self.condition(&inverse).ok()?;
        let is_number = square.grades(|k| k > 0).length() <= rounding * norm.magnitude();
        (is_number && rounding < T::EPSILON.sqrt()).then_some(inverse)
    }

    /// The scalar part of x y as it would be if no terms cancelled.
    fn condition(&self, y: &Self) -> Result<f64, Error> {
        let term = |(blade, coefficient): (Blade, &T)| {
            Ok(self.try_scalar_product(&self.algebra().unit_blade(blade))?.magnitude()
                * coefficient.magnitude())
        };
        y.iter().map(term).sum()
    }

    /// Solves x y = 1 on the blades that multiplying by x reaches from 1, if there are at most `most`.
    fn inverse_by_elimination(&self, most: usize) -> Result<Self, Error> {
        let algebra = self.algebra();
        let mut blades = vec![Blade::SCALAR];
        let mut places: FxHashMap<u64, usize> = [(0, 0)].into_iter().collect();
        let mut entries: Vec<(usize, usize, T)> = Vec::new();
        let mut column = 0;
        while let Some(&blade) = blades.get(column) {
            for (image, entry) in self.try_mul(&algebra.unit_blade(blade))?.iter() {
                let row = *places.entry(image.0).or_insert(blades.len());
                blades.extend((row == blades.len()).then_some(image));
                entries.push((row, column, entry.clone()));
            }
            if blades.len() > most {
                return Err(Error::TooLarge { what: "unknowns in an inverse", limit: most });
            }
            column += 1;
        }

        let mut rows = vec![vec![T::zero(); blades.len()]; blades.len()];
        entries.into_iter().for_each(|(row, column, entry)| rows[row][column] = entry);
        let (mut inverse, mut swaps) = (rows.clone(), vec![0; rows.len()]);
        let radical = algebra.engine().form.radical();
        Square { rows: &rows, epsilon: T::EPSILON }
            .invert(&mut inverse, &mut swaps, |index| blades[index].0 & radical.0, T::magnitude)
            .ok_or(Error::NoInverse)?;
        let y = inverse.into_iter().map(|mut row| row.swap_remove(0));
        Ok(Self::from_distinct(algebra, blades.into_iter().zip(y).collect()))
    }
}
