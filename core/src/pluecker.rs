//! Plücker coordinates, from section 2 of Li and Wu, "Outer Product Factorization in Clifford Algebra".

use crate::{Blade, Sign};

impl Blade {
    /// Equation 9. Take a blade whose coordinate on `self` is 1. Its factor that has 1 on the
    /// generator `row`, and 0 on the others of `self`, has this signed coordinate on `column`.
    pub fn factor_entry(self, row: usize, column: usize) -> Option<(Sign, Self)> {
        let others = self.without(row);
        let (sign, blade) = Self::generator(column).wedge(others)?;
        Some((sign * Self::generator(row).swaps(others), blade))
    }
}

/// The quadratic relation F of equation 2, among the coordinates of an r-vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Relation {
    /// r - 1 generators.
    pub short: Blade,
    /// r + 1 generators.
    pub long: Blade,
}

impl Relation {
    /// The member of the Ritt-Wu basis about `pivot` that fixes `coordinate`, unless that one is free.
    ///
    /// It expands along the last row that the coordinate lacks. Equation 13 always takes row r, and so
    /// says nothing about a coordinate that holds r.
    pub fn fixing(pivot: Blade, coordinate: Blade) -> Option<Self> {
        let lacking = Blade(pivot.0 & !coordinate.0);
        let row = lacking.last().filter(|_| lacking.grade() > 1)?;
        Some(Self { short: pivot.without(row), long: Blade(coordinate.0 | 1 << row) })
    }

    /// The signed products of two coordinates that sum to zero.
    pub fn terms(self) -> impl Iterator<Item = (Sign, Blade, Blade)> {
        self.long.indices().filter_map(move |index| {
            let (moved, rest) = (Blade::generator(index), self.long.without(index));
            let (sign, first) = self.short.wedge(moved)?;
            Some((sign * moved.swaps(rest), first, rest))
        })
    }
}
