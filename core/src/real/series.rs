//! Sums of power series.

use super::reals::Reals;

/// How many terms to sum for the precision of `R`.
pub const fn terms<R: Reals>(single: usize, double: usize) -> usize {
    if R::IS_SINGLE { single } else { double }
}

/// The terms after the first go in two chains, which run side by side.
#[inline(always)]
pub fn series<R: Reals>(
    x: R::Number,
    terms: usize,
    coefficient: impl Fn(usize) -> f64,
) -> R::Number {
    R::constant(coefficient(0))
        + (x * chain::<R>(x * x, 1, terms, &coefficient)
            + x * x * chain::<R>(x * x, 2, terms, &coefficient))
}

/// Horner's rule on every other term, from the `first`.
#[inline(always)]
fn chain<R: Reals>(
    square: R::Number,
    first: usize,
    terms: usize,
    coefficient: &impl Fn(usize) -> f64,
) -> R::Number {
    let mut k = first + (terms - 1 - first) / 2 * 2;
    let mut sum = R::constant(coefficient(k));
    while k > first {
        k -= 2;
        sum = R::constant(coefficient(k)) + square * sum;
    }
    sum
}
