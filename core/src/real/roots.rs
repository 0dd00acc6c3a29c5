//! Square roots, and the roots of quadratics.

use super::reals::Reals;

/// -1 below zero, else 1.
#[inline(always)]
pub fn sign<R: Reals>(x: R::Number) -> R::Number {
    let one = R::constant(1.0);
    R::select(R::is_less(x, R::constant(0.0)), -one, one)
}

/// √|x|.
#[inline(always)]
pub fn root<R: Reals>(x: R::Number) -> R::Number {
    R::sqrt(R::abs(x))
}

/// The `[a, b]` with (±(s + w))^(-1/2) = a + b w, where w² is the number `w_squared` and the sign
/// is that of `s`.
#[inline(always)]
pub fn inverse_root_of_pair<R: Reals>(s: R::Number, w_squared: R::Number) -> [R::Number; 2] {
    let (side, determinant) = (sign::<R>(s), s * s - w_squared);
    let sum = side * s + R::sqrt(determinant);
    let scale = R::inverse_root(determinant) * R::inverse_root(sum + sum);
    [sum * scale, -side * scale]
}

/// Whether two numbers with this sum and product are real, and differ by most of their size.
#[inline(always)]
pub fn are_apart<R: Reals>(sum: R::Number, product: R::Number) -> R::Condition {
    R::is_at_most(R::constant(8.0) * product, sum * sum)
}

/// Of two numbers with this sum and product, the larger in size, and it minus the other.
#[inline(always)]
pub fn major_root<R: Reals>(sum: R::Number, product: R::Number) -> [R::Number; 2] {
    let gap = sign::<R>(sum) * R::sqrt(sum * sum - R::constant(4.0) * product);
    [R::constant(0.5) * (sum + gap), gap]
}
