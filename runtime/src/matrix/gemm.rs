//! Products of float matrices, by the kernels that nalgebra and ndarray use too.

#![expect(unsafe_code, reason = "matrixmultiply takes pointers")]

use crate::Complex;
use matrixmultiply::CGemmOption::Standard;

/// Given the sizes `[m, k, n]`, sets or adds to the m × n matrix c: c = `factor` a b + `kept` c.
/// All are stored by rows.
pub type Kernel<T> = fn([usize; 3], [T; 2], &[T], &[T], &mut [T]);

macro_rules! kernel {
    ($name:ident, $entry:ty, $gemm:ident($($option:ident),*), |$number:ident| $passed:expr) => {
        pub fn $name([m, k, n]: [usize; 3], factors: [$entry; 2], a: &[$entry], b: &[$entry], c: &mut [$entry]) {
            let areas = [m.checked_mul(k), k.checked_mul(n), m.checked_mul(n)];
            assert_eq!(areas, [a.len(), b.len(), c.len()].map(Some));
            let [factor, kept] = factors.map(|$number| $passed);
            let (a, b, c) = (a.as_ptr().cast(), b.as_ptr().cast(), c.as_mut_ptr().cast());
            // SAFETY: the slices hold exactly these sizes and strides, and `c` is borrowed alone.
            // `Complex` is `repr(C)`, so it has the layout of the pair that the kernel takes.
            unsafe {
                matrixmultiply::$gemm(
                    $($option,)* m, k, n, factor, a, k as isize, 1, b, n as isize, 1, kept, c, n as isize, 1,
                );
            }
        }
    };
}

kernel!(of_f32, f32, sgemm(), |x| x);
kernel!(of_f64, f64, dgemm(), |x| x);
kernel!(of_c32, Complex<f32>, cgemm(Standard, Standard), |z| [z.re, z.im]);
kernel!(of_c64, Complex<f64>, zgemm(Standard, Standard), |z| [z.re, z.im]);
