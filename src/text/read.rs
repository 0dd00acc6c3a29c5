//! `FromStr` for every generated type.

use super::error::{Cause, Excerpt, ParseError};
use super::number;
use crate::element::{Element, Subalgebra, locate};
use crate::functions::{is_close, is_unit_within_rounding};
use crate::{Real, Ring};
use chevalley_core::{Blade, NameError, Names, Sign};
use core::str::FromStr;
use num_traits::Zero;

/// Reads a sum of terms. Blades may come in any order and orientation, and more than once.
pub fn parse<E: Element>(text: &str) -> Result<E, ParseError>
where
    E::Coefficient: FromStr,
{
    let names = &E::ALGEBRA.names;
    let mut reader = Reader { text, position: 0, names };
    let mut sum = E::Full::blank().store();
    let mut positions = [0; 64];
    let mut sign = reader.sign().unwrap_or(Sign::Plus);
    loop {
        let term = reader.term()?;
        if let Some((stored_sign, index)) = locate::<E::Full>(term.blade) {
            let addend = term.coefficient(sign * stored_sign)?;
            let total = &mut sum.as_mut()[index];
            *total =
                number::checked_add(*total, addend).ok_or_else(|| term.error(Cause::OutOfRange))?;
            positions[index] = term.position;
        }
        if reader.rest().is_empty() {
            break;
        }
        sign = reader.sign().ok_or_else(|| reader.error(Cause::ExpectedSign))?;
    }

    let value = E::project(E::Full::load(sum));
    let kept = value.widen().store();
    for (index, (&read, &kept)) in sum.as_ref().iter().zip(kept.as_ref()).enumerate() {
        let blade = Blade(E::Full::MASKS[index].into());
        if locate::<E>(blade).is_some() {
            continue;
        }
        if !number::checked_add(read, -kept).is_some_and(|difference| difference.is_zero()) {
            let (blade, name) = (Excerpt::of(names.display(blade)), E::NAME);
            return Err(if kept.is_zero() {
                ParseError { position: positions[index], cause: Cause::NotInType { blade, name } }
            } else {
                ParseError { position: 0, cause: Cause::WrongConstant { blade, name } }
            });
        }
    }
    Ok(value)
}

/// Reads a unit versor. It changes no bit, and refuses what is visibly no unit versor.
pub fn parse_unit<E, Plain>(text: &str, try_new: fn(Plain) -> Option<E>) -> Result<E, ParseError>
where
    E: Element<Coefficient: Real + FromStr, Full: Subalgebra>,
    Plain: Element<Full = E::Full>,
{
    let value: E = parse(text)?;
    match try_new(Plain::project(value.widen())) {
        Some(unit) if is_close(unit, value) => Ok(value),
        None if is_unit_within_rounding(value.widen()) => Ok(value),
        _ => Err(ParseError { position: 0, cause: Cause::NotUnit { name: E::NAME } }),
    }
}

struct Term<'a> {
    position: usize,
    /// The text of the coefficient, unless the blade stands alone.
    number: Option<&'a str>,
    has_blade: bool,
    orientation: Sign,
    blade: Blade,
}

impl Term<'_> {
    fn coefficient<T: Ring + FromStr>(&self, sign: Sign) -> Result<T, ParseError> {
        let sign = sign * self.orientation;
        let Some(text) = self.number else { return Ok(sign.apply(T::one())) };
        let is_whole = text.bytes().all(|byte| byte.is_ascii_digit());
        // The least integer of a type has no positive twin, so its sign is read with it.
        let signed = (is_whole && sign == Sign::Minus)
            .then(|| Excerpt::<48>::of(format_args!("-{text}")).whole()?.parse().ok());
        let value = signed.flatten().or_else(|| {
            let value: T = text.parse().ok()?;
            // Only text in parentheses can hold that least integer, which cannot be negated.
            match sign {
                Sign::Minus if number::checked_add(value, -T::one()).is_none() => None,
                _ => Some(sign.apply(value)),
            }
        });
        match value {
            Some(value) if number::was_lost(text, value) => Err(self.error(Cause::OutOfRange)),
            Some(value) => Ok(value),
            None if self.has_blade || text.starts_with(|c: char| !c.is_alphabetic()) => {
                Err(self.error(Cause::NotACoefficient))
            }
            None => Err(self.error(Cause::UnknownWord)),
        }
    }

    fn error(&self, cause: fn(Excerpt) -> Cause) -> ParseError {
        ParseError {
            position: self.position,
            cause: cause(Excerpt::of(self.number.unwrap_or("1"))),
        }
    }
}

struct Reader<'a> {
    text: &'a str,
    position: usize,
    names: &'a Names<'a>,
}

impl<'a> Reader<'a> {
    /// What is left, after any white space.
    fn rest(&mut self) -> &'a str {
        let rest = self.text[self.position..].trim_start();
        self.position = self.text.len() - rest.len();
        rest
    }

    fn error(&self, cause: Cause) -> ParseError {
        ParseError { position: self.position, cause }
    }

    fn skip(&mut self, symbol: char) -> bool {
        let is_next = self.rest().starts_with(symbol);
        self.position += if is_next { symbol.len_utf8() } else { 0 };
        is_next
    }

    fn sign(&mut self) -> Option<Sign> {
        if self.skip('+') { Some(Sign::Plus) } else { self.skip('-').then_some(Sign::Minus) }
    }

    fn term(&mut self) -> Result<Term<'a>, ParseError> {
        let is_parenthesized = self.rest().starts_with('(');
        let position = self.position;
        let fail = |cause| Err(ParseError { position, cause });
        let word = if is_parenthesized { self.parenthesized()? } else { self.word() };
        if word.is_empty() {
            return fail(Cause::ExpectedTerm);
        }
        let (orientation, blade) = (Sign::Plus, Blade::SCALAR);
        let mut term = Term { position, number: Some(word), has_blade: false, orientation, blade };

        match self.names.parse(word) {
            Ok((orientation, blade)) => {
                return Ok(Term { number: None, has_blade: true, orientation, blade, ..term });
            }
            Err(NameError::RepeatedGenerator) => {
                return fail(Cause::RepeatedGenerator(Excerpt::of(word)));
            }
            Err(NameError::Unknown) => {}
        }
        if let Some((number, digits)) = word.split_once('e')
            && is_decimal(number)
            && digits.bytes().all(|byte| byte.is_ascii_digit())
            && self.names.parse(&word[number.len()..]).is_ok()
        {
            let (number, digits) = (Excerpt::of(number), Excerpt::of(digits));
            return fail(Cause::ExponentOrBlade { number, digits });
        }
        if self.skip('*') {
            (term.orientation, term.blade) = self.blade()?;
            term.has_blade = true;
        }
        Ok(term)
    }

    fn blade(&mut self) -> Result<(Sign, Blade), ParseError> {
        let word = self.word();
        let cause = match self.names.parse(word) {
            Ok(blade) => return Ok(blade),
            Err(_) if word.is_empty() => Cause::ExpectedBlade,
            Err(NameError::Unknown) => Cause::UnknownBlade(Excerpt::of(word)),
            Err(NameError::RepeatedGenerator) => Cause::RepeatedGenerator(Excerpt::of(word)),
        };
        Err(ParseError { position: self.position - word.len(), cause })
    }

    /// Everything up to the next space or operator. The sign of an exponent is no operator.
    fn word(&mut self) -> &'a str {
        let rest = self.rest();
        let ends_word = |&(at, character): &(usize, char)| match character {
            '+' | '-' => !rest[..at].strip_suffix(['e', 'E']).is_some_and(is_decimal),
            _ => character == '*' || character.is_whitespace(),
        };
        let end = rest.char_indices().find(ends_word).map_or(rest.len(), |(at, _)| at);
        self.position += end;
        &rest[..end]
    }

    fn parenthesized(&mut self) -> Result<&'a str, ParseError> {
        let rest = self.rest();
        let mut depth = 0_isize;
        let closes = |byte: u8| {
            depth += isize::from(byte == b'(') - isize::from(byte == b')');
            depth == 0
        };
        let end = rest.bytes().position(closes).ok_or(self.error(Cause::UnclosedParenthesis))?;
        self.position += end + 1;
        Ok(rest[1..end].trim())
    }
}

fn is_decimal(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
}
