//! Gauss-Jordan elimination.

use core::ops::{Div, Mul, Sub};

/// Solves `rows` x = `y` and leaves x in `y`, or gives `None` if the matrix is singular.
///
/// Null generators make the matrix of a product block triangular, and `block` says which block an
/// index is in. A pivot from another would mix in coefficients of an unrelated scale.
pub fn solve<T, Row>(
    rows: &mut [Row],
    y: &mut [T],
    block: impl Fn(usize) -> u64,
    magnitude: impl Fn(&T) -> f64,
) -> Option<()>
where
    T: Clone + Sub<Output = T> + Mul<Output = T> + Div<Output = T>,
    Row: Clone + AsRef<[T]> + AsMut<[T]>,
{
    let len = rows.len();
    for column in 0..len {
        let size = |row: usize| magnitude(&rows[row].as_ref()[column]);
        let best = (column..len)
            .filter(|&row| block(row) == block(column) && size(row) > 0.0)
            .reduce(|best, row| if size(row) > size(best) { row } else { best })?;
        rows.swap(column, best);
        y.swap(column, best);
        let pivot_row = rows[column].clone();
        let pivot = &pivot_row.as_ref()[column..];
        for row in (0..len).filter(|&row| row != column) {
            let entries = &mut rows[row].as_mut()[column..];
            let factor = entries[0].clone() / pivot[0].clone();
            for (entry, above) in entries.iter_mut().zip(pivot).skip(1) {
                *entry = entry.clone() - factor.clone() * above.clone();
            }
            y[row] = y[row].clone() - factor * y[column].clone();
        }
    }
    for (index, row) in rows.iter().enumerate() {
        y[index] = y[index].clone() / row.as_ref()[index].clone();
    }
    Some(())
}

/// Whether a solution of `row` · `y` = 1 stands out from rounding. The terms of that product sum to
/// 1; if their rounding errors can too, the matrix is singular as far as its digits tell.
pub fn is_significant<T>(row: &[T], y: &[T], epsilon: f64, magnitude: impl Fn(&T) -> f64) -> bool {
    let condition: f64 = row.iter().zip(y).map(|(entry, y)| magnitude(entry) * magnitude(y)).sum();
    condition * epsilon * (y.len() as f64) < 1.0
}
