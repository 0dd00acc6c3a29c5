//! The functions of plain numbers that formulas call. All but the elementary ones are written in
//! `chevalley_core::real`, which shaders get them from too.

use crate::{Field, Real};
use chevalley_core::real::{self, Reals};
use core::marker::PhantomData;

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

/// |x|.
#[inline(always)]
pub fn abs<T: Real>(x: T) -> T {
    if x < T::zero() { -x } else { x }
}

/// As `f32::min`, it passes over a NaN.
#[inline(always)]
pub fn min<T: Real>(a: T, b: T) -> T {
    if b < a || a.partial_cmp(&a).is_none() { b } else { a }
}

/// As `f32::max`, it passes over a NaN.
#[inline(always)]
pub fn max<T: Real>(a: T, b: T) -> T {
    -min(-a, -b)
}

/// The real functions on coefficients `T`.
pub(super) struct Plain<T>(PhantomData<T>);

/// Defines each function by its expression, where `T` is the coefficient.
macro_rules! inlined {
    ($($visibility:vis fn $name:ident $(<$generic:ident>)? ($($input:ident: $of:ty),*) -> $result:ty = $value:expr;)*) => {$(
        #[doc(hidden)]
        #[inline(always)]
        $visibility fn $name $(<$generic: Real>)? ($($input: $of),*) -> $result {
            $value
        }
    )*};
}

impl<T: Real> Reals for Plain<T> {
    type Number = T;
    type Condition = bool;
    const IS_SINGLE: bool = T::EPSILON > 1E-8;

    inlined! {
        fn constant(value: f64) -> T = T::from_f64(value);
        fn abs(x: T) -> T = abs(x);
        fn sqrt(x: T) -> T = x.sqrt();
        fn inverse_root(x: T) -> T = inverse_root(x);
        fn exp(x: T) -> T = x.exp();
        fn ln(x: T) -> T = x.ln();
        fn sin_cos(x: T) -> [T; 2] = sin_cos(x);
        fn atan2(y: T, x: T) -> T = y.atan2(x);
        fn is_less(a: T, b: T) -> bool = a < b;
        fn is_at_most(a: T, b: T) -> bool = a <= b;
        fn is_within(x: T, limit: f64) -> bool = x.magnitude() <= limit;
        fn both(a: bool, b: bool) -> bool = a && b;
    }

    #[inline(always)]
    fn choose<const N: usize>(
        condition: bool,
        then: impl Fn() -> [T; N],
        otherwise: impl Fn() -> [T; N],
    ) -> [T; N] {
        if condition { then() } else { otherwise() }
    }
}

inlined! {
    pub fn sqrt<T>(x: T) -> T = x.sqrt();
    // Dividing first makes an `x` that has lost digits to underflow non-finite.
    pub fn inverse_root<T>(x: T) -> T = root(reciprocal(x));
    pub fn exp<T>(x: T) -> T = x.exp();
    pub fn ln<T>(x: T) -> T = x.ln();
    pub fn sin_cos<T>(x: T) -> [T; 2] = x.sin_cos().into();
    pub fn atan2<T>(y: T, x: T) -> T = y.atan2(x);

    pub fn sign<T>(x: T) -> T = real::sign::<Plain<T>>(x);
    pub fn root<T>(x: T) -> T = real::root::<Plain<T>>(x);
    pub fn inverse_root_of_pair<T>(s: T, w_squared: T) -> [T; 2] = real::inverse_root_of_pair::<Plain<T>>(s, w_squared);
    pub fn exp_plane<T>(square: T) -> [T; 2] = real::exp_plane::<Plain<T>>(square);
    pub fn exp_screw<T>(square: T) -> [T; 3] = real::exp_screw::<Plain<T>>(square);
    pub fn exp_two_screws<T>(x: T, y: T) -> [T; 4] = real::exp_two_screws::<Plain<T>>(x, y);
    pub fn exp_two_planes<T>(sum: T, product: T) -> [T; 4] = real::exp_two_planes::<Plain<T>>(sum, product);
    pub fn log_plane<T>(scalar: T, square: T) -> T = real::log_plane::<Plain<T>>(scalar, square);
    pub fn log_screw<T>(scalar: T, square: T) -> [T; 2] = real::log_screw::<Plain<T>>(scalar, square);

    pub(super) fn are_apart<T>(sum: T, product: T) -> bool = real::are_apart::<Plain<T>>(sum, product);
    pub(super) fn major_root<T>(sum: T, product: T) -> [T; 2] = real::major_root::<Plain<T>>(sum, product);
}
