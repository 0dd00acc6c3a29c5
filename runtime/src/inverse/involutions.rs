//! The runtime's side of inverses by involutions.

use crate::{Field, Multivector};
use chevalley_core::involution::{Involution, Involutive};

/// A step that passes a limit is not taken.
#[doc(hidden)]
impl<T: Field> Involutive for Multivector<T> {
    fn image(&self, involution: Involution) -> Option<Self> {
        match involution {
            Involution::Reverse => self.try_reverse().ok(),
            Involution::Conjugate => Some(self.try_reverse().ok()?.involute()),
            Involution::Flip => self.grade(0).try_sub(&self.grades(|k| k > 0)).ok(),
        }
    }

    fn multiplied(&self, other: &Self) -> Option<Self> {
        self.try_mul(other).ok()
    }

    fn excess(&self) -> usize {
        self.iter().filter(|(blade, _)| blade.grade() > 0).count()
    }
}
