//! The coefficients of the exponential in one plane, or in two that commute.
//!
//! A plane b with b² = λ has exp(b) = c(λ) + s(λ) b, where c(λ) = cosh √λ and s(λ) = sinh √λ / √λ.
//! Both are entire functions of λ, so one formula serves rotations, boosts and translations. Near
//! zero they are summed as series, which keeps their digits and their derivatives.

use super::reals::{Reals, rarely};
use super::roots::{are_apart, major_root};
use super::series::{series, terms};

/// 1 / k!
pub const INVERSE_FACTORIALS: [f64; 26] = {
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
    choose!(
        R::is_within(square, REACH),
        [every_other_term::<R>(square, 0), every_other_term::<R>(square, 1)],
        exp_large_plane::<R>(square)
    )
}

/// The series of c, or if `odd` is 1 of s.
#[inline(always)]
fn every_other_term<R: Reals>(square: R::Number, odd: usize) -> R::Number {
    series::<R>(square, terms::<R>(7, 12), |k| INVERSE_FACTORIALS[2 * k + odd])
}

#[cold]
fn exp_large_plane<R: Reals>(square: R::Number) -> [R::Number; 2] {
    apart!(choose!(
        R::is_less(square, R::constant(0.0)),
        {
            let angle = R::sqrt(-square);
            let [sin, cos] = R::sin_cos(angle);
            [cos, sin / angle]
        },
        {
            let rapidity = R::sqrt(square);
            let (half, growth) = (R::constant(0.5), R::exp(rapidity));
            let (up, down) = (half * growth, half / growth);
            [up + down, (up - down) / rapidity]
        }
    ))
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
    let count = terms::<R>(7, 12);
    choose!(
        R::both(R::is_within(x, REACH), R::is_within(y, REACH)),
        [
            every_other_term::<R>(x, 1),
            every_other_term::<R>(y, 1),
            series::<R>(x, count, slope_term),
            series::<R>(y, count, slope_term),
        ],
        rarely(move || apart!({
            let ([_, s1, beta1], [_, s2, beta2]) = (exp_screw::<R>(x), exp_screw::<R>(y));
            [s1, s2, beta1, beta2]
        }))
    )
}

/// For B = b₁ + b₂ and W = b₁ b₂, the `[σ, α, β, γ]` with exp(B) = σ + α B + β B W + γ W, from
/// the sum and the product of the planes' squares.
#[inline]
pub fn exp_two_planes<R: Reals>(sum: R::Number, product: R::Number) -> [R::Number; 4] {
    apart!(choose!(
        R::both(R::is_within(sum, 0.5), R::is_within(product, 0.0625)),
        {
            let ([scalar, gamma], [alpha, beta]) =
                (horner::<R>(sum, product, 0), horner::<R>(sum, product, 1));
            [scalar, alpha, beta, gamma]
        },
        choose!(
            are_apart::<R>(sum, product),
            exp_of_apart::<R>(sum, product),
            exp_of_close::<R>(sum, product)
        )
    ))
}

/// Every other term of the series, in B² = sum + 2 W, as the `[p, q]` of p + q W.
#[inline(always)]
fn horner<R: Reals>(sum: R::Number, product: R::Number, odd: usize) -> [R::Number; 2] {
    let (two, mut p, mut q) = (R::constant(2.0), R::constant(0.0), R::constant(0.0));
    for k in (0..terms::<R>(7, 11)).rev() {
        let term = R::constant(INVERSE_FACTORIALS[2 * k + odd]);
        (p, q) = (term + p * sum + two * q * product, two * p + q * sum);
    }
    [p, q]
}

#[inline(always)]
fn exp_of_apart<R: Reals>(sum: R::Number, product: R::Number) -> [R::Number; 4] {
    let [major, gap] = major_root::<R>(sum, product);
    let minor = product / major;
    let ([c1, s1], [c2, s2]) = (exp_plane::<R>(major), exp_plane::<R>(minor));
    let beta = (c1 * s2 - s1 * c2) / gap;
    [c1 * c2, s1 * c2 - beta * minor, beta, s1 * s2]
}

/// The squares are close, equal or complex. Then the two values of B² are real and apart.
#[inline(always)]
fn exp_of_close<R: Reals>(sum: R::Number, product: R::Number) -> [R::Number; 4] {
    let (half, two, w) = (R::constant(0.5), R::constant(2.0), R::sqrt(product));
    let ([c1, s1], [c2, s2]) = (exp_plane::<R>(sum + two * w), exp_plane::<R>(sum - two * w));
    [half * (c1 + c2), half * (s1 + s2), half * (s1 - s2) / w, half * (c1 - c2) / w]
}
