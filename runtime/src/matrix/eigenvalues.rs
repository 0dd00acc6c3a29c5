//! The eigenvalues of a complex matrix, by the QR algorithm: section 7.5 of Golub and Van Loan, "Matrix Computations".

use super::Matrix;
use crate::coefficient::largest;
use crate::float::C64;

/// Two or three steps for an eigenvalue are usual, and a defective one takes dozens.
const MOST_STEPS: usize = 120;
/// Every so many steps take another shift, which breaks a cycle.
const PATIENCE: usize = 10;

type Rows = Vec<Vec<C64>>;

impl Matrix<C64> {
    /// Of a square matrix of finite entries, in no order. `None` if the iteration does not settle.
    pub(crate) fn eigenvalues(&self) -> Option<Vec<C64>> {
        // A power of two rounds nothing.
        let scale = 2_f64.powi(largest(&self.entries).log2().clamp(-1022.0, 1022.0) as i32);
        let mut rows: Rows =
            self.rows().map(|row| row.iter().map(|it| it / scale).collect()).collect();
        to_hessenberg(&mut rows);
        let rounding = f64::EPSILON * largest(rows.iter().flatten());

        let (mut found, mut steps): (Vec<C64>, usize) = (Vec::new(), 0);
        while let Some(last) = (rows.len() - found.len()).checked_sub(1) {
            let first = (1..=last).rfind(|&k| rows[k][k - 1].l1_norm() <= rounding).unwrap_or(0);
            if first + 1 >= last {
                match first == last {
                    true => found.push(rows[last][last]),
                    false => found.extend(of_corner(&rows, last)),
                }
                steps = 0;
                continue;
            }
            steps = Some(steps + 1).filter(|&it| it <= MOST_STEPS)?;
            let shift = match steps % PATIENCE {
                0 => rows[last][last] + C64::cis(steps as f64) * rows[last][last - 1].norm(),
                _ => of_corner(&rows, last)[0],
            };
            tally!("QR steps");
            step(&mut rows, first..last + 1, shift);
        }
        Some(found.into_iter().map(|it| it * scale).collect())
    }
}

/// The eigenvalues of the 2 × 2 block that ends at `last`, with the one nearer to its last entry first.
fn of_corner(rows: &Rows, last: usize) -> [C64; 2] {
    let (a, d) = (rows[last - 1][last - 1], rows[last][last]);
    let (mean, half) = ((a + d) / 2.0, (d - a) / 2.0);
    let root = (half * half + rows[last - 1][last] * rows[last][last - 1]).sqrt();
    let root = if (root * half.conj()).re < 0.0 { -root } else { root };
    [mean + root, mean - root]
}

/// A unitary map of two coordinates, which takes a given pair to a multiple of the first.
#[derive(Clone, Copy)]
struct Rotation(C64, C64);

impl Rotation {
    fn clearing(a: C64, b: C64) -> Self {
        let length = a.norm().hypot(b.norm());
        if b == C64::ZERO { Self(C64::ONE, b) } else { Self(a / length, b / length) }
    }

    /// On the rows `k` and `k + 1`, in these columns.
    fn on_rows(self, rows: &mut Rows, k: usize, columns: std::ops::Range<usize>) {
        let (upper, lower) = rows.split_at_mut(k + 1);
        for (a, b) in upper[k][columns.clone()].iter_mut().zip(&mut lower[0][columns]) {
            (*a, *b) = (self.0.conj() * *a + self.1.conj() * *b, self.0 * *b - self.1 * *a);
        }
    }

    /// Its inverse, on the entries `k` and `k + 1` of a row.
    fn on_columns(self, row: &mut [C64], k: usize) {
        let (a, b) = (row[k], row[k + 1]);
        (row[k], row[k + 1]) = (a * self.0 + b * self.1, b * self.0.conj() - a * self.1.conj());
    }
}

/// Clears all below the first diagonal under the main one, and keeps the eigenvalues.
fn to_hessenberg(rows: &mut Rows) {
    let size = rows.len();
    for column in 0..size {
        let clear = |k: usize| {
            let rotation = Rotation::clearing(rows[k][column], rows[k + 1][column]);
            rotation.on_rows(rows, k, column..size);
            rows[k + 1][column] = C64::ZERO;
            (k, rotation)
        };
        let rotations: Vec<(usize, Rotation)> = (column + 1..size - 1).rev().map(clear).collect();
        for row in rows.iter_mut() {
            rotations.iter().for_each(|&(k, rotation)| rotation.on_columns(row, k));
        }
    }
}

/// Factors the block less the shift as Q R, and makes it R Q plus the shift.
fn step(rows: &mut Rows, block: std::ops::Range<usize>, shift: C64) {
    block.clone().for_each(|k| rows[k][k] -= shift);
    let clear = |k: usize| {
        let rotation = Rotation::clearing(rows[k][k], rows[k + 1][k]);
        rotation.on_rows(rows, k, k..block.end);
        rows[k + 1][k] = C64::ZERO;
        (k, rotation)
    };
    let rotations: Vec<(usize, Rotation)> = (block.start..block.end - 1).map(clear).collect();
    for index in block.clone() {
        let reaching = &rotations[(index - block.start).saturating_sub(1)..];
        reaching.iter().for_each(|&(k, rotation)| rotation.on_columns(&mut rows[index], k));
        rows[index][index] += shift;
    }
}
