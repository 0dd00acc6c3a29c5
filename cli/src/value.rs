//! What expressions evaluate to.

use crate::fault::Fault;
use chevalley_runtime::{Modular, Multivector, Symbolic};
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::sync::Arc;

/// The kinds of coefficient. Where two meet, the later wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Domain {
    Exact,
    Float,
    Modular,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Element {
    Exact(Multivector<Symbolic>),
    Float(Multivector<f64>),
    Modular(Multivector<Modular>),
}

/// Runs one expression on whichever multivector an element holds.
macro_rules! with_any {
    ($element:expr, |$x:ident| $body:expr) => {
        match $element {
            $crate::value::Element::Exact($x) => $body,
            $crate::value::Element::Float($x) => $body,
            $crate::value::Element::Modular($x) => $body,
        }
    };
}
pub(crate) use with_any;

#[derive(Clone, Serialize, Deserialize)]
pub enum Value {
    Element(Element),
    /// A count or an index, which no modulus reduces.
    Count(i64),
    Truth(bool),
    List(Arc<[Value]>),
    /// A function that is not called.
    Function(String),
    Text(String),
    /// What a command gives. It is not printed.
    Nothing,
}

impl Element {
    pub fn is_scalar(&self) -> bool {
        with_any!(self, |x| x.is_homogeneous(0))
    }

    /// The name of each blade, with `s` for the scalar, and its coefficient as text, in the order of printing.
    pub fn terms(&self) -> Vec<(String, String)> {
        with_any!(self, |x| {
            let mut terms: Vec<_> = x.terms().collect();
            terms.sort_by_key(|&(mask, _)| {
                (mask.count_ones(), std::cmp::Reverse(mask.reverse_bits()))
            });
            let name = |mask| {
                x.algebra()
                    .blade(mask)
                    .ok()
                    .filter(|_| mask != 0)
                    .map_or("s".to_owned(), |it| it.to_string())
            };
            // A number is written as a scalar is, but for the parentheses around a sum.
            let text = |it: &_| {
                x.algebra()
                    .scalar(Clone::clone(it))
                    .map(|it| Self::from(it).to_string())
                    .unwrap_or_default()
            };
            terms.into_iter().map(|(mask, it)| (name(mask), text(it))).collect()
        })
    }
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(x) if self.is_scalar() => x.coefficient(0).fmt(f),
            _ => with_any!(self, |x| x.fmt(f)),
        }
    }
}

macro_rules! elements {
    ($($variant:ident $coefficient:ty),*) => {$(
        impl From<Multivector<$coefficient>> for Element {
            fn from(x: Multivector<$coefficient>) -> Self {
                Self::$variant(x)
            }
        }
    )*};
}
elements!(Exact Symbolic, Float f64, Modular Modular);

impl Value {
    pub fn domain(&self) -> Domain {
        match self {
            Self::Element(Element::Float(_)) => Domain::Float,
            Self::Element(Element::Modular(_)) => Domain::Modular,
            Self::List(items) => items.iter().map(Self::domain).max().unwrap_or(Domain::Exact),
            _ => Domain::Exact,
        }
    }

    pub fn is_scalar(&self) -> bool {
        matches!(self, Self::Count(_)) || matches!(self, Self::Element(it) if it.is_scalar())
    }

    pub fn items(&self) -> Result<&[Self], Fault> {
        if let Self::List(items) = self {
            Ok(items)
        } else {
            Err(self.is_no("a list, such as `[1, 2]`"))
        }
    }

    pub fn whole(&self) -> Result<i64, Fault> {
        let whole = match self {
            Self::Count(count) => Some(*count),
            Self::Element(Element::Exact(x)) if self.is_scalar() => x
                .coefficient(0)
                .to_rational()
                .filter(|it| it.is_integer())
                .and_then(|it| it.to_i64()),
            Self::Element(Element::Float(x)) if self.is_scalar() => {
                Some(x.coefficient(0)).filter(|it| it.fract() == 0.0).and_then(|it| it.to_i64())
            }
            _ => None,
        };
        whole.ok_or_else(|| self.is_no("a whole number of at most 63 bits"))
    }

    pub fn is_no(&self, expected: &str) -> Fault {
        let found = match self {
            Self::Function(name) => format!("the function `{name}`: call it, as `{name}(...)`"),
            Self::List(_) => "a list".to_owned(),
            Self::Nothing => "a command, which has no value".to_owned(),
            other => format!("`{}`", abridged(&other.to_string())),
        };
        Fault::new(format!("expected {expected}, found {found}"))
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Element(element) => element.fmt(f),
            Self::Count(count) => count.fmt(f),
            Self::Truth(truth) => truth.fmt(f),
            Self::List(items) => {
                let items: Vec<String> = items.iter().map(Self::to_string).collect();
                write!(f, "[{}]", items.join(", "))
            }
            Self::Function(text) | Self::Text(text) => text.fmt(f),
            Self::Nothing => Ok(()),
        }
    }
}

/// The start of a text, short enough for a message.
pub fn abridged(text: &str) -> String {
    text.char_indices().nth(40).map_or(text.to_owned(), |(end, _)| format!("{}...", &text[..end]))
}

impl FromIterator<Value> for Value {
    fn from_iter<I: IntoIterator<Item = Value>>(items: I) -> Self {
        Self::List(items.into_iter().collect())
    }
}
