//! Lists of elements: the basis, its multiplication table, and random ones.

use crate::coefficient::integer;
use crate::{Algebra, Coefficient, Error, Multivector};
use chevalley_core::Blade;
use std::collections::BTreeSet;

/// A multivector takes about the memory of this many terms, before it has any.
const OVERHEAD: u128 = 4;

impl<T: Coefficient> Algebra<T> {
    /// Refuses to make `count` multivectors, if they would take the memory of too many terms.
    pub(crate) fn check_list(&self, count: u128) -> Result<usize, Error> {
        self.check_size(count.saturating_mul(OVERHEAD))
    }

    /// The basis blades, by grade and then alphabetically.
    pub fn basis(&self) -> Result<Vec<Multivector<T>>, Error> {
        self.check_list(1 << self.dimension())?;
        let blades: BTreeSet<Blade> = Blade::all(self.dimension()).collect();
        Ok(blades.into_iter().map(|blade| self.unit_blade(blade)).collect())
    }

    /// `product` of each basis blade, in rows, with each, in columns. Pass [`Multivector::try_mul`]
    /// for the Clifford product. The whole table counts against the term limit.
    pub fn multiplication_table(
        &self,
        product: impl Fn(&Multivector<T>, &Multivector<T>) -> Result<Multivector<T>, Error>,
    ) -> Result<Vec<Vec<Multivector<T>>>, Error> {
        let cells = (1_u128 << self.dimension()).saturating_pow(2);
        let mut size = self.check_list(cells)?;
        let basis = self.basis()?;
        let mut cell = |a, b| {
            let cell = product(a, b)?;
            size = self.check_size(size as u128 + cell.count().saturating_sub(1) as u128)?;
            Ok(cell)
        };
        basis.iter().map(|a| basis.iter().map(|b| cell(a, b)).collect()).collect()
    }

    /// A multivector with this many random blades, or all there are, and coefficients ±1 to ±9. The
    /// same seed gives the same value. In a small characteristic some coefficients vanish.
    pub fn random(&self, seed: u64, terms: usize) -> Result<Multivector<T>, Error> {
        let last = Blade::pseudoscalar(self.dimension()).0;
        let count = self.check_size((terms as u128).min(u128::from(last) + 1))? as u64;
        let mut rng = fastrand::Rng::with_seed(seed);
        // Floyd's sampling draws once for each blade.
        let mut masks = BTreeSet::new();
        for below_last in (0..count).rev() {
            if !masks.insert(rng.u64(..=last - below_last)) {
                masks.insert(last - below_last);
            }
        }
        let term = |mask| {
            let value = rng.i32(1..=9) * if rng.bool() { 1 } else { -1 };
            (Blade(mask), integer(&value.into(), &self.engine().one))
        };
        Ok(Multivector::from_sorted(self, masks.into_iter().map(term).collect()))
    }
}
