//! Rational functions as text: `(a**2 - 1)/(2*b)`.

use super::Symbolic;
use super::polynomial::{Monomial, Polynomial, UNIT};
use crate::{BigInt, Error};
use num_traits::{One, Signed};
use std::fmt;
use std::str::FromStr;

const DEEPEST: usize = 100;

impl fmt::Display for Symbolic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(denominator) = &self.denominator else {
            return write_polynomial(f, &self.numerator, false);
        };
        write_polynomial(f, &self.numerator, self.numerator.terms().len() > 1)?;
        f.write_str("/")?;
        let is_one_factor = matches!(
            denominator.terms(),
            [(monomial, value)] if monomial.0.len() + usize::from(!value.is_one()) == 1
        );
        write_polynomial(f, denominator, !is_one_factor)
    }
}

impl fmt::Debug for Symbolic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

fn write_polynomial(f: &mut fmt::Formatter<'_>, x: &Polynomial, is_enclosed: bool) -> fmt::Result {
    if x.is_zero() {
        return f.write_str("0");
    }
    f.write_str(if is_enclosed { "(" } else { "" })?;
    let is_imaginary =
        |term: &(Monomial, BigInt)| term.0.0.first().is_some_and(|it| &*it.0 == UNIT);
    let (imaginary, real) = x.terms().split_at(x.terms().partition_point(is_imaginary));
    for (index, (monomial, value)) in real.iter().chain(imaginary).enumerate() {
        let signs = if index == 0 { ["", "-"] } else { [" + ", " - "] };
        f.write_str(signs[usize::from(value.is_negative())])?;
        let mut between = "";
        if monomial.0.is_empty() || !value.magnitude().is_one() {
            write!(f, "{}", value.magnitude())?;
            between = "*";
        }
        for (symbol, exponent) in &monomial.0 {
            write!(f, "{}{symbol}", std::mem::replace(&mut between, "*"))?;
            if *exponent > 1 {
                write!(f, "**{exponent}")?;
            }
        }
    }
    f.write_str(if is_enclosed { ")" } else { "" })
}

impl FromStr for Symbolic {
    type Err = Error;

    /// Reads symbols, `%i`, integers and exact decimals, with `+ - * /`, parentheses, and integer powers
    /// as `**` or `^`.
    fn from_str(text: &str) -> Result<Self, Error> {
        let mut reader = Reader { text, rest: text };
        let value = reader.sum(0)?;
        if reader.next_is("") && reader.rest.is_empty() {
            Ok(value)
        } else {
            reader.expected("an operator")
        }
    }
}

struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn expected<T>(&self, expected: &'static str) -> Result<T, Error> {
        Err(Error::Syntax { position: self.text.len() - self.rest.len(), expected })
    }

    /// Skips white space, and then `token` if it is there.
    fn next_is(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|it| !wanted(it)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn sum(&mut self, depth: usize) -> Result<Symbolic, Error> {
        let mut terms = vec![self.product(depth)?];
        while self.rest.trim_start().starts_with(['+', '-']) {
            terms.push(self.product(depth)?);
        }
        // Adding in pairs keeps a long polynomial from taking quadratic time.
        while terms.len() > 1 {
            let back = terms.split_off(terms.len().div_ceil(2));
            for (term, other) in terms.iter_mut().zip(back) {
                term.check_sum(&other)?;
                *term = std::mem::replace(term, 0.into()) + other;
            }
        }
        Ok(terms.remove(0))
    }

    fn product(&mut self, depth: usize) -> Result<Symbolic, Error> {
        let mut product = self.factor(depth)?;
        loop {
            let is_quotient = self.next_is("/");
            if !is_quotient && !self.next_is("*") {
                return Ok(product);
            }
            let factor = self.factor(depth)?;
            let factor = if is_quotient { factor.reciprocal()? } else { factor };
            product.check_product(&factor)?;
            product = product * factor;
        }
    }

    fn is_negated(&mut self) -> bool {
        self.take_while(|it| matches!(it, '+' | '-') || it.is_whitespace()).matches('-').count() % 2
            == 1
    }

    fn factor(&mut self, depth: usize) -> Result<Symbolic, Error> {
        let is_negated = self.is_negated();
        let mut value = self.atom(depth)?;
        if self.next_is("**") || self.next_is("^") {
            value = self.raised(&value)?;
        }
        Ok(if is_negated { -value } else { value })
    }

    fn raised(&mut self, base: &Symbolic) -> Result<Symbolic, Error> {
        let is_negative = self.is_negated();
        let start = self.rest;
        let Ok(exponent) = self.take_while(|it| it.is_ascii_digit()).parse() else {
            self.rest = start;
            return self.expected("an integer exponent");
        };
        let value = base.power(exponent)?;
        if is_negative { value.reciprocal() } else { Ok(value) }
    }

    fn atom(&mut self, depth: usize) -> Result<Symbolic, Error> {
        if self.next_is("(") {
            if depth == DEEPEST {
                return Err(Error::TooLarge { what: "nested parentheses", limit: DEEPEST });
            }
            let value = self.sum(depth + 1)?;
            return if self.next_is(")") { Ok(value) } else { self.expected("`)`") };
        }
        if self.next_is(UNIT) {
            return Ok(Symbolic::i());
        }
        if self.rest.starts_with(|first: char| first.is_ascii_alphabetic()) {
            return Symbolic::symbol(self.take_while(|it| it.is_ascii_alphanumeric() || it == '_'));
        }
        let whole = self.take_while(|it| it.is_ascii_digit());
        let fraction = match self.rest.strip_prefix('.') {
            Some(rest) => {
                self.rest = rest;
                self.take_while(|it| it.is_ascii_digit())
            }
            None => "",
        };
        let Ok(digits) = format!("{whole}{fraction}").parse::<BigInt>() else {
            return self.expected("a number, a symbol or `(`");
        };
        let ten = Symbolic::from(10);
        let value = Symbolic::from(digits).try_div(&ten.power(fraction.len() as u64)?)?;
        match self.rest.strip_prefix(['e', 'E']) {
            Some(rest) => {
                self.rest = rest;
                Ok(value * self.raised(&ten)?)
            }
            None => Ok(value),
        }
    }
}
