//! What text needs to know of the primitive types, beyond `Display` and `FromStr`.

use crate::Coefficient;
use core::any::Any;
use core::fmt;
use core::str::FromStr;

/// Floats of these magnitudes are written without an exponent.
const PLAIN: core::ops::Range<f64> = 1E-5..1E16;

fn cast<To: Copy + 'static>(value: &dyn Any) -> Option<To> {
    value.downcast_ref().copied()
}

fn as_float(value: &dyn Any) -> Option<f64> {
    cast(value).or_else(|| cast::<f32>(value).map(f64::from))
}

/// Writes one coefficient, a very large or small float as `1.5E20`.
pub(super) fn write<T: fmt::Display + 'static>(
    out: &mut dyn fmt::Write,
    value: &T,
    precision: Option<usize>,
) -> fmt::Result {
    if let Some(precision) = precision {
        return write!(out, "{value:.precision$}");
    }
    let is_extreme = |float: f64| float != 0.0 && !PLAIN.contains(&float.abs());
    match (cast::<f32>(value), cast::<f64>(value)) {
        (Some(float), _) if is_extreme(float.into()) => write!(out, "{float:E}"),
        (_, Some(float)) if is_extreme(float) => write!(out, "{float:E}"),
        _ => write!(out, "{value}"),
    }
}

/// Whether a number in `text`, such as either part of a complex one, is too large or too small for `T`.
pub(super) fn loses_a_number<T: Coefficient + FromStr>(text: &str) -> bool {
    let mut previous = ' ';
    let is_between = |character: char| {
        let is_in_exponent = matches!(core::mem::replace(&mut previous, character), 'e' | 'E');
        !matches!((character, is_in_exponent), ('0'..='9' | '.' | 'e' | 'E', _) | ('+' | '-', true))
    };
    text.split(is_between).any(|number| {
        let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, ""));
        // In a small characteristic, a whole number can be zero by rights.
        let is_decimal = mantissa.contains('.') || !exponent.is_empty();
        mantissa.contains(|digit| matches!(digit, '1'..='9'))
            && number.parse().is_ok_and(|value: T| {
                is_decimal && value.is_zero() || !(value * T::zero()).is_zero()
            })
    })
}

/// `a + b`, or `None` if a primitive type overflows.
pub fn checked_add<T: Coefficient + 'static>(a: T, b: T) -> Option<T> {
    macro_rules! integers {
        ($($integer:ty),*) => {$(
            if let Some((a, b)) = cast::<$integer>(&a).zip(cast(&b)) {
                return (&a.checked_add(b)? as &dyn Any).downcast_ref().cloned();
            }
        )*};
    }
    integers!(i8, i16, i32, i64, i128, isize);
    let is_infinite = |value: &T| as_float(value).is_some_and(f64::is_infinite);
    let was_infinite = is_infinite(&a) || is_infinite(&b);
    Some(a + b).filter(|sum| was_infinite || !is_infinite(sum))
}
