//! Why a text was refused.

use core::fmt;

/// The error from parsing a multivector. Its message names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    position: usize,
    cause: Cause,
}

/// What is wrong with a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is described by its message")]
pub enum Cause {
    ExpectedTerm,
    ExpectedBlade,
    UnclosedParenthesis,
    UnknownBlade(Excerpt),
    MisplacedBlade(Excerpt),
    RepeatedGenerator(Excerpt),
    UnknownWord(Excerpt),
    NotACoefficient(Excerpt),
    OutOfRange(Excerpt),
    ExponentOrBlade { number: Excerpt, digits: Excerpt },
    NotInType { blade: Excerpt, name: &'static str },
    WrongConstant { blade: Excerpt, name: &'static str },
    NotUnit { name: &'static str },
}

impl ParseError {
    #[doc(hidden)]
    pub fn new(position: usize, cause: Cause) -> Self {
        Self { position, cause }
    }

    /// Where the fault is, in bytes from the start. A fault of the whole value is at 0.
    pub fn position(&self) -> usize {
        self.position
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.cause {
            Cause::ExpectedTerm => write!(f, "expected a term such as `2*e1`"),
            Cause::ExpectedBlade => write!(f, "expected a blade after `*`"),
            Cause::MisplacedBlade(word) => write!(
                f,
                "`{word}` is out of place: a term is a number, a blade, or `number*blade`"
            ),
            Cause::UnclosedParenthesis => write!(f, "this `(` is never closed"),
            Cause::UnknownBlade(word) => write!(f, "`{word}` is not a blade of this algebra"),
            Cause::RepeatedGenerator(word) => write!(f, "`{word}` repeats a generator"),
            Cause::UnknownWord(word) => {
                write!(f, "`{word}` is neither a blade of this algebra nor a coefficient")
            }
            Cause::NotACoefficient(word) => {
                write!(f, "`{word}` is not a value of the coefficient type")
            }
            Cause::OutOfRange(word) => {
                write!(f, "`{word}` takes the coefficient out of the range of its type")
            }
            // A blade `e` is followed by the sign of what could be an exponent.
            Cause::ExponentOrBlade { number, digits } if digits.whole() == Some("") => write!(
                f,
                "`{number}e` is ambiguous: write `{number}*e` for the blade, or a capital `E` for an exponent"
            ),
            Cause::ExponentOrBlade { number, digits } => write!(
                f,
                "`{number}e{digits}` is ambiguous: write `{number}*e{digits}` for the blade, \
                 or `{number}E{digits}` for the number"
            ),
            Cause::NotInType { blade, name } => {
                write!(f, "a `{name}` has no `{blade}`: parse a `Multivector` instead")
            }
            Cause::WrongConstant { blade, name } => {
                return write!(f, "the coefficient of `{blade}` is not the constant of a `{name}`");
            }
            Cause::NotUnit { name } => {
                return write!(
                    f,
                    "not a unit versor: parse an `Even` or an `Odd`, and normalize it with \
                     `{name}::try_new`"
                );
            }
        }?;
        write!(f, " (at byte {})", self.position)
    }
}

impl core::error::Error for ParseError {}

/// The start of a piece of text, kept without allocating.
#[derive(Clone, PartialEq, Eq)]
pub struct Excerpt<const CAPACITY: usize = 30> {
    bytes: [u8; CAPACITY],
    len: u8,
    is_cut: bool,
}

impl<const CAPACITY: usize> Excerpt<CAPACITY> {
    /// As much of `text` as fits.
    pub fn of(text: impl fmt::Display) -> Self {
        let mut excerpt = Self::default();
        excerpt.is_cut = fmt::write(&mut excerpt, format_args!("{text}")).is_err();
        excerpt
    }

    pub(super) fn push(&mut self, character: char) {
        self.is_cut |= fmt::Write::write_char(self, character).is_err();
    }

    /// The text, unless it was too long to keep.
    pub(super) fn whole(&self) -> Option<&str> {
        (!self.is_cut).then(|| self.kept())
    }

    fn kept(&self) -> &str {
        // Only whole characters are written.
        core::str::from_utf8(&self.bytes[..self.len.into()]).unwrap_or_default()
    }
}

impl<const CAPACITY: usize> Default for Excerpt<CAPACITY> {
    fn default() -> Self {
        Self { bytes: [0; CAPACITY], len: 0, is_cut: false }
    }
}

impl<const CAPACITY: usize> fmt::Write for Excerpt<CAPACITY> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            let room = self.bytes[self.len.into()..].get_mut(..character.len_utf8());
            self.len += character.encode_utf8(room.ok_or(fmt::Error)?).len() as u8;
        }
        Ok(())
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.kept(), if self.is_cut { "…" } else { "" })
    }
}

impl fmt::Debug for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}
