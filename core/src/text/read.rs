//! Splits a sum into its terms, each a coefficient, a blade, or `coefficient*blade`.

use super::error::{Cause, Excerpt, ParseError};
use super::number;
use crate::{Blade, Coefficient, NameError, Names, Sign};
use core::str::FromStr;

/// One term of a sum.
pub struct Term<'a> {
    /// Where it starts, in bytes.
    pub position: usize,
    /// Its blade, with ascending indices.
    pub blade: Blade,
    /// The text of the coefficient, unless the blade stands alone.
    number: Option<&'a str>,
    has_blade: bool,
    /// The whole term, if it ends in `s`. That is the scalar, unless coefficients can be symbols.
    with_s: Option<&'a str>,
    /// The sign before the term, times that of the blade's orientation.
    sign: Sign,
}

/// The terms of a sum. Blades may come in any order and orientation, and more than once.
pub fn terms<'a, Label: AsRef<str>>(
    text: &'a str,
    names: &'a Names<'a, Label>,
) -> impl Iterator<Item = Result<Term<'a>, ParseError>> {
    let mut rest = Some(text);
    core::iter::from_fn(move || {
        let signed = rest.take()?;
        let start =
            signed.trim_start_matches(|it: char| matches!(it, '+' | '-') || it.is_whitespace());
        let minuses = signed[..signed.len() - start.len()].matches('-');
        let sign = minuses.fold(Sign::Plus, |sign, _| -sign);
        let reader = Reader { names, position: text.len() - start.len() };
        Some(reader.extent(start).and_then(|(end, last_star)| {
            let term = reader.term(start[..end].trim_end(), last_star, sign)?;
            rest = Some(&start[end..]).filter(|rest| !rest.is_empty());
            Ok(term)
        }))
    })
}

impl Term<'_> {
    /// The coefficient of [`Term::blade`], times `sign`.
    pub fn coefficient<T>(&self, sign: Sign) -> Result<T, ParseError>
    where
        T: Coefficient + FromStr + 'static,
    {
        let sign = sign * self.sign;
        let number = self.with_s.filter(|_| "s".parse::<T>().is_ok()).or(self.number);
        let Some(text) = number else { return Ok(sign.apply(T::one())) };
        let is_whole = text.bytes().all(|byte| byte.is_ascii_digit());
        // The least integer of a type has no positive twin, so its sign is read with it.
        let signed = (is_whole && sign == Sign::Minus)
            .then(|| Excerpt::<48>::of(format_args!("-{text}")).whole()?.parse().ok());
        let value = signed.flatten().or_else(|| {
            let value: T = text.parse().ok()?;
            // Only text in parentheses can hold that least integer, which cannot be negated.
            match sign {
                Sign::Minus if number::checked_add(value.clone(), -T::one()).is_none() => None,
                _ => Some(sign.apply(value)),
            }
        });
        match value {
            Some(_) if number::loses_a_number::<T>(text) => Err(self.error(Cause::OutOfRange)),
            Some(value) => Ok(value),
            None if self.has_blade || text.starts_with(|c: char| !c.is_alphabetic()) => {
                Err(self.error(Cause::NotACoefficient))
            }
            None => Err(self.error(Cause::UnknownWord)),
        }
    }

    /// An error about the coefficient.
    pub fn error(&self, cause: fn(Excerpt) -> Cause) -> ParseError {
        ParseError::new(self.position, cause(Excerpt::of(self.number.unwrap_or("1"))))
    }
}

/// Reads the term that starts at `position`.
struct Reader<'a, Label> {
    names: &'a Names<'a, Label>,
    position: usize,
}

impl<'a, Label: AsRef<str>> Reader<'a, Label> {
    fn fail<T>(&self, offset: usize, cause: Cause) -> Result<T, ParseError> {
        Err(ParseError::new(self.position + offset, cause))
    }

    /// Where the term ends, and where its last `*` outside parentheses is.
    fn extent(&self, text: &str) -> Result<(usize, Option<usize>), ParseError> {
        let (mut depth, mut opened, mut word, mut last_star) = (0_usize, 0, 0, None);
        let mut previous = ' ';
        for (at, character) in text.char_indices() {
            let is_exponent = || text[word..at].strip_suffix(['e', 'E']).is_some_and(is_decimal);
            match character {
                '(' => (opened, depth) = (if depth == 0 { at } else { opened }, depth + 1),
                ')' => depth = depth.saturating_sub(1),
                _ if depth > 0 => {}
                '+' | '-' if !is_exponent() && !matches!(previous, '*' | '/' | '^') => {
                    return Ok((at, last_star));
                }
                '*' => last_star = (!text[..at].ends_with('*')).then_some(at),
                _ => {}
            }
            word = if is_in_word(character) { word } else { at + character.len_utf8() };
            previous = if character.is_whitespace() { previous } else { character };
        }
        if depth > 0 {
            self.fail(opened, Cause::UnclosedParenthesis)
        } else {
            Ok((text.len(), last_star))
        }
    }

    fn term(
        &self,
        text: &'a str,
        last_star: Option<usize>,
        sign: Sign,
    ) -> Result<Term<'a>, ParseError> {
        let last = text[last_star.map_or(0, |at| at + 1)..].trim_start();
        let offset = text.len() - last.len();
        let (number, orientation, blade) = match self.names.parse(last) {
            _ if text.is_empty() || last_star == Some(0) => {
                return self.fail(0, Cause::ExpectedTerm);
            }
            _ if last.is_empty() => return self.fail(offset, Cause::ExpectedBlade),
            Ok((orientation, blade)) => {
                (last_star.map(|at| text[..at].trim_end()), orientation, Some(blade))
            }
            Err(NameError::Unknown) => (Some(text), Sign::Plus, None),
            Err(NameError::RepeatedGenerator) => {
                return self.fail(offset, Cause::RepeatedGenerator(Excerpt::of(last)));
            }
        };
        number.map_or(Ok(()), |number| self.check_no_blade(number))?;
        Ok(Term {
            position: self.position,
            blade: blade.unwrap_or(Blade::SCALAR),
            number: number.map(without_parentheses),
            has_blade: blade.is_some(),
            with_s: (blade == Some(Blade::SCALAR)).then_some(text),
            sign: sign * orientation,
        })
    }

    /// A symbolic coefficient would take a misplaced or misspelt blade for a symbol.
    fn check_no_blade(&self, number: &str) -> Result<(), ParseError> {
        let mut offset = 0;
        for piece in number.split_inclusive(|character| !is_in_word(character)) {
            let word = piece.trim_end_matches(|character| !is_in_word(character));
            match self.names.parse(word) {
                Err(NameError::Unknown) if self.names.resembles_a_blade(word) => {
                    return self.fail(offset, Cause::UnknownBlade(Excerpt::of(word)));
                }
                Ok((_, Blade::SCALAR)) | Err(NameError::Unknown) => {}
                _ => return self.fail(offset, Cause::MisplacedBlade(Excerpt::of(word))),
            }
            if let Some((number, digits)) = word.split_once('e')
                && is_decimal(number)
                && digits.bytes().all(|byte| byte.is_ascii_digit())
                && self.names.parse(&word[number.len()..]).is_ok()
            {
                let (number, digits) = (Excerpt::of(number), Excerpt::of(digits));
                return self.fail(offset, Cause::ExponentOrBlade { number, digits });
            }
            offset += piece.len();
        }
        Ok(())
    }
}

pub(super) fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '.')
}

fn is_decimal(text: &str) -> bool {
    text.contains(|it: char| it.is_ascii_digit())
        && text.bytes().all(|it| it.is_ascii_digit() || it == b'.')
}

/// `(a)` without its parentheses, but `(a)/(b)` as it is.
fn without_parentheses(text: &str) -> &str {
    let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let step = |depth: usize, byte: u8| {
        (depth + usize::from(byte == b'(')).checked_sub((byte == b')').into())
    };
    inner.filter(|inner| inner.bytes().try_fold(0, step).is_some()).map_or(text, str::trim)
}
