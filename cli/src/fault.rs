//! Errors, and how they point into the input.

use chevalley_runtime::Error;
use serde::{Deserialize, Serialize};
use std::io::{IsTerminal, Write};
use std::ops::Range;

/// What went wrong, and at which bytes of the input.
#[derive(Debug, Serialize, Deserialize)]
pub struct Fault {
    pub message: String,
    pub span: Option<Range<usize>>,
    pub remedy: Option<Remedy>,
}

/// What the calculator can try by itself.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Remedy {
    /// To take decimals as exact.
    Fractions,
    /// To take a root that is no fraction.
    Floats,
}

impl Fault {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: None, remedy: None }
    }

    pub fn with_remedy(self, remedy: Remedy) -> Self {
        Self { remedy: Some(remedy), ..self }
    }

    /// A place that is known already is the more exact.
    pub fn at(self, span: Range<usize>) -> Self {
        Self { span: self.span.or(Some(span)), ..self }
    }

    /// With the line of `text` that it is about. `name` says where that came from.
    pub fn within(self, name: &str, text: &str) -> Report {
        /// How many characters are shown before the place, of it, and after it.
        const WINDOW: usize = 40;
        let Some(span) = self.span.clone() else { return self.into() };
        let start = text[..span.start].rfind('\n').map_or(0, |it| it + 1);
        let end = text[span.start..].find('\n').map_or(text.len(), |it| span.start + it);
        let characters = |range: Range<usize>| {
            text[range].chars().map(|it| if it.is_control() { ' ' } else { it })
        };
        let before: Vec<char> = characters(start..span.start).collect();
        let (shown, cut) = (
            &before[before.len().saturating_sub(WINDOW)..],
            if before.len() > WINDOW { "..." } else { "" },
        );
        let line: String =
            shown.iter().copied().chain(characters(span.start..end).take(2 * WINDOW)).collect();
        let width = characters(span.start..span.end.min(end)).count().clamp(1, WINDOW);
        let number = text[..start].matches('\n').count() + 1;
        let origin = if name.is_empty() {
            String::new()
        } else {
            format!("{name}:{number}:{}: ", before.len() + 1)
        };
        Report {
            message: origin + &self.message,
            place: Some([
                format!("{cut}{line}"),
                format!("{}{}", " ".repeat(cut.len() + shown.len()), "^".repeat(width)),
            ]),
        }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        let remedy = match error {
            Error::NoValue(_) => Some(Remedy::Fractions),
            Error::NoRoot(_) => Some(Remedy::Floats),
            _ => None,
        };
        let message = match error {
            Error::NoValue(symbol) => format!(
                "the symbol `{symbol}` cannot be mixed with floats that were rounded, a function that gives floats, or a modulus: give it a value"
            ),
            Error::NotInType(_) => {
                "this needs real numbers, and a value or the form holds `i`".to_owned()
            }
            Error::CustomProduct => {
                "this needs the geometric product: `product()` brings it back".to_owned()
            }
            Error::DifferentAlgebras | Error::WrongModulus => {
                "a value is from an earlier algebra: `in_algebra(x)` brings it here".to_owned()
            }
            Error::NoRoot(what) => {
                format!(
                    "{what} needs a square root that is no fraction: floats have one, and `evaluate(x)` turns x into those, unless x or the form has a symbol or a modulus"
                )
            }
            // The position is within one word, which the underline shows.
            Error::Parse(error) => {
                error.to_string().replace(&format!(" (at byte {})", error.position()), "")
            }
            other => other.to_string(),
        };
        Self { message, span: None, remedy }
    }
}

/// An error as it is shown.
pub struct Report {
    message: String,
    /// A line of the input, and its underline.
    place: Option<[String; 2]>,
}

impl Report {
    pub fn print(&self) {
        let is_coloured = std::io::stderr().is_terminal()
            && std::env::var_os("NO_COLOR").is_none_or(|it| it.is_empty())
            && std::env::var_os("TERM").is_none_or(|it| it != "dumb");
        let (red, plain) = if is_coloured { ("\x1b[1;31m", "\x1b[0m") } else { ("", "") };
        let place = self
            .place
            .as_ref()
            .map_or(String::new(), |[line, marks]| format!("\n  {line}\n  {red}{marks}{plain}"));
        // There is nowhere left to report that this failed.
        _ = writeln!(std::io::stderr(), "{red}error{plain}: {}{place}", self.message);
    }
}

impl From<Fault> for Report {
    fn from(fault: Fault) -> Self {
        Self { message: fault.message, place: None }
    }
}
