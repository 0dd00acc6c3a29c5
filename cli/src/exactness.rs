//! Floats as exact numbers: bit for bit, or as the decimals that they were written as.

use crate::fault::Fault;
use crate::value::{Element, Value};
use chevalley_runtime::{BigInt, BigRational, Complex, Error, Symbolic};

/// A rounded result has so few digits only once in ten thousand times, and is then right to all of them.
const SHORT_DIGITS: usize = 12;

/// A number of any domain, without rounding.
pub fn exactly(value: &Value) -> Result<Symbolic, Fault> {
    number(value, |x| BigRational::from_float(x).map(Symbolic::from))?
        .ok_or(Error::OutOfRange.into())
}

/// The same, where a float stands for its decimal. `None` if that is long.
pub fn as_written(value: &Value) -> Result<Option<Symbolic>, Fault> {
    number(value, decimal)
}

fn number(value: &Value, of_float: fn(f64) -> Option<Symbolic>) -> Result<Option<Symbolic>, Fault> {
    match value {
        Value::Count(count) => Ok(Some((*count).into())),
        Value::Element(element) if value.is_scalar() => Ok(match element {
            Element::Exact(x) => Some(x.coefficient(0)),
            Element::Float(x) => of_float(x.coefficient(0)),
            Element::Complex(x) => joined(x.coefficient(0), of_float),
            Element::Modular(x) => Some(BigInt::from(x.coefficient(0).value()).into()),
        }),
        _ => Err(value.is_no("a number or a symbol")),
    }
}

pub fn joined(z: Complex<f64>, of_float: fn(f64) -> Option<Symbolic>) -> Option<Symbolic> {
    Some(of_float(z.re)? + of_float(z.im)? * Symbolic::i())
}

/// The decimal that `x` is printed as, if that is short.
pub fn decimal(x: f64) -> Option<Symbolic> {
    let text = format!("{x:E}");
    let digits = text.bytes().take_while(|&it| it != b'E').filter(u8::is_ascii_digit);
    (x.is_finite() && digits.count() <= SHORT_DIGITS).then(|| text.parse().ok())?
}

/// Each part is rounded on its own.
pub fn rounded(number: &Symbolic) -> Result<Complex<f64>, Error> {
    let (real, imaginary) = number.parts();
    Ok(Complex::new(real.evaluate(&[])?, imaginary.evaluate(&[])?))
}
