//! Branch-free functions of plain numbers.

use crate::{Field, Real};

/// `a / b`.
#[inline(always)]
pub fn quotient<T: Field>(a: T, b: T) -> T {
    a / b
}

/// `1 / x`, but NaN where `x` has overflowed: zero would pass for a result.
#[inline(always)]
#[expect(clippy::eq_op, reason = "x - x is NaN for an infinite x")]
pub fn reciprocal<T: Field>(x: T) -> T {
    if const { T::EPSILON == 0.0 } { T::one() / x } else { (T::one() + (x - x)) / x }
}

/// eˣ.
#[inline(always)]
pub fn exponential<T: Real>(x: T) -> T {
    x.exp()
}

/// -1 below zero, else 1.
#[inline(always)]
pub fn sign<T: Real>(x: T) -> T {
    if x < T::zero() { -T::one() } else { T::one() }
}

/// √|x|.
#[inline(always)]
pub fn root<T: Real>(x: T) -> T {
    if x < T::zero() { -x } else { x }.sqrt()
}

/// 1 / √|x|. Dividing first makes an `x` that has lost digits to underflow non-finite.
#[inline(always)]
pub fn inverse_root<T: Real>(x: T) -> T {
    root(reciprocal(x))
}

/// The `[a, b]` with (±(s + w))^(-1/2) = a + b w, where w² is the number `w_squared` and the sign
/// is that of `s`.
#[inline(always)]
pub fn inverse_root_of_pair<T: Real>(s: T, w_squared: T) -> [T; 2] {
    let determinant = s * s - w_squared;
    let sum = sign(s) * s + determinant.sqrt();
    let scale = inverse_root(determinant) * inverse_root(sum + sum);
    [sum * scale, -sign(s) * scale]
}
