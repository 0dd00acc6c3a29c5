//! How large a value is, for tolerances that are relative to it.

use crate::coefficient::largest;
use crate::{Error, Field, Multivector};
use chevalley_core::Blade;

/// The squares of these are far inside the range of f32.
const SAFE: std::ops::Range<f64> = 1E-6..1E6;

impl<T: Field> Multivector<T> {
    /// Brings the largest coefficient that the norm sees near 1, so that no square leaves the range.
    /// The factor is a power of two, which rounds nothing. Its exponent is returned too.
    pub(crate) fn rescaled(&self) -> Result<(Self, i32), Error> {
        if T::EPSILON == 0.0 {
            return Ok((self.clone(), 0));
        }
        let radical = self.algebra().engine().form.radical();
        let body = self.iter().filter(|(blade, _)| blade.0 & radical.0 == 0);
        let largest = body.map(|(_, it)| it.magnitude()).reduce(f64::max);
        let largest = largest.filter(|_| self.length().is_finite()).ok_or(Error::NoInverse)?;
        // The form may make up for large coefficients, or never let them meet.
        if SAFE.contains(&self.condition(self)?) {
            return Ok((self.clone(), 0));
        }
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

    /// The largest magnitude among the coefficients, or NaN. The other crates of the workspace use it.
    #[doc(hidden)]
    pub fn length(&self) -> f64 {
        largest(self.iter().map(|(_, it)| it))
    }

    /// The scalar part of x y as it would be if no terms cancelled.
    pub(crate) fn condition(&self, y: &Self) -> Result<f64, Error> {
        /// Beyond this many pairs of terms, it counts only each blade times itself.
        const MOST_PAIRS: usize = 1 << 16;
        let algebra = self.algebra();
        if algebra.engine().is_diagonal() || self.count().saturating_mul(y.count()) > MOST_PAIRS {
            let squares: Vec<f64> =
                (0..algebra.dimension()).map(|i| algebra.entry(i, i).magnitude()).collect();
            let term = |(blade, it): (Blade, &T)| {
                Some(
                    blade.indices().fold(self.get(blade)?.magnitude(), |size, i| size * squares[i])
                        * it.magnitude(),
                )
            };
            return Ok(y.iter().filter_map(term).sum());
        }
        let term = |(blade, coefficient): (Blade, &T)| {
            Ok(self.try_scalar_product(&self.algebra().unit_blade(blade))?.magnitude()
                * coefficient.magnitude())
        };
        y.iter().map(term).sum()
    }
}
