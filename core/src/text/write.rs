//! Writes a sum of terms so that it reads back as it was.

use super::error::Excerpt;
use super::number;
use super::read::is_in_word;
use crate::{Blade, Coefficient, NameError, Names, Sign};
use core::fmt::{self, Alignment, Write};

/// Writes the terms that are not zero, honouring the precision and the width of `f`.
pub fn write_sum<'t, T: Coefficient + fmt::Display + 'static>(
    f: &mut fmt::Formatter<'_>,
    names: &Names<'_, impl AsRef<str>>,
    terms: impl Iterator<Item = (Sign, Blade, &'t T)> + Clone,
) -> fmt::Result {
    let precision = f.precision();
    // A dual number `is_zero` whatever its derivative, which only its text shows.
    let zero = Measure::of(&T::zero(), None)?;
    let is_shown = |coefficient: &T| {
        !coefficient.is_zero()
            || zero.is_sum && Measure::of(coefficient, None).is_ok_and(|it| it.marks > zero.marks)
    };
    let write = |out: &mut dyn Write| {
        let mut is_first = true;
        for term in terms.clone().filter(|(_, _, coefficient)| is_shown(coefficient)) {
            write_term(out, core::mem::take(&mut is_first), names, term, precision)?;
        }
        if is_first { number::write(out, &T::zero(), precision) } else { Ok(()) }
    };
    let mut measure = Measure::default();
    if f.width().is_some() {
        write(&mut measure)?;
    }
    let padding = f.width().unwrap_or(0).saturating_sub(measure.characters);
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => padding / 2,
        Some(Alignment::Right) | None => padding,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write(f)?;
    (before..padding).try_for_each(|_| f.write_char(fill))
}

/// A ring has no order, so the sign is taken from the coefficient's text.
fn write_term<T: fmt::Display + 'static>(
    out: &mut dyn Write,
    is_first: bool,
    names: &Names<'_, impl AsRef<str>>,
    (sign, blade, coefficient): (Sign, Blade, &T),
    precision: Option<usize>,
) -> fmt::Result {
    let text = Measure::of(coefficient, precision)?;
    let is_a_blade = |word: &str| word != "s" && names.parse(word) != Err(NameError::Unknown);
    let ends_like_a_blade = text.word.whole().is_some_and(is_a_blade);
    let needs_parentheses = text.is_sum || ends_like_a_blade;
    let has_minus = text.starts_with_minus && !text.is_sum;
    out.write_str(match (is_first, has_minus == (sign == Sign::Minus)) {
        (true, true) => "",
        (true, false) => "-",
        (false, true) => " + ",
        (false, false) => " - ",
    })?;

    let blade = (blade != Blade::SCALAR).then(|| names.display(blade));
    let is_one = text.last == '1' && text.characters == 1 + usize::from(has_minus);
    if let (true, Some(blade)) = (is_one, &blade) {
        return write!(out, "{blade}");
    }
    let (open, close) = if needs_parentheses { ("(", ")") } else { ("", "") };
    out.write_str(open)?;
    number::write(&mut SkipMinus { out, is_pending: has_minus }, coefficient, precision)?;
    out.write_str(close)?;
    blade.map_or(Ok(()), |blade| write!(out, "*{blade}"))
}

/// Looks at text without keeping it.
#[derive(Default)]
struct Measure {
    characters: usize,
    /// Its letters, and its digits other than 0.
    marks: usize,
    last: char,
    /// The word that the text ends in.
    word: Excerpt,
    depth: usize,
    starts_with_minus: bool,
    /// It is a sum outside any parentheses, as `1+2i` is.
    is_sum: bool,
}

impl Measure {
    fn of<T: fmt::Display + 'static>(
        value: &T,
        precision: Option<usize>,
    ) -> Result<Self, fmt::Error> {
        let mut text = Self::default();
        number::write(&mut text, value, precision).map(|()| text)
    }
}

impl Write for Measure {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            let is_number = |word: &str| word.starts_with(|it: char| it.is_ascii_digit());
            match character {
                '(' => self.depth += 1,
                ')' => self.depth = self.depth.saturating_sub(1),
                '-' if self.characters == 0 => self.starts_with_minus = true,
                '-' | '+' if self.last == 'E' && self.word.whole().is_some_and(is_number) => {}
                '-' | '+' | ' ' => self.is_sum |= self.depth == 0,
                _ => {}
            }
            if is_in_word(character) {
                self.word.push(character);
            } else {
                self.word = Excerpt::default();
            }
            self.characters += 1;
            self.marks += usize::from(character.is_alphanumeric() && character != '0');
            self.last = character;
        }
        Ok(())
    }
}

struct SkipMinus<'a> {
    out: &'a mut dyn Write,
    is_pending: bool,
}

impl Write for SkipMinus<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match text.strip_prefix('-') {
            Some(rest) if core::mem::take(&mut self.is_pending) => self.out.write_str(rest),
            _ => self.out.write_str(text),
        }
    }
}
