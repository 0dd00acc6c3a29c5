//! Paths as they are written.

use crate::syntax::scope::coefficient;
use chevalley_generator::ordered::IntoVec;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Ident, Token};

/// `name`, `camera::Lens` or `::arm::tool::pose`.
#[derive(Clone)]
pub struct Path {
    /// Where its leading `::` is.
    root: Option<Span>,
    /// There is at least one.
    pub segments: Vec<Ident>,
}

/// How an item uses a path.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    Call,
    Type,
    /// As a constant.
    Value,
}

/// The paths in an item that may lead out of it.
pub type Mentions = Vec<(Path, Usage)>;

impl Path {
    pub fn of(word: Ident) -> Self {
        Self { root: None, segments: vec![word] }
    }

    pub fn is_next(input: ParseStream<'_>) -> bool {
        input.peek(Ident)
            || input.peek(Token![::])
            || input.peek(Ident::peek_any) && input.peek2(Token![::])
    }

    pub fn last(&self) -> &Ident {
        &self.segments[self.segments.len() - 1]
    }

    pub fn span(&self) -> Span {
        self.last().span()
    }

    /// Its one segment, if it has no more.
    pub fn word(&self) -> Option<&Ident> {
        Some(self.last()).filter(|_| self.segments.len() == 1 && self.root.is_none())
    }

    /// Without its last segment.
    pub fn parent(&self) -> Option<Self> {
        let segments = self.segments[..self.segments.len() - 1].to_vec();
        (!segments.is_empty()).then_some(Self { root: self.root, segments })
    }

    pub fn is_absolute(&self) -> bool {
        self.root.is_some() || self.segments[0] == "crate" || self.segments[0] == "$crate"
    }

    /// Its text, which is the same wherever it was written. A function may have the name of a constant.
    pub fn key(&self, usage: Usage) -> String {
        let words = self.segments.iter().map(|word| word.to_string().replace("r#", "")).into_vec();
        let [start, end] = [
            if self.root.is_some() { "::" } else { "" },
            if usage == Usage::Call { "()" } else { "" },
        ];
        format!("{start}{}{end}", words.join("::"))
    }
}

impl Parse for Path {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut path = Self {
            root: input.parse::<Option<Token![::]>>()?.map(|it| it.spans[0]),
            segments: vec![Ident::parse_any(input)?],
        };
        while input.parse::<Option<Token![::]>>()?.is_some() {
            match input.parse::<Option<Token![<]>>()? {
                Some(_) => coefficient(input)?,
                None => path.segments.push(Ident::parse_any(input)?),
            }
        }
        Ok(path)
    }
}

impl ToTokens for Path {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let (root, segments) = (self.root.map(Token![::]), &self.segments);
        quote!(#root #(#segments)::*).to_tokens(tokens);
    }
}
