//! The real functions that [`Real`] lacks. Floats take libm's, and other types a formula in those that it has.

use super::primitives::{abs, exp_plane, max};
use crate::Real;
use crate::coefficient::cast;

/// Each has the body for `f32` and `f64`, where `Float` is that type, and then the body for the rest.
macro_rules! elementary {
    ($($(#[$doc:meta])* $name:ident($($x:ident),*) = $float:expr, else $other:expr;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name<T: Real>($($x: T),*) -> T {
            elementary!(@on f32: $($x),* => $float);
            elementary!(@on f64: $($x),* => $float);
            $other
        }
    )*};
    (@on $float:ident: $($x:ident),* => $body:expr) => {
        if let ($(Some($x),)*) = ($(cast::<T, $float>($x),)*) {
            #[allow(dead_code, reason = "core has some of them")]
            type Float = libm::Libm<$float>;
            if let Some(result) = cast::<$float, T>($body) {
                return result;
            }
        }
    };
}

elementary! {
    /// The tangent.
    tan(x) = Float::tan(x), else {
        let (sin, cos) = x.sin_cos();
        sin / cos
    };
    /// The inverse of the sine.
    asin(x) = Float::asin(x), else x.atan2(other_leg(x));
    /// The inverse of the cosine.
    acos(x) = Float::acos(x), else other_leg(x).atan2(x);
    /// The hyperbolic sine.
    sinh(x) = Float::sinh(x), else x * exp_plane(x * x)[1];
    /// The hyperbolic cosine.
    cosh(x) = Float::cosh(x), else exp_plane(x * x)[0];
    /// A real power. A negative base needs a whole exponent.
    powf(x, y) = Float::pow(x, y), else power(x, y);
    /// √(x² + y²), also where the squares would overflow.
    hypot(x, y) = Float::hypot(x, y), else {
        let scale = if x.is_zero() && y.is_zero() { return x + y } else { max(abs(x), abs(y)) };
        let (x, y) = (x / scale, y / scale);
        scale * (x * x + y * y).sqrt()
    };
    /// The size of `x` with the sign of `y`.
    copysign(x, y) = x.copysign(y), else if y < T::zero() { -abs(x) } else { abs(x) };
    /// 1 or -1, but NaN for NaN.
    signum(x) = x.signum(), else if x.partial_cmp(&x).is_none() { x } else { copysign(T::one(), x) };
}

/// The nearest number from `low` to `high`. If those are out of order, it gives `high` and does not panic.
#[inline(always)]
pub fn clamp<T: Real>(x: T, low: T, high: T) -> T {
    let x = if x < low { low } else { x };
    if x > high { high } else { x }
}

/// √(1 - x²), with all its digits near 1.
fn other_leg<T: Real>(x: T) -> T {
    ((T::one() - x) * (T::one() + x)).sqrt()
}

fn power<T: Real>(x: T, y: T) -> T {
    let (size, is_zero) = (y.magnitude(), x.magnitude() == 0.0);
    if is_zero && y >= T::zero() {
        // `x` itself keeps the derivative of the first power.
        return match size {
            0.0 => T::one(),
            1.0 => x,
            _ => T::zero(),
        };
    }
    let is_whole = size % 1.0 == 0.0;
    let power = (y * if is_whole { abs(x) } else { x }.ln()).exp();
    if x < T::zero() && size % 2.0 == 1.0 { -power } else { power }
}
