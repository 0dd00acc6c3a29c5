//! What an expression stands for while a function is unrolled.

use chevalley_generator::fused::Local;
use chevalley_generator::types::Kind;
use proc_macro2::Span;
use std::rc::Rc;
use syn::Error;

/// A tuple, an array or a range has at most so many parts, counting those of its parts.
pub const MOST_PARTS: usize = 1024;

#[derive(Clone, PartialEq, Eq)]
pub enum Unrolled {
    /// A number, a value of the algebra or a `bool` that the generator computes.
    Computed(Local),
    /// A number made of integer literals alone, which can also serve as an index.
    Literal(Local, Whole),
    Index(usize),
    /// A `bool` that is known already.
    Known(bool),
    /// A tuple, an array or a plain struct, and how many parts it has in all.
    Compound(Kind, Rc<[Unrolled]>, usize),
}

/// What integer arithmetic makes of some literals.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Whole {
    pub value: i64,
    /// Whether the number has that value too, as it has unless a division left a remainder.
    pub is_exact: bool,
}

impl Unrolled {
    /// `()`.
    pub fn nothing() -> Self {
        Self::Compound(Kind::Tuple, Rc::new([]), 0)
    }

    pub fn compound(kind: Kind, parts: Vec<Self>, span: Span) -> syn::Result<Self> {
        let size = check_size(parts.iter().map(|part| 1 + part.size()).sum(), span)?;
        Ok(Self::Compound(kind, parts.into(), size))
    }

    pub fn is_struct(&self) -> bool {
        matches!(self, Self::Compound(Kind::Plain(..), ..))
    }

    pub fn size(&self) -> usize {
        if let Self::Compound(.., size) = self { *size } else { 0 }
    }

    pub fn integer(&self) -> Option<i64> {
        match self {
            Self::Index(index) => i64::try_from(*index).ok(),
            Self::Literal(_, whole) => Some(whole.value),
            _ => None,
        }
    }

    pub fn index(&self, span: Span) -> syn::Result<usize> {
        let unknown = "this must be a whole number that is known when the function is compiled: use literals, a `const` or the variable of a `for`";
        as_index(self.integer().ok_or_else(|| Error::new(span, unknown))?, span)
    }

    /// The parts, if it is of this `kind`, and of this `length` where one is given.
    pub fn parts(&self, kind: Kind, length: Option<usize>, span: Span) -> syn::Result<Rc<[Self]>> {
        match self {
            Self::Compound(own, parts, _)
                if *own == kind && length.is_none_or(|it| it == parts.len()) =>
            {
                Ok(Rc::clone(parts))
            }
            _ => Err(self.misfit(&compound_words(kind, length), span)),
        }
    }

    /// The error where something else is `wanted`.
    pub fn misfit(&self, wanted: &str, span: Span) -> Error {
        let found = match self {
            Self::Index(_) => "an index: write `as T` to make it a number".to_owned(),
            Self::Compound(_, parts, _) if parts.is_empty() => "nothing".to_owned(),
            Self::Compound(kind, parts, _) => compound_words(*kind, Some(parts.len())),
            _ => "a single value".to_owned(),
        };
        Error::new(span, format!("expected {wanted}, but this is {found}"))
    }
}

fn compound_words(kind: Kind, length: Option<usize>) -> String {
    if let Kind::Plain(name, _) = kind {
        return format!("a value of the type `{name}`");
    }
    let name = if kind == Kind::Tuple { "a tuple" } else { "an array" };
    match length {
        Some(0) => "no value".to_owned(),
        Some(length) => format!("{name} of {length}"),
        None => name.to_owned(),
    }
}

pub fn as_index(integer: i64, span: Span) -> syn::Result<usize> {
    let negative =
        |_| Error::new(span, format!("this is {integer}, and an index is never negative"));
    usize::try_from(integer).map_err(negative)
}

pub fn check_size(size: usize, span: Span) -> syn::Result<usize> {
    let message = || {
        format!(
            "this has {size} parts, and at most {MOST_PARTS} are unrolled: loop over it outside the function"
        )
    };
    if size > MOST_PARTS { Err(Error::new(span, message())) } else { Ok(size) }
}
