//! What expressions evaluate to.

use crate::fault::Fault;
use chevalley_runtime::{Algebra, Complex, Modular, Multivector, Symbolic};
use num_traits::{ToPrimitive, Zero};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::sync::Arc;

/// The kinds of coefficient. Where two meet, the later wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Domain {
    Exact,
    Float,
    /// Floats too. An exact complex number is `Exact`.
    Complex,
    Modular,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Element {
    Exact(Multivector<Symbolic>),
    Float(Multivector<f64>),
    Complex(Multivector<Complex<f64>>),
    Modular(Multivector<Modular>),
}

/// Runs one expression on whichever multivector an element holds.
macro_rules! with_any {
    ($element:expr, |$x:ident| $body:expr) => {
        match $element {
            $crate::value::Element::Exact($x) => $body,
            $crate::value::Element::Float($x) => $body,
            $crate::value::Element::Complex($x) => $body,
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
    Defined(Arc<Definition>),
    Text(String),
    /// What a command gives. It is not printed.
    Nothing,
}

/// A function of the user's. Its body is read anew for each call.
#[derive(Serialize, Deserialize)]
pub struct Definition {
    pub name: String,
    pub parameters: Vec<String>,
    pub body: String,
}

impl fmt::Display for Definition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({}) = {}", self.name, self.parameters.join(", "), self.body)
    }
}

pub fn is_complex(number: &Symbolic) -> bool {
    number.to_rational().is_none() && !number.parts().1.is_zero()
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
            // A blade of whole numbers is written as its name alone.
            let plain = x.algebra().map(|_| 0_i64).ok();
            let name = |mask: u64| {
                let blade = plain.as_ref().and_then(|it| it.blade(mask).ok()).filter(|_| mask != 0);
                blade.map_or("s".to_owned(), |it| it.to_string())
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
            Self::Exact(x) => {
                let text =
                    if self.is_scalar() { x.coefficient(0).to_string() } else { x.to_string() };
                f.write_str(&text.replace(&Symbolic::i().to_string(), "i"))
            }
            Self::Complex(x) if self.is_scalar() => {
                let (z, plane) = (
                    x.coefficient(0),
                    Algebra::signature(0, 1, 0).and_then(|it| it.with_generators(&["i"])),
                );
                plane
                    .and_then(|it| it.from_coefficients(vec![z.re, z.im]))
                    .map_err(|_| fmt::Error)?
                    .fmt(f)
            }
            Self::Complex(_) => f.write_str(&sum(&self.terms())),
            Self::Float(x) => x.fmt(f),
            Self::Modular(x) => x.fmt(f),
        }
    }
}

/// Joins [`Element::terms`] as the runtime does.
fn sum(terms: &[(String, String)]) -> String {
    let term = |(blade, coefficient): &(String, String)| {
        let number = if coefficient.contains(' ') {
            format!("({coefficient})")
        } else {
            coefficient.clone()
        };
        match (number.as_str(), blade.as_str()) {
            (_, "s") => number,
            ("1" | "-1", _) => number.replace('1', blade),
            _ => format!("{number}*{blade}"),
        }
    };
    terms.iter().map(term).collect::<Vec<String>>().join(" + ").replace("+ -", "- ")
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
elements!(Exact Symbolic, Float f64, Complex Complex<f64>, Modular Modular);

impl Value {
    pub fn domain(&self) -> Domain {
        match self {
            Self::Element(Element::Float(_)) => Domain::Float,
            Self::Element(Element::Complex(_)) => Domain::Complex,
            Self::Element(Element::Modular(_)) => Domain::Modular,
            Self::List(items) => items.iter().map(Self::domain).max().unwrap_or(Domain::Exact),
            _ => Domain::Exact,
        }
    }

    pub fn has_floats(&self) -> bool {
        matches!(self.domain(), Domain::Float | Domain::Complex)
    }

    /// The coefficients of all that is exact in it.
    fn exact_coefficients(&self) -> Box<dyn Iterator<Item = &Symbolic> + '_> {
        match self {
            Self::Element(Element::Exact(x)) => Box::new(x.terms().map(|term| term.1)),
            Self::List(items) => Box::new(items.iter().flat_map(Self::exact_coefficients)),
            _ => Box::new(std::iter::empty()),
        }
    }

    pub fn symbols(&self) -> impl Iterator<Item = String> {
        self.exact_coefficients().flat_map(Symbolic::symbols).map(str::to_owned)
    }

    pub fn holds_an_exact_i(&self) -> bool {
        self.exact_coefficients().any(is_complex)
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
            Self::Defined(it) => return Self::Function(it.name.clone()).is_no(expected),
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
            Self::Defined(definition) => definition.fmt(f),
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
