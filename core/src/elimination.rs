//! Gauss-Jordan elimination.

use crate::Coefficient;
use core::ops::{Div, Sub};

/// The rows of a square matrix, whose entries round to within `epsilon`.
pub struct Elimination<'a, Row> {
    /// The matrix.
    pub rows: &'a [Row],
    /// The relative rounding error, or 0 if arithmetic is exact.
    pub epsilon: f64,
}

/// What elimination keeps for a row.
#[derive(Clone, Copy)]
pub struct Pivot {
    length: f64,
    swap: usize,
}

impl Pivot {
    /// For the row of a blade of about this length. A null blade counts as 1.
    pub fn new(length: f64) -> Self {
        Self { length: if length.is_normal() { length } else { 1.0 }, swap: 0 }
    }
}

impl<Row> Elimination<'_, Row> {
    /// Turns `inverse`, a copy of the rows, into their inverse. It gives `None` if the matrix is singular as far as its digits tell.
    ///
    /// Null generators make the matrix of a product block triangular, and `block` says which block an
    /// index is in. A pivot from another would mix in coefficients of an unrelated scale. So would
    /// one that ignored the lengths of the blades, which `pivots` holds at the start.
    pub fn invert<T>(
        &self,
        inverse: &mut [Row],
        pivots: &mut [Pivot],
        block: impl Fn(usize) -> u64,
        magnitude: impl Fn(&T) -> f64,
    ) -> Option<()>
    where
        T: Coefficient + Sub<Output = T> + Div<Output = T>,
        Row: Clone + AsRef<[T]> + AsMut<[T]>,
    {
        let len = self.rows.len();
        for column in 0..len {
            let size = |row: usize| pivots[row].length * magnitude(&inverse[row].as_ref()[column]);
            let swap = (column..len)
                .filter(|&row| block(row) == block(column) && size(row) > 0.0)
                .reduce(|best, row| if size(row) > size(best) { row } else { best })?;
            inverse.swap(column, swap);
            pivots.swap(column, swap);
            pivots[column].swap = swap;
            eliminate(inverse, column);
        }
        for (column, &Pivot { swap, .. }) in pivots[..len].iter().enumerate().rev() {
            inverse.iter_mut().for_each(|row| row.as_mut().swap(column, swap));
        }

        // Rounding each entry changes the determinant by at most this share of itself, at any scale.
        let term = |i: usize, j: usize| {
            magnitude(&self.rows[i].as_ref()[j]) * magnitude(&inverse[j].as_ref()[i])
        };
        let condition: f64 = (0..len).flat_map(|i| (0..len).map(move |j| term(i, j))).sum();
        (condition * self.epsilon < 1.0).then_some(())
    }
}

/// Clears a column, and puts the same column of the inverse in its place.
fn eliminate<T, Row>(rows: &mut [Row], column: usize)
where
    T: Coefficient + Sub<Output = T> + Div<Output = T>,
    Row: Clone + AsRef<[T]> + AsMut<[T]>,
{
    let pivot = core::mem::replace(&mut rows[column].as_mut()[column], T::one());
    rows[column].as_mut().iter_mut().for_each(|entry| *entry = entry.clone() / pivot.clone());
    let pivot_row = rows[column].clone();
    for (_, row) in rows.iter_mut().enumerate().filter(|&(index, _)| index != column) {
        let factor = core::mem::replace(&mut row.as_mut()[column], T::zero());
        for (entry, above) in row.as_mut().iter_mut().zip(pivot_row.as_ref()) {
            *entry = entry.clone() - factor.clone() * above.clone();
        }
    }
}
