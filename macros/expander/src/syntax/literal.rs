//! Numbers and lists as they are written: `-3`, `1/2`, `0.25`, `[x, y]`.

use chevalley_generator::algebra::{Exact, Number};
use chevalley_generator::ordered::IntoVec;
use num_traits::Zero;
use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Lit, Token, bracketed};

/// A product of seven such numbers still fits in an `f64`.
const SIZES: std::ops::RangeInclusive<f64> = 1E-30..=1E30;

/// A bracketed list.
pub struct List<T> {
    pub span: Span,
    pub items: Vec<T>,
}

impl<T: Parse> Parse for List<T> {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let content;
        let span = bracketed!(content in input).span.join();
        Ok(Self {
            span,
            items: content.parse_terminated(T::parse, Token![,])?.into_iter().into_vec(),
        })
    }
}

pub struct Literal(pub Number);

impl Parse for Literal {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (numerator, _) = signed(input)?;
        if input.parse::<Option<Token![/]>>()?.is_none() {
            return Ok(Self(numerator));
        }
        let (denominator, span) = signed(input)?;
        if denominator.is_zero() {
            return Err(Error::new(span, "this denominator is zero: divide by another number"));
        }
        in_range(numerator * denominator.reciprocal(), span).map(Self)
    }
}

pub fn signed(input: ParseStream<'_>) -> syn::Result<(Number, Span)> {
    exact(input).map(|(value, span)| (value.number, span))
}

pub fn exact(input: ParseStream<'_>) -> syn::Result<(Exact, Span)> {
    const EXPECTED: &str = "expected a number written out, such as `-3`, `1/2` or `0.25`";
    let is_negative = input.parse::<Option<Token![-]>>()?.is_some();
    let literal = input.parse::<Lit>().map_err(|error| Error::new(error.span(), EXPECTED))?;
    let (text, suffix) = match &literal {
        Lit::Int(integer) => (integer.base10_digits(), integer.suffix()),
        Lit::Float(float) => (float.base10_digits(), float.suffix()),
        _ => return Err(Error::new(literal.span(), EXPECTED)),
    };
    if !suffix.is_empty() {
        let message = format!("remove `{suffix}`: this number serves every coefficient type");
        return Err(Error::new(literal.span(), message));
    }
    let value = decimal(text).ok_or_else(|| out_of_range(literal.span()))?;
    Ok((if is_negative { value.negated() } else { value }, literal.span()))
}

/// It has more digits than any float.
pub fn pi() -> Exact {
    Exact::decimal(
        &b"314159265358979323846264338327950288".iter().map(|digit| digit - b'0').into_vec(),
        -35,
    )
}

/// The exact value of an integer or float literal, unless it is out of range.
fn decimal(text: &str) -> Option<Exact> {
    if let Some(magnitude) = text.strip_prefix('-') {
        return decimal(magnitude).map(|value| value.negated());
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    let significant = digits.trim_end_matches('0');
    if significant.is_empty() {
        return Some(Exact::integer(0));
    }
    text.parse().ok().filter(|size| SIZES.contains(size))?;
    let shift = i32::try_from(significant.len()).ok()? - i32::try_from(whole.len()).ok()?;
    let exponent = exponent.parse::<i32>().ok()?.checked_sub(shift)?;
    Some(Exact::decimal(&significant.bytes().map(|digit| digit - b'0').into_vec(), exponent))
}

fn in_range(value: Number, span: Span) -> syn::Result<Number> {
    let fits = value.is_zero() || SIZES.contains(&value.to_f64().abs());
    if fits { Ok(value) } else { Err(out_of_range(span)) }
}

fn out_of_range(span: Span) -> Error {
    Error::new(span, "a number here is zero or has a size from 1E-30 to 1E30: choose other units")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_number_is_exact() {
        let read = |text| syn::parse_str::<Literal>(text).unwrap().0;
        for text in [
            "0.25",
            "1/4",
            "-2/-8",
            "25e-2",
            "0.002_5E+2",
            "0.5/2",
            "0x10/64",
            "0.250000000000000000000",
        ] {
            assert_eq!(read(text), Number::Ratio(1, 4), "{text}");
        }
        assert_eq!(read("-1200."), Number::integer(-1200));
        assert_eq!(read("0E999999999999"), Number::ZERO);
        assert_eq!(read("0.70710678118654752440").to_f64(), std::f64::consts::FRAC_1_SQRT_2);
    }
}
