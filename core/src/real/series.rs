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
    let term = |k| R::constant(coefficient(k));
    let chain = |first: usize| {
        let last = (terms - 1 - first) / 2;
        (0..last).rev().fold(term(first + 2 * last), |tail, k| term(first + 2 * k) + x * x * tail)
    };
    term(0) + (x * chain(1) + x * x * chain(2))
}
