//! The coefficients of the logarithm of a rotor that turns in one plane which is not null.

use super::reals::Reals;
use super::series::{series, terms};

/// The numerator and the denominator of 1 / (3 - 4x / (5 - 9x / (7 - ..))), cut off after `levels`.
/// If that is C, then atanh √x / √x = 1 / (1 - x C), by Gauss. For x from -1 to 1/2, each level takes
/// the error to less than a fifth.
const fn continued_fraction(levels: usize) -> [[f64; 12]; 2] {
    let (mut above, mut below, mut level) = ([0.0; 12], [0.0; 12], levels);
    below[0] = 1.0;
    while level > 0 {
        let (odd, square) = ((2 * level + 1) as f64, ((level + 1) * (level + 1)) as f64);
        let (previous, mut k) = (above, 0);
        while k < above.len() {
            above[k] = below[k] / odd;
            below[k] -= if k > 0 { square * previous[k - 1] / odd } else { 0.0 };
            k += 1;
        }
        level -= 1;
    }
    [above, below]
}

/// The g with log(r + b) = g b, for a unit r + b with b² = `square`. NaN if there is no logarithm.
#[inline(always)]
pub fn log_plane<R: Reals>(scalar: R::Number, square: R::Number) -> R::Number {
    log_screw::<R>(scalar, square)[0]
}

/// The `[g, h]` with log(r + b + w) = g b + h b w, where w² = 0. h is the derivative of g in r.
#[inline(always)]
pub fn log_screw<R: Reals>(scalar: R::Number, square: R::Number) -> [R::Number; 2] {
    let is_small = R::both(R::is_at_most(R::constant(0.0), scalar), R::is_within(square, 1.0));
    choose!(is_small, log_small_screw::<R>(scalar, square), {
        let g = log_large_plane::<R>(scalar, square);
        [g, (R::constant(1.0) - scalar * g) / square]
    })
}

#[inline(always)]
fn log_small_screw<R: Reals>(scalar: R::Number, square: R::Number) -> [R::Number; 2] {
    // b / (1 + r) is the tangent of half the logarithm, and x its square.
    let sum = R::constant(1.0) + scalar;
    let x = square / (sum * sum);
    let [above, below] = const { continued_fraction(terms::<R>(9, 21)) };
    let above = series::<R>(x, terms::<R>(5, 11), |k| above[k]);
    // (atanh √x / √x - 1) / x is `above` over `below`.
    let below = series::<R>(x, terms::<R>(5, 11), |k| below[k]) - x * above;
    let twice = R::constant(2.0) / sum;
    let (tail, fourth) = (above / below, twice * twice * R::constant(-0.25));
    [twice + twice * x * tail, fourth + fourth * twice * scalar * tail]
}

#[cold]
fn log_large_plane<R: Reals>(scalar: R::Number, square: R::Number) -> R::Number {
    let [g] = apart!(choose!(
        R::is_less(square, R::constant(0.0)),
        {
            let sin = R::sqrt(-square);
            [R::atan2(sin, scalar) / sin]
        },
        {
            let sinh = R::sqrt(square);
            [R::ln(scalar + sinh) / sinh]
        }
    ));
    g
}
