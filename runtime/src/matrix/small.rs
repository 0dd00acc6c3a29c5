//! Products of small real matrices, for which `matrixmultiply` takes as long to prepare as to multiply.

use crate::float::Float;
use crate::wide::widest_fused;

/// The rows and columns of the result that are summed at a time. They fill eight registers.
const ROWS: usize = 4;
const COLUMNS: usize = 8;

/// Sets `c` to `a` times `b`, and tells whether it could. All have `degree` rows and columns.
pub(super) fn multiply<T: Float>(degree: usize, a: &[T], b: &[T], c: &mut [T]) -> bool {
    T::IS_REAL
        && widest_fused(
            #[inline(always)]
            |fuses| {
                match degree {
                    16 if fuses => of_degree::<T, 16>(a, b, c),
                    32 if fuses => of_degree::<T, 32>(a, b, c),
                    64 if fuses => of_degree::<T, 64>(a, b, c),
                    _ => return false,
                }
                true
            },
        )
}

#[inline(always)]
fn of_degree<T: Float, const N: usize>(a: &[T], b: &[T], c: &mut [T]) {
    tally!("matrix products");
    let (a, b, c) = (
        &a.as_chunks::<N>().0[..N],
        &b.as_chunks::<N>().0[..N],
        &mut c.as_chunks_mut::<N>().0[..N],
    );
    for first in (0..N / COLUMNS).map(|it| it * COLUMNS) {
        for (left, out) in a.as_chunks::<ROWS>().0.iter().zip(c.as_chunks_mut::<ROWS>().0) {
            let mut sums = [[T::zero(); COLUMNS]; ROWS];
            for (k, right) in b.iter().enumerate() {
                for row in 0..ROWS {
                    for column in 0..COLUMNS {
                        sums[row][column] =
                            left[row][k].fused(right[first + column], sums[row][column]);
                    }
                }
            }
            for (out, sums) in out.iter_mut().zip(&sums) {
                out[first..first + COLUMNS].copy_from_slice(sums);
            }
        }
    }
}
