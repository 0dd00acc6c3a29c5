//! `Display` and `Debug` for every generated type.

use super::number;
use crate::Ring;
use crate::element::{Element, locate};
use chevalley_core::{Blade, Sign};
use core::fmt::{self, Alignment, Write};
use num_traits::Zero;

/// Writes the non-zero terms by grade, with ascending indices, whatever the type's layout.
pub fn display<E: Element>(value: E, f: &mut fmt::Formatter<'_>) -> fmt::Result
where
    E::Coefficient: fmt::Display,
{
    let (full, precision) = (value.widen(), f.precision());
    let mut measure = Measure::default();
    if f.width().is_some() {
        write_terms(&mut measure, full, precision)?;
    }
    let padding = f.width().unwrap_or(0).saturating_sub(measure.characters);
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => padding / 2,
        Some(Alignment::Right) | None => padding,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write_terms(f, full, precision)?;
    (before..padding).try_for_each(|_| f.write_char(fill))
}

/// Writes what `#[derive(Debug)]` would, and is quicker to compile.
pub fn debug<E: Element>(value: E, fields: &[&str], f: &mut fmt::Formatter<'_>) -> fmt::Result
where
    E::Coefficient: fmt::Debug,
{
    let mut out = f.debug_struct(E::NAME);
    for (field, coefficient) in fields.iter().zip(value.store().as_ref()) {
        out.field(field, coefficient);
    }
    out.finish()
}

fn write_terms<E: Element>(out: &mut dyn Write, value: E, precision: Option<usize>) -> fmt::Result
where
    E::Coefficient: fmt::Display,
{
    let mut blades: [Blade; 64] = core::array::from_fn(|mask| Blade(mask as u64));
    let blades = &mut blades[..E::MASKS.len()];
    blades.sort_unstable();

    let coefficients = value.store();
    let mut is_first = true;
    for &blade in &*blades {
        let Some((sign, index)) = locate::<E>(blade) else { continue };
        let coefficient = coefficients.as_ref()[index];
        if !coefficient.is_zero() {
            let name = (blade != Blade::SCALAR).then(|| E::ALGEBRA.names.display(blade));
            write_term(out, is_first, sign, coefficient, name, precision)?;
            is_first = false;
        }
    }
    if is_first { number::write(out, E::Coefficient::zero(), precision) } else { Ok(()) }
}

/// A ring has no order, so the sign is taken from the coefficient's text.
fn write_term<T: Ring + fmt::Display>(
    out: &mut dyn Write,
    is_first: bool,
    sign: Sign,
    coefficient: T,
    blade: Option<impl fmt::Display>,
    precision: Option<usize>,
) -> fmt::Result {
    let mut text = Measure::default();
    number::write(&mut text, coefficient, precision)?;
    let has_minus = text.starts_with_minus && !text.is_compound;
    out.write_str(match (is_first, has_minus == (sign == Sign::Minus)) {
        (true, true) => "",
        (true, false) => "-",
        (false, true) => " + ",
        (false, false) => " - ",
    })?;

    let is_one = text.last == '1' && text.characters == 1 + usize::from(has_minus);
    if let (true, Some(blade)) = (is_one, &blade) {
        return write!(out, "{blade}");
    }
    let (open, close) = if text.is_compound { ("(", ")") } else { ("", "") };
    out.write_str(open)?;
    number::write(&mut SkipMinus { out, is_pending: has_minus }, coefficient, precision)?;
    out.write_str(close)?;
    blade.map_or(Ok(()), |blade| write!(out, "*{blade}"))
}

/// Looks at text without keeping it.
#[derive(Default)]
struct Measure {
    characters: usize,
    last: char,
    starts_with_minus: bool,
    /// It needs parentheses to be read as one coefficient, as `1+2i` does.
    is_compound: bool,
}

impl Write for Measure {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            match character {
                '-' if self.characters == 0 => self.starts_with_minus = true,
                '-' | '+' if self.last == 'E' => {}
                '-' | '+' | '*' | '(' | 'e' | ' ' => self.is_compound = true,
                _ => {}
            }
            self.characters += 1;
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
