//! What can be made of items that may be malformed anywhere.

use super::module::{Module, item_tokens, keyword};
use crate::syntax::body::Usage;
use crate::syntax::outline::Outline;
use crate::syntax::rust::{Attribute, Visibility};
use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Ident, Token};

pub enum Stub {
    Item {
        name: Ident,
        visibility: Visibility,
        usage: Usage,
        /// Its own, and those of its derivatives. Each has the number of its parameters.
        functions: Vec<(Ident, usize)>,
    },
    /// A module, with its head and its plain items.
    Module(TokenStream, TokenStream, Vec<Stub>),
    /// An item that cannot be fused.
    Plain(TokenStream),
}

impl Stub {
    pub fn all(tokens: TokenStream) -> Vec<Self> {
        let all = |input: ParseStream<'_>| {
            let mut all = Vec::new();
            while !input.is_empty() {
                let (word, tokens) = (keyword(input), item_tokens(input)?);
                all.push(Self::of(&word, &tokens).unwrap_or(Self::Plain(tokens)));
            }
            Ok(all)
        };
        all.parse2(tokens).unwrap_or_default()
    }

    pub fn is(&self, item: &Ident) -> bool {
        matches!(self, Self::Item { name, .. } if name == item)
    }

    fn of(keyword: &str, tokens: &TokenStream) -> Option<Self> {
        if keyword == "mod" {
            let Module { head, plain, fused, .. } = Module::read.parse2(tokens.clone()).ok()?;
            return Some(Self::Module(head, plain, Self::all(fused)));
        }
        let read = |input: ParseStream<'_>| {
            let (_, visibility) = (Attribute::parse_outer(input)?, input.parse()?);
            let usage = match keyword {
                _ if input.peek(Token![fn]) || input.peek2(Token![fn]) => Usage::Call,
                "const" => Usage::Value,
                "struct" => Usage::Type,
                _ => return Err(input.error("")),
            };
            while !input.peek(Ident) || input.peek(Token![async]) {
                Ident::parse_any(input)?;
            }
            let (name, functions) = (input.parse()?, Outline::of(quote!(_; #tokens)).functions);
            input.parse::<TokenStream>().map(|_| Self::Item { name, visibility, usage, functions })
        };
        read.parse2(tokens.clone()).ok()
    }
}
