//! `Display`, `Debug` and `FromStr` for every generated type.

use crate::Real;
use crate::expansion::element::{Element, Subalgebra, locate};
use crate::expansion::numerics::is_unit;
use chevalley_core::Blade;
use chevalley_core::text::{Cause, Excerpt, ParseError, checked_add, terms, write_sum};
use core::fmt;
use core::str::FromStr;
use num_traits::Zero;

/// Writes the non-zero terms by grade, with ascending indices, whatever the type's layout.
pub fn display<E: Element>(value: E, f: &mut fmt::Formatter<'_>) -> fmt::Result
where
    E::Coefficient: fmt::Display,
{
    let mut blades: [Blade; 64] = core::array::from_fn(|mask| Blade(mask as u64));
    let blades = &mut blades[..E::Full::MASKS.len()];
    blades.sort_unstable();
    let coefficients = value.widen().store();
    let term = |&blade: &Blade| {
        locate::<E::Full>(blade).map(|(sign, index)| (sign, blade, &coefficients.as_ref()[index]))
    };
    write_sum(f, &E::ALGEBRA.names, blades.iter().filter_map(term))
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

/// Reads a sum of terms.
pub fn parse<E: Element>(text: &str) -> Result<E, ParseError>
where
    E::Coefficient: FromStr,
{
    let names = &E::ALGEBRA.names;
    let mut sum = E::Full::blank().store();
    let mut positions = [0; 64];
    for term in terms(text, names) {
        let term = term?;
        if let Some((sign, index)) = locate::<E::Full>(term.blade) {
            let total = &mut sum.as_mut()[index];
            *total = checked_add(*total, term.coefficient(sign)?)
                .ok_or_else(|| term.error(Cause::OutOfRange))?;
            positions[index] = term.position;
        }
    }

    let value = E::project(E::Full::load(sum));
    let kept = value.widen().store();
    for (index, (&read, &kept)) in sum.as_ref().iter().zip(kept.as_ref()).enumerate() {
        let blade = Blade(E::Full::MASKS[index].into());
        if locate::<E>(blade).is_some() {
            continue;
        }
        if !checked_add(read, -kept).is_some_and(|difference| difference.is_zero()) {
            let (blade, name) = (Excerpt::of(names.display(blade)), E::NAME);
            return Err(if kept.is_zero() {
                ParseError::new(positions[index], Cause::NotInType { blade, name })
            } else {
                ParseError::new(0, Cause::WrongConstant { blade, name })
            });
        }
    }
    Ok(value)
}

/// Reads a unit versor. It changes no bit, and refuses what is plainly no unit versor.
pub fn parse_unit<E>(text: &str) -> Result<E, ParseError>
where
    E: Element<Coefficient: Real + FromStr, Full: Subalgebra>,
{
    let value: E = parse(text)?;
    let fault = ParseError::new(0, Cause::NotUnit { name: E::NAME });
    is_unit(value).then_some(value).ok_or(fault)
}
