//! `struct Point { x: e032, y: e013, z: e021, e123 = 1 }` or `type Line = Point & Point;`, as it is written.

use super::literal::Literal;
use super::rust::Attribute;
use chevalley_generator::algebra::Number;
use chevalley_generator::ordered::IntoVec;
use proc_macro2::{TokenStream, TokenTree};
use quote::TokenStreamExt;
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, Token, braced, token};

/// Every type has these already, so a `derive` of one is dropped.
const IMPLEMENTED: [&str; 7] = ["Clone", "Copy", "Debug", "Default", "Eq", "Hash", "PartialEq"];

pub struct Declaration {
    pub name: Ident,
    /// The `#[unit]` attribute.
    pub unit: Option<Attribute>,
    pub entries: Vec<Entry>,
    /// That of a `type`, whose entries follow from it.
    pub expression: Option<TokenStream>,
    attributes: TokenStream,
    derives: Vec<TokenStream>,
}

/// `blade`, `name: blade` or `blade = constant`.
pub struct Entry {
    pub name: Ident,
    pub blade: Ident,
    pub constant: Option<Number>,
    attributes: Vec<Attribute>,
}

/// A name and the attributes that pass through to it.
pub struct Labelled {
    pub name: Ident,
    pub attributes: TokenStream,
}

/// The tokens of a declaration that the expansion repeats.
pub struct Written {
    pub head: Labelled,
    pub derives: Vec<TokenStream>,
    pub fields: Vec<Labelled>,
}

impl Declaration {
    pub fn into_written(self) -> Written {
        let stored = self.entries.into_iter().filter(|entry| entry.constant.is_none());
        let fields = stored.map(|Entry { name, attributes, .. }| Labelled {
            name,
            attributes: quote!(#(#attributes)*),
        });
        let head = Labelled { name: self.name, attributes: self.attributes };
        Written { head, derives: self.derives, fields: fields.into_vec() }
    }
}

impl Parse for Declaration {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (mut unit, mut attributes, mut derives) = (None, TokenStream::new(), Vec::new());
        for attribute in unconditional_attributes(input)? {
            if attribute.is("unit") {
                attribute.refuse_arguments()?;
                unit = Some(attribute);
            } else if attribute.is("derive") {
                derives.append(&mut attribute.derives_but(&IMPLEMENTED)?);
            } else {
                attribute.to_tokens(&mut attributes);
            }
        }
        skip_pub(input)?;
        if input.parse::<Option<Token![type]>>()?.is_some() {
            let (name, expression) = (input.parse()?, Some(expression(input)?));
            return Ok(Self { name, unit, entries: Vec::new(), expression, attributes, derives });
        }
        if input.parse::<Token![struct]>().is_err() {
            return Err(input
                .error("expected a type, such as `struct Direction { x: e1, y: e2 }`, or a `fn`"));
        }
        let name = input.parse()?;
        if !input.peek(token::Brace) {
            return Err(input.error(
                "expected the blades in braces: the coefficient type `T` is added for you",
            ));
        }
        let content;
        braced!(content in input);
        let entries = content.parse_terminated(Entry::parse, Token![,])?.into_iter().into_vec();
        input.parse::<Option<Token![;]>>()?;
        Ok(Self { name, unit, entries, expression: None, attributes, derives })
    }
}

/// `= tokens;`
fn expression(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let expected = || {
        input.error(
            "expected `=` and an expression of earlier types, as in `type Line = Point ^ Point;`",
        )
    };
    input.parse::<Token![=]>().map_err(|_| expected())?;
    let mut tokens = TokenStream::new();
    while !input.is_empty() && !input.peek(Token![;]) {
        if input.peek(Token![struct])
            || input.peek(Token![type])
            || input.peek(Token![fn])
            || input.peek(Token![#])
        {
            break;
        }
        tokens.append(input.parse::<TokenTree>()?);
    }
    if tokens.is_empty() {
        return Err(expected());
    }
    input.parse::<Token![;]>().map(|_| tokens)
}

impl Entry {
    /// A field with the name of its blade.
    pub fn of_blade(blade: Ident) -> Self {
        Self { name: blade.clone(), blade, constant: None, attributes: Vec::new() }
    }
}

impl Parse for Entry {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let attributes = unconditional_attributes(input)?;
        skip_pub(input)?;
        let name: Ident = input.parse()?;
        let is_renamed = input.parse::<Option<Token![:]>>()?.is_some();
        let blade = if is_renamed { input.parse()? } else { name.clone() };
        let constant = match input.parse::<Option<Token![=]>>()? {
            Some(_) if is_renamed => {
                let message =
                    format!("a constant is stored nowhere and has no name: remove `{name}:`");
                return Err(Error::new(name.span(), message));
            }
            Some(_) => Some(input.parse::<Literal>()?.0),
            None => None,
        };
        Ok(Self { name, blade, constant, attributes })
    }
}

fn unconditional_attributes(input: ParseStream<'_>) -> syn::Result<Vec<Attribute>> {
    let attributes = Attribute::parse_outer(input)?;
    match attributes.iter().find(|attribute| attribute.is("cfg")) {
        Some(cfg) => Err(Error::new_spanned(
            cfg,
            "each type can change the others' results, so none can be conditional: put `#[cfg]` on the whole invocation",
        )),
        None => Ok(attributes),
    }
}

/// Everything is public, whether it says so or not.
fn skip_pub(input: ParseStream<'_>) -> syn::Result<()> {
    if input.parse::<Option<Token![pub]>>()?.is_some() && input.peek(token::Paren) {
        return Err(input
            .error("generated items are all `pub`: restrict the module that holds them instead"));
    }
    Ok(())
}
