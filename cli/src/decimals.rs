//! Decimal commas, as spreadsheets write them in many countries.

use crate::fault::Fault;
use crate::value::abridged;

/// What the entries of a file tell about its numbers.
#[derive(Clone, Copy)]
pub struct Notation {
    has_decimal_commas: bool,
    has_decimal_points: bool,
}

impl Notation {
    pub fn of<'a>(entries: impl Iterator<Item = &'a str> + Clone) -> Self {
        let has = |mark: char| {
            entries.clone().any(|it| Decimal::read(it, mark).is_some_and(|it| !it.may_be_thousands))
        };
        Self { has_decimal_commas: has(','), has_decimal_points: has('.') }
    }

    /// The entry as an expression would have it, if it is a number that needs rewriting or is in doubt.
    pub fn with_a_point(self, entry: &str) -> Option<Result<String, Fault>> {
        let is_settled = self.has_decimal_commas && !self.has_decimal_points;
        let in_doubt = match Decimal::read(entry, ',') {
            Some(number) if is_settled || !number.may_be_thousands => return Some(Ok(number.text)),
            Some(_) => "a decimal comma",
            None if self.has_decimal_commas && Decimal::read(entry, '.')?.may_be_thousands => {
                "a decimal point"
            }
            None => return None,
        };
        Some(Err(Fault::new(format!(
            "`{}` may have {in_doubt}, or digits in groups: write it with more or fewer decimals, or without the groups",
            abridged(entry)
        ))))
    }
}

struct Decimal {
    /// With a point, and without groups.
    text: String,
    /// It is like `1,500`, which could also be a whole number.
    may_be_thousands: bool,
}

impl Decimal {
    /// A number whose decimals follow `mark`, such as `-0,5`, `1,5E-3` or `1.234,5`.
    fn read(entry: &str, mark: char) -> Option<Self> {
        let are_digits = |it: &str| !it.is_empty() && it.bytes().all(|it| it.is_ascii_digit());
        let unsigned = entry.strip_prefix(['+', '-', '−']).unwrap_or(entry);
        let (whole, rest) = unsigned.split_once(mark)?;
        let (decimals, exponent) = rest.split_once(['e', 'E']).unwrap_or((rest, "0"));
        let whole = if whole.is_empty() { "0" } else { whole };
        let groups: Vec<&str> = whole.split(['.', ' ', '\u{a0}', '\u{202f}']).collect();
        let leads_groups = groups[0].len() <= 3 && !groups[0].starts_with('0');
        let are_groups =
            groups.len() == 1 || leads_groups && groups[1..].iter().all(|it| it.len() == 3);
        let is_number = are_groups
            && groups.iter().all(|it| are_digits(it))
            && are_digits(decimals)
            && are_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent));
        let sign = &entry[..entry.len() - unsigned.len()];
        is_number.then(|| Self {
            text: format!("{sign}{}.{decimals}E{exponent}", groups.concat()),
            may_be_thousands: leads_groups
                && groups.len() == 1
                && rest == decimals
                && rest.len() == 3,
        })
    }
}
