//! A `mod` under the attribute. Its functions, constants and structs are fused, and its other items stay plain Rust.

use crate::syntax::rust::{Attribute, Visibility, between};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Ident, Token, braced};

pub struct Module {
    /// All before its braces.
    pub head: TokenStream,
    pub name: Ident,
    /// With its inner attributes.
    pub plain: TokenStream,
    pub fused: TokenStream,
}

/// The first word of the item that is next, after its attributes and its visibility.
pub fn keyword(input: ParseStream<'_>) -> String {
    let ahead = input.fork();
    let _ = (Attribute::parse_outer(&ahead), ahead.parse::<Visibility>());
    Ident::parse_any(&ahead).map(|word| word.to_string()).unwrap_or_default()
}

/// Whether that word has a `Next` after it.
fn has_second<Next: Parse>(input: ParseStream<'_>) -> bool {
    let ahead = input.fork();
    let _ = (Attribute::parse_outer(&ahead), ahead.parse::<Visibility>(), Ident::parse_any(&ahead));
    ahead.parse::<Next>().is_ok()
}

/// The tokens of the item that is next, whatever is in it.
pub fn item_tokens(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let (start, word) = (input.cursor(), keyword(input));
    let is_function = has_second::<Token![fn]>(input);
    let ends_in_braces =
        is_function || !["const", "static", "type", "use"].contains(&word.as_str());
    while !input.is_empty() && !is_end(&input.parse()?, ends_in_braces) {}
    Ok(between(start, input.cursor()))
}

fn is_end(token: &TokenTree, ends_in_braces: bool) -> bool {
    match token {
        TokenTree::Punct(mark) => mark.as_char() == ';',
        // A whole item, or a block, may be the fragment of a macro.
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().last().is_some_and(|last| is_end(&last, ends_in_braces))
        }
        TokenTree::Group(group) => ends_in_braces && group.delimiter() == Delimiter::Brace,
        _ => false,
    }
}

impl Module {
    pub fn read(input: ParseStream<'_>) -> syn::Result<Self> {
        let start = input.cursor();
        let _ = (
            Attribute::parse_outer(input)?,
            input.parse::<Visibility>()?,
            input.parse::<Token![mod]>()?,
        );
        let (name, head, inside) =
            (input.parse()?, between(start, input.cursor()), TokenStream::new());
        let content;
        braced!(content in input);
        let mut module = Self { head, name, plain: inside.clone(), fused: inside };
        while !content.is_empty() {
            if content.peek(Token![#]) && content.peek2(Token![!]) {
                for _ in 0..3 {
                    content.parse::<TokenTree>()?.to_tokens(&mut module.plain);
                }
                continue;
            }
            let is_fused = ["async", "const", "fn", "struct"].contains(&keyword(&content).as_str())
                && !has_second::<Token![_]>(&content);
            item_tokens(&content)?.to_tokens(if is_fused {
                &mut module.fused
            } else {
                &mut module.plain
            });
        }
        Ok(module)
    }
}
