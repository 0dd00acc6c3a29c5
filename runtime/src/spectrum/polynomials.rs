//! Polynomials in one variable, as their coefficients from the constant up.

use crate::Field;

/// The rows of the complex matrices of an algebra, and so the degree of a characteristic polynomial.
pub(super) fn degree(generators: usize) -> u64 {
    1 << generators.div_ceil(2)
}

pub(super) fn times<T: Field>(a: &[T], b: &[T]) -> Vec<T> {
    let mut product = vec![T::zero(); a.len() + b.len() - 1];
    for (shift, factor) in a.iter().enumerate() {
        for (sum, it) in product[shift..].iter_mut().zip(b) {
            *sum = sum.clone() + factor.clone() * it.clone();
        }
    }
    product
}

/// Its degree, less that of what it shares with its derivative. Arithmetic must be exact.
pub(super) fn distinct_roots<T: Field>(mut a: Vec<T>) -> usize {
    let count = a.len();
    let exponents = std::iter::successors(Some(T::one()), |it| Some(it.clone() + T::one()));
    let mut b: Vec<T> = a[1..].iter().zip(exponents).map(|(it, k)| it.clone() * k).collect();
    while let Some(leading) = b.last().cloned() {
        while a.len() >= b.len() {
            let (shift, factor) = (a.len() - b.len(), a[a.len() - 1].clone() / leading.clone());
            a[shift..]
                .iter_mut()
                .zip(&b)
                .for_each(|(sum, it)| *sum = sum.clone() - factor.clone() * it.clone());
            a.truncate(a.iter().rposition(|it| !it.is_zero()).map_or(0, |last| last + 1));
        }
        std::mem::swap(&mut a, &mut b);
    }
    count - a.len()
}
