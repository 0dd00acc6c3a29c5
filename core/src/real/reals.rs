//! What the real functions are made of.

use core::ops::{Add, Div, Mul, Neg, Sub};

/// Arithmetic, the elementary functions and choices, on one kind of number.
pub trait Reals {
    /// A real number.
    type Number: Copy
        + Add<Output = Self::Number>
        + Sub<Output = Self::Number>
        + Mul<Output = Self::Number>
        + Div<Output = Self::Number>
        + Neg<Output = Self::Number>;
    /// The result of a comparison.
    type Condition: Copy;
    /// Whether series may end at the precision of `f32`.
    const IS_SINGLE: bool;

    /// The nearest number.
    fn constant(value: f64) -> Self::Number;
    /// |x|.
    fn abs(x: Self::Number) -> Self::Number;
    /// √x.
    fn sqrt(x: Self::Number) -> Self::Number;
    /// 1 / √|x|.
    fn inverse_root(x: Self::Number) -> Self::Number;
    /// eˣ.
    fn exp(x: Self::Number) -> Self::Number;
    /// ln x.
    fn ln(x: Self::Number) -> Self::Number;
    /// `[sin x, cos x]`.
    fn sin_cos(x: Self::Number) -> [Self::Number; 2];
    /// The angle of the point (x, y).
    fn atan2(y: Self::Number, x: Self::Number) -> Self::Number;

    /// a < b.
    fn is_less(a: Self::Number, b: Self::Number) -> Self::Condition;
    /// a ≤ b.
    fn is_at_most(a: Self::Number, b: Self::Number) -> Self::Condition;
    /// |x| ≤ `limit`.
    fn is_within(x: Self::Number, limit: f64) -> Self::Condition;
    /// a and b.
    fn both(a: Self::Condition, b: Self::Condition) -> Self::Condition;
    /// The results of one side. Nothing of the other reaches them, not even a NaN.
    fn choose<const N: usize>(
        condition: Self::Condition,
        then: impl Fn() -> [Self::Number; N],
        otherwise: impl Fn() -> [Self::Number; N],
    ) -> [Self::Number; N];
}

/// Keeps the code and the registers of `work` out of the usual path.
#[cold]
#[inline(never)]
pub fn rarely<Output>(work: impl FnOnce() -> Output) -> Output {
    work()
}
