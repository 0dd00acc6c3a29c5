//! The inverses of the trigonometric and hyperbolic functions, by the logarithms of Aprahamian and Higham, "Matrix inverse
//! trigonometric and inverse hyperbolic functions: theory and algorithms".

use super::branches::{log, sqrt};
use super::imaginary::made_real;
use super::value::{ONE, Precision, Value};
use crate::Error;
use crate::float::C64;
use std::f64::consts::FRAC_PI_2;

type Function = fn(&Value, Precision) -> Result<Value, Error>;

pub(super) fn asinh(x: &Value, precision: Precision) -> Result<Value, Error> {
    made_real(x, complex_asinh(x, precision.complex())?, precision)
}

pub(super) fn atanh(x: &Value, precision: Precision) -> Result<Value, Error> {
    made_real(x, complex_atanh(x, precision.complex())?, precision)
}

pub(super) fn asin(x: &Value, precision: Precision) -> Result<Value, Error> {
    made_real(x, circular(complex_asinh, x, precision)?, precision)
}

pub(super) fn atan(x: &Value, precision: Precision) -> Result<Value, Error> {
    made_real(x, circular(complex_atanh, x, precision)?, precision)
}

pub(super) fn acos(x: &Value, precision: Precision) -> Result<Value, Error> {
    made_real(x, -circular(complex_asinh, x, precision)? + C64::from(FRAC_PI_2), precision)
}

pub(super) fn acosh(x: &Value, precision: Precision) -> Result<Value, Error> {
    let complex = precision.complex();
    let root = sqrt(&(x - ONE), complex)?.times(&sqrt(&(x + ONE), complex)?)?;
    made_real(x, log(&x.try_add(&root)?, complex)?, precision)
}

fn circular(hyperbolic: Function, x: &Value, precision: Precision) -> Result<Value, Error> {
    Ok(hyperbolic(&(x * C64::i()), precision.complex())? * -C64::i())
}

/// x times a series in its square, if that is small. The 1 in a logarithm would hide its digits.
fn near_zero(
    x: &Value,
    precision: Precision,
    ratio: impl Fn(f64) -> f64,
) -> Result<Option<Value>, Error> {
    let square = x.times(x)?;
    if square.size() > 0.25 {
        return Ok(None);
    }
    x.try_add(&precision.series(&square, |k| ratio(k).into())?.times(x)?).map(Some)
}

fn complex_atanh(x: &Value, precision: Precision) -> Result<Value, Error> {
    match near_zero(x, precision, |k| (2.0 * k - 1.0) / (2.0 * k + 1.0))? {
        Some(y) => Ok(y),
        None => Ok(log(&(x + ONE), precision)?.try_sub(&log(&(-x + ONE), precision)?)?.scaled(0.5)),
    }
}

fn complex_asinh(x: &Value, precision: Precision) -> Result<Value, Error> {
    if let Some(y) =
        near_zero(x, precision, |k| -(2.0 * k - 1.0).powi(2) / (2.0 * k * (2.0 * k + 1.0)))?
    {
        return Ok(y);
    }
    // The sum below cancels at a large negative eigenvalue, so two that are far apart are taken one by one.
    let split = x.split()?;
    if let Some(offset) = split.offset.filter(|it| it.norm() > 0.25 * split.scalar.norm()) {
        let at = |z: C64| {
            Ok::<C64, Error>(complex_asinh(&x.algebra().scalar(z)?, precision)?.coefficient(0))
        };
        let (a, b) = (at(split.scalar + offset)?, at(split.scalar - offset)?);
        return Ok(&split.rest * ((a - b) / (2.0 * offset)) + (a + b) / 2.0);
    }
    if split.scalar.re < 0.0 {
        return Ok(-complex_asinh(&-x, precision)?);
    }
    let root = sqrt(&(x.times(x)? + ONE), precision)?;
    let sum = x.try_add(&root)?;
    // The other sum is its inverse, which shows how many digits are left.
    precision
        .check_close(&sum.times(&root.try_sub(x)?)?, &x.algebra().one())
        .or_else(|error| if split.offset.is_some() { Ok(()) } else { Err(error) })?;
    log(&sum, precision)
}
