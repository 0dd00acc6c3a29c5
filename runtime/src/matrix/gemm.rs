//! Products of float matrices, by the crate that nalgebra and ndarray use too.

#![expect(unsafe_code, reason = "matrixmultiply takes pointers")]

use crate::Complex;
use crate::float::if_float;
use matrixmultiply::CGemmOption::Standard;

/// Given the sizes `[m, k, n]`, sets or adds to the m × n matrix c: c = `factor` a b + `kept` c.
/// All are stored by rows.
pub type MultiplyAdd<T> = fn([usize; 3], [T; 2], &[T], &[T], &mut [T]);

/// `None` unless `T` is a float.
pub fn multiply_add<T: 'static>() -> Option<MultiplyAdd<T>> {
    if_float!(MultiplyAdd = of_f32, of_f64, of_c32, of_c64).copied()
}

/// The same for complex matrices whose entries are each two of the real `T`, with real factors.
pub fn multiply_add_pairs<T: 'static>() -> Option<MultiplyAdd<T>> {
    if_float!(MultiplyAdd = of_f32_pairs, of_f64_pairs, of_c32, of_c64).copied()
}

/// Hands `multiply` the rows of a and c, and their number. If there are threads and enough work, each
/// takes a band.
fn in_bands<T: Send + Sync>(
    [m, k, n]: [usize; 3],
    a: &[T],
    c: &mut [T],
    multiply: impl Fn(usize, &[T], &mut [T]) + Sync,
) {
    /// Waking a thread takes about as long as this many multiplications.
    const SMALLEST_BAND: usize = 1 << 20;
    let most_bands = m.saturating_mul(k).saturating_mul(n) / SMALLEST_BAND;
    if most_bands > 1 {
        #[cfg(feature = "rayon")]
        {
            use rayon::prelude::*;
            let rows = m.div_ceil(most_bands.min(rayon::current_num_threads()));
            let [a_width, c_width] = [a.len() / m, c.len() / m];
            let bands = a.par_chunks(rows * a_width).zip(c.par_chunks_mut(rows * c_width));
            return bands.for_each(|(a, c)| multiply(a.len() / a_width, a, c));
        }
    }
    multiply(m, a, c);
}

macro_rules! safe_wrapper {
    ($name:ident, [$entry:ty; $parts:literal], $gemm:ident($($option:ident),*), |$number:ident| $passed:expr) => {
        fn $name([m, k, n]: [usize; 3], factors: [$entry; 2], a: &[$entry], b: &[$entry], c: &mut [$entry]) {
            let [factor, kept] = factors.map(|$number| $passed);
            in_bands([m, k, n], a, c, |m, a, c| {
                let areas = [m.checked_mul(k), k.checked_mul(n), m.checked_mul(n)];
                assert_eq!(areas, [a.len(), b.len(), c.len()].map(|it| Some(it / $parts)));
                let (a, b, c) = (a.as_ptr().cast(), b.as_ptr().cast(), c.as_mut_ptr().cast());
                // SAFETY: the slices hold exactly these sizes and strides, and `c` is borrowed alone.
                // `Complex` is `repr(C)`, so it has the layout of the pair that matrixmultiply takes.
                unsafe {
                    matrixmultiply::$gemm(
                        $($option,)* m, k, n, factor, a, k as isize, 1, b, n as isize, 1, kept, c, n as isize, 1,
                    );
                }
            });
        }
    };
}

safe_wrapper!(of_f32, [f32; 1], sgemm(), |x| x);
safe_wrapper!(of_f64, [f64; 1], dgemm(), |x| x);
safe_wrapper!(of_c32, [Complex<f32>; 1], cgemm(Standard, Standard), |z| [z.re, z.im]);
safe_wrapper!(of_c64, [Complex<f64>; 1], zgemm(Standard, Standard), |z| [z.re, z.im]);
safe_wrapper!(of_f32_pairs, [f32; 2], cgemm(Standard, Standard), |x| [x, 0.0]);
safe_wrapper!(of_f64_pairs, [f64; 2], zgemm(Standard, Standard), |x| [x, 0.0]);

#[cfg(test)]
mod tests {
    #[cfg(feature = "rayon")]
    #[test]
    fn only_much_work_is_shared_among_threads() {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
        let bands = |k: usize| {
            let count = std::sync::Mutex::new(0);
            pool.install(|| {
                super::in_bands([64, k, 64], &vec![(); 64 * k], &mut [(); 64 * 64], |_, _, _| {
                    *count.lock().unwrap() += 1
                })
            });
            count.into_inner().unwrap()
        };
        assert_eq!([bands(511), bands(512), bands(4096)], [1, 2, 3]);
    }

    /// With the feature `rayon`, the whole is split among threads and a single row is not.
    #[test]
    fn a_large_product_equals_its_rows() {
        let ([m, k, n], mut rng) = ([203, 300, 71], fastrand::Rng::with_seed(1));
        let [a, b, mut whole] =
            [m * k, k * n, m * n].map(|len| Vec::from_iter((0..len).map(|_| rng.f64())));
        let mut rows = whole.clone();
        super::of_f64([m, k, n], [1.0, 1.0], &a, &b, &mut whole);
        for (a, row) in a.chunks(k).zip(rows.chunks_mut(n)) {
            super::of_f64([1, k, n], [1.0, 1.0], a, &b, row);
        }
        assert!(whole.iter().zip(rows).all(|(a, b)| (a - b).abs() <= 4.0 * f64::EPSILON * b));
    }
}
