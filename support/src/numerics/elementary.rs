//! The real functions that [`Real`] lacks. Floats take libm's, and lanes and other types a formula in those that it has.

use super::choices::{at_most, choose, equal, less};
use super::primitives::{atan2, exp, exp_plane, ln, max, sin_cos, sqrt};
use crate::Real;
use crate::lanes::{Choices, Condition, RealOrLanes, by_lane};
use chevalley_core::cast;
use chevalley_core::real::{Reals, rarely};

/// Up to this, eˣ is finite in `f32`.
const LARGEST_EXPONENT: f64 = 88.0;

/// From here on, tanh x rounds to 1 in `f64`.
const FLAT_TANH: f64 = 20.0;

/// Each has the body for `f32` and `f64`, where `Float` is that type, and then the body for the rest.
macro_rules! elementary {
    ($($(#[$doc:meta])* $name:ident($($x:ident),*) = $float:expr, else $other:expr;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name<T: RealOrLanes>($($x: T),*) -> T {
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
    /// |x|.
    abs(x) = x.abs(), else T::Reals::abs(x);
    /// The tangent.
    tan(x) = Float::tan(x), else {
        let [sin, cos] = sin_cos(x);
        sin / cos
    };
    /// The inverse of the sine.
    asin(x) = Float::asin(x), else atan2(x, other_leg(x));
    /// The inverse of the cosine.
    acos(x) = Float::acos(x), else atan2(other_leg(x), x);
    /// The inverse of the tangent.
    atan(x) = Float::atan(x), else atan2(x, T::one());
    /// The hyperbolic sine.
    sinh(x) = Float::sinh(x), else {
        mend(x * exp_plane(x * x)[1], T::Reals::is_within(x, LARGEST_EXPONENT), [x], |[x]| sinh(x))
    };
    /// The hyperbolic cosine.
    cosh(x) = Float::cosh(x), else {
        mend(exp_plane(x * x)[0], T::Reals::is_within(x, LARGEST_EXPONENT), [x], |[x]| cosh(x))
    };
    /// The hyperbolic tangent.
    tanh(x) = Float::tanh(x), else {
        let (one, limit) = (T::one(), T::Reals::constant(FLAT_TANH));
        let x = clamp(x, -limit, limit);
        let [cosh, sinh_over_x] = exp_plane(x * x);
        choose(less(abs(x), limit), clamp(x * sinh_over_x / cosh, -one, one), signum(x))
    };
    /// A real power. A negative base needs a whole exponent.
    powf(x, y) = Float::pow(x, y), else {
        if const { T::LANE_COUNT == 1 } {
            return by_lane([x, y], |[x, y]| power(x, y));
        }
        let (zero, exponent) = (T::zero(), y * ln(x));
        let has_plain_base = less(zero, x) | less(zero, y) & !T::Reals::has_minus(x);
        let is_usual = has_plain_base & at_most(exponent, T::Reals::constant(LARGEST_EXPONENT));
        mend(exp(exponent), is_usual, [x, y], |[x, y]| powf(x, y))
    };
    /// √(x² + y²), also where the squares would overflow.
    hypot(x, y) = Float::hypot(x, y), else {
        let scale = max(abs(x), abs(y));
        let (a, b) = (x / scale, y / scale);
        let usual = choose(equal(scale, T::zero()), abs(x + y), scale * sqrt(a * a + b * b));
        mend(usual, at_most(T::zero(), usual), [x, y], |[x, y]| hypot(x, y))
    };
    /// The size of `x` with the sign of `y`.
    copysign(x, y) = x.copysign(y), else choose(T::Reals::has_minus(y), -abs(x), abs(x));
    /// 1 or -1, but NaN for NaN.
    signum(x) = x.signum(), else choose(at_most(x, x), copysign(T::one(), x), x);
}

/// The nearest number from `low` to `high`. If those are out of order, it gives `high` and does not panic.
#[inline(always)]
pub fn clamp<T: RealOrLanes>(x: T, low: T, high: T) -> T {
    let x = choose(less(x, low), low, x);
    choose(less(high, x), high, x)
}

/// Lanes in which the `usual` formula does not hold take the function of one float.
#[inline(always)]
fn mend<T: RealOrLanes, const N: usize>(
    usual: T,
    is_usual: T::Condition,
    inputs: [T; N],
    of_floats: impl Fn([T::Lane; N]) -> T::Lane,
) -> T {
    if const { T::LANE_COUNT == 1 } || Condition::holds_everywhere(is_usual) {
        return usual;
    }
    choose(is_usual, usual, rarely(move || by_lane(inputs, of_floats)))
}

/// √(1 - x²), with all its digits near 1.
#[inline(always)]
fn other_leg<T: RealOrLanes>(x: T) -> T {
    sqrt((T::one() - x) * (T::one() + x))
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
