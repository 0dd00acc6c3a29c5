//! Inverses with exact coefficients.

use crate::coefficient::view;
use crate::{Error, Field, Multivector, Symbolic};
use chevalley_core::Blade;
use chevalley_core::involution::{Involution, Involutive, steps_from};

/// With more terms than this, and at least a quarter of all, inverting a matrix is the quickest way.
const FEW_TERMS: usize = 16;

impl<T: Field> Multivector<T> {
    pub(super) fn exact_inverse(&self) -> Result<Self, Error> {
        let is_dense =
            self.count() > FEW_TERMS && self.count().ilog2() + 2 >= self.generators().grade();
        // Elimination divides at every step, which costs rational functions too much.
        if is_dense && view::<Symbolic>(&T::zero()).is_none() {
            match self.inverse_by_matrices() {
                Err(Error::NoRoot(_) | Error::NoHalf | Error::TooLarge { .. }) => {}
                settled => return settled,
            }
        }
        self.inverse_by_involutes()
    }

    /// Multiplies by involutes of itself while that makes it shorter, which needs no division.
    fn inverse_by_involutes(&self) -> Result<Self, Error> {
        let (mut adjugate, mut product) = (self.algebra().one(), self.clone());
        while product.as_number().is_none() {
            let all = [Involution::Conjugate, Involution::Reverse, Involution::Flip];
            let best = steps_from(&product, &all).into_iter().next();
            let Some(step) = best.filter(|it| it.product.excess() < product.excess()) else {
                return adjugate.try_mul(&product.inverse_by_powers()?);
            };
            (adjugate, product) = (adjugate.try_mul(&step.factor)?, step.product);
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
}
