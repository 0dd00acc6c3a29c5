//! Inverses over any field, and what is built on them.

mod by_images;
mod by_matrices;
mod exact;
mod involutions;
mod rounded;

use crate::{Error, Field, Multivector};
use chevalley_core::Blade;

impl<T: Field> Multivector<T> {
    /// The y with x y = 1. It is exact if the coefficients are. With floats it works at any scale,
    /// and refuses a value that is singular as far as its digits tell.
    pub fn inverse(&self) -> Result<Self, Error> {
        self.algebra().refuse_custom()?;
        if T::EPSILON == 0.0 { self.exact_inverse() } else { self.rounded_inverse() }
    }

    /// `self / other`, which is `self * other.inverse()`. Dividing by a number rounds only once.
    pub fn try_div(&self, other: &Self) -> Result<Self, Error> {
        self.check_algebra(other)?;
        self.algebra().refuse_custom()?;
        match other.as_number() {
            Some(number) if number.is_zero() => Err(Error::DivisionByZero),
            Some(number) => Ok(self.over(&number)),
            None => self.try_mul(&other.inverse()?),
        }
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
        self.algebra().check_symmetric()?;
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

    pub(crate) fn over(&self, divisor: &T) -> Self {
        self.each(|coefficient| coefficient / divisor.clone())
    }

    pub(crate) fn as_number(&self) -> Option<T> {
        self.iter().all(|(blade, _)| blade == Blade::SCALAR).then(|| self.coefficient(0))
    }
}
