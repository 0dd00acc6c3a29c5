//! The coefficients of exponentials and logarithms in one plane, or two that commute.
//!
//! A plane b with b² = λ has exp(b) = c(λ) + s(λ) b, where c(λ) = cosh √λ and s(λ) = sinh √λ / √λ.
//! Both are entire functions of λ, so one formula serves rotations, boosts and translations. Near
//! zero they are summed as series, which keeps their digits and their derivatives.

use super::scalar::sign;
use crate::Real;

/// 1 / k!
const INVERSE_FACTORIALS: [f64; 24] = {
    let (mut table, mut factorial, mut k) = ([1.0; 24], 1.0, 1);
    while k < table.len() {
        factorial *= k as f64;
        table[k] = 1.0 / factorial;
        k += 1;
    }
    table
};

/// How many terms to sum for the precision of `T`.
const fn terms<T: Real>(single: usize, double: usize) -> usize {
    if T::EPSILON > 1E-8 { single } else { double }
}

#[inline(always)]
fn series<T: Real>(x: T, terms: usize, coefficient: impl Fn(usize) -> f64) -> T {
    let term = |k| T::from_f64(coefficient(k));
    (0..terms - 1).rev().fold(term(terms - 1), |tail, k| term(k) + x * tail)
}

/// `[c(λ), s(λ)]`.
#[inline]
pub fn exp_plane<T: Real>(square: T) -> [T; 2] {
    if square.magnitude() <= 1.0 {
        let sum = |odd| series(square, terms::<T>(6, 10), |k| INVERSE_FACTORIALS[2 * k + odd]);
        [sum(0), sum(1)]
    } else if square < T::zero() {
        let angle = (-square).sqrt();
        let (sin, cos) = angle.sin_cos();
        [cos, sin / angle]
    } else {
        let rapidity = square.sqrt();
        let half = T::from_f64(0.5);
        let growth = rapidity.exp();
        let (up, down) = (half * growth, half / growth);
        [up + down, (up - down) / rapidity]
    }
}

/// [`exp_two_planes`] where one plane is null: `[c, s, β]` with exp(B) = c + s B + β B W + s W.
#[inline]
pub fn exp_screw<T: Real>(square: T) -> [T; 3] {
    let [c, s] = exp_plane(square);
    let slope = if square.magnitude() <= 1.0 {
        let difference = |k: usize| INVERSE_FACTORIALS[2 * k + 2] - INVERSE_FACTORIALS[2 * k + 3];
        series(square, terms::<T>(5, 9), difference)
    } else {
        (c - s) / square
    };
    [c, s, slope]
}

/// For B = b₁ + b₂ and W = b₁ b₂, the `[σ, α, β, γ]` with exp(B) = σ + α B + β B W + γ W, from
/// the sum and the product of the planes' squares.
#[inline]
pub fn exp_two_planes<T: Real>(sum: T, product: T) -> [T; 4] {
    let (two, half) = (T::from_f64(2.0), T::from_f64(0.5));
    if sum.magnitude() <= 0.5 && product.magnitude() <= 0.0625 {
        // Horner's rule in B² = sum + 2 W, on numbers of the form p + q W.
        let horner = |odd| {
            (0..terms::<T>(7, 11)).rev().fold((T::zero(), T::zero()), |(p, q), k| {
                let term = T::from_f64(INVERSE_FACTORIALS[2 * k + odd]);
                (term + p * sum + two * q * product, two * p + q * sum)
            })
        };
        let ((scalar, gamma), (alpha, beta)) = (horner(0), horner(1));
        [scalar, alpha, beta, gamma]
    } else if are_apart(sum, product) {
        let (major, gap) = major_root(sum, product);
        let minor = product / major;
        let ([c1, s1], [c2, s2]) = (exp_plane(major), exp_plane(minor));
        let beta = (c1 * s2 - s1 * c2) / gap;
        [c1 * c2, s1 * c2 - beta * minor, beta, s1 * s2]
    } else {
        // The squares are close, equal or complex. Then the two values of B² are real and apart.
        let w = product.sqrt();
        let ([c1, s1], [c2, s2]) = (exp_plane(sum + two * w), exp_plane(sum - two * w));
        [half * (c1 + c2), half * (s1 + s2), half * (s1 - s2) / w, half * (c1 - c2) / w]
    }
}

/// Whether two numbers with this sum and product are real, and differ by most of their size.
#[inline(always)]
pub(super) fn are_apart<T: Real>(sum: T, product: T) -> bool {
    sum * sum >= T::from_f64(8.0) * product
}

/// Of two numbers with this sum and product, the larger in size, and it minus the other.
#[inline(always)]
pub(super) fn major_root<T: Real>(sum: T, product: T) -> (T, T) {
    let gap = sign(sum) * (sum * sum - T::from_f64(4.0) * product).sqrt();
    (T::from_f64(0.5) * (sum + gap), gap)
}

#[inline(always)]
fn is_near_one<T: Real>(scalar: T, square: T) -> bool {
    scalar > T::zero() && square.magnitude() <= 0.0625 * (scalar * scalar).magnitude()
}

/// The g with log(r + b) = g b, for a unit r + b with b² = `square`. NaN if there is no logarithm.
#[inline]
pub fn log_plane<T: Real>(scalar: T, square: T) -> T {
    if is_near_one(scalar, square) {
        let atanh = |k| 1.0 / (2 * k + 1) as f64;
        series(square / (scalar * scalar), terms::<T>(6, 13), atanh) / scalar
    } else if square < T::zero() {
        let sin = (-square).sqrt();
        sin.atan2(scalar) / sin
    } else {
        let sinh = square.sqrt();
        (scalar + sinh).ln() / sinh
    }
}

/// The `[g, h]` with log(r + b + w) = g b + h b w, where w² = 0. h is the derivative of g in r.
#[inline]
pub fn log_screw<T: Real>(scalar: T, square: T) -> [T; 2] {
    let g = log_plane(scalar, square);
    let slope = if is_near_one(scalar, square) {
        let tail = |k| -1.0 / (2 * k + 3) as f64;
        series(square / (scalar * scalar), terms::<T>(6, 13), tail) / (scalar * scalar)
    } else {
        (T::one() - scalar * g) / square
    };
    [g, slope]
}
