//! The coefficients of the exponential in one plane, or in two that commute.
//!
//! A plane b with b² = λ has exp(b) = c(λ) + s(λ) b, where c(λ) = cosh √λ and s(λ) = sinh √λ / √λ.
//! Both are entire functions of λ, so one formula serves rotations, boosts and translations. Near
//! zero they are summed as series, which keeps their digits and their derivatives.

use super::reals::{Reals, rarely};
use super::roots::{are_apart, major_root};
use super::series::{series, terms};

/// 1 / k!
const INVERSE_FACTORIALS: [f64; 26] = {
    let (mut table, mut factorial, mut k) = ([1.0; 26], 1.0, 1);
    while k < table.len() {
        factorial *= k as f64;
        table[k] = 1.0 / factorial;
        k += 1;
    }
    table
};

/// The series reach past (π/2)², so the shorter way between two rotors needs no sine.
const REACH: f64 = 2.5;

/// `[c(λ), s(λ)]`.
#[inline(always)]
pub fn exp_plane<R: Reals>(square: R::Number) -> [R::Number; 2] {
    let sum = |odd| series::<R>(square, terms::<R>(7, 12), |k| INVERSE_FACTORIALS[2 * k + odd]);
    choose!(R::is_within(square, REACH), [sum(0), sum(1)], exp_large_plane::<R>(square))
}

#[cold]
fn exp_large_plane<R: Reals>(square: R::Number) -> [R::Number; 2] {
    let turn = || {
        let angle = R::sqrt(-square);
        let [sin, cos] = R::sin_cos(angle);
        [cos, sin / angle]
    };
    let boost = || {
        let rapidity = R::sqrt(square);
        let (half, growth) = (R::constant(0.5), R::exp(rapidity));
        let (up, down) = (half * growth, half / growth);
        [up + down, (up - down) / rapidity]
    };
    R::choose(R::is_less(square, R::constant(0.0)), turn, boost)
}

#[inline(always)]
fn slope_term(k: usize) -> f64 {
    INVERSE_FACTORIALS[2 * k + 2] - INVERSE_FACTORIALS[2 * k + 3]
}

/// [`exp_two_planes`] where one plane is null: `[c, s, β]` with exp(B) = c + s B + β B W + s W.
#[inline(always)]
pub fn exp_screw<R: Reals>(square: R::Number) -> [R::Number; 3] {
    let [c, s] = exp_plane::<R>(square);
    let [slope] = choose!(
        R::is_within(square, REACH),
        [series::<R>(square, terms::<R>(6, 11), slope_term)],
        [(c - s) / square],
    );
    [c, s, slope]
}

/// The s of [`exp_screw`] for two squares, and then their β. Under one branch the four series share lanes.
#[inline(always)]
pub fn exp_two_screws<R: Reals>(x: R::Number, y: R::Number) -> [R::Number; 4] {
    let s = |at| series::<R>(at, terms::<R>(7, 12), |k| INVERSE_FACTORIALS[2 * k + 1]);
    let beta = |at| series::<R>(at, terms::<R>(7, 12), slope_term);
    let one_by_one = move || {
        let ([_, s1, beta1], [_, s2, beta2]) = (exp_screw::<R>(x), exp_screw::<R>(y));
        [s1, s2, beta1, beta2]
    };
    let are_small = R::both(R::is_within(x, REACH), R::is_within(y, REACH));
    choose!(are_small, [s(x), s(y), beta(x), beta(y)], rarely(one_by_one))
}

/// For B = b₁ + b₂ and W = b₁ b₂, the `[σ, α, β, γ]` with exp(B) = σ + α B + β B W + γ W, from
/// the sum and the product of the planes' squares.
#[inline]
pub fn exp_two_planes<R: Reals>(sum: R::Number, product: R::Number) -> [R::Number; 4] {
    let (zero, half, two) = (R::constant(0.0), R::constant(0.5), R::constant(2.0));
    // Horner's rule in B² = sum + 2 W, on numbers of the form p + q W.
    let small = || {
        let horner = |odd| {
            (0..terms::<R>(7, 11)).rev().fold((zero, zero), |(p, q), k| {
                let term = R::constant(INVERSE_FACTORIALS[2 * k + odd]);
                (term + p * sum + two * q * product, two * p + q * sum)
            })
        };
        let ((scalar, gamma), (alpha, beta)) = (horner(0), horner(1));
        [scalar, alpha, beta, gamma]
    };
    let apart = || {
        let [major, gap] = major_root::<R>(sum, product);
        let minor = product / major;
        let ([c1, s1], [c2, s2]) = (exp_plane::<R>(major), exp_plane::<R>(minor));
        let beta = (c1 * s2 - s1 * c2) / gap;
        [c1 * c2, s1 * c2 - beta * minor, beta, s1 * s2]
    };
    // The squares are close, equal or complex. Then the two values of B² are real and apart.
    let close = || {
        let w = R::sqrt(product);
        let ([c1, s1], [c2, s2]) = (exp_plane::<R>(sum + two * w), exp_plane::<R>(sum - two * w));
        [half * (c1 + c2), half * (s1 + s2), half * (s1 - s2) / w, half * (c1 - c2) / w]
    };
    let is_small = R::both(R::is_within(sum, 0.5), R::is_within(product, 0.0625));
    R::choose(is_small, small, || R::choose(are_apart::<R>(sum, product), apart, close))
}
