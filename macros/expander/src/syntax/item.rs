//! A function, a constant or a plain struct: what one module can give to the fused functions of another.

use super::body::{Constant, Reader, Usage, WrittenType};
use super::function::Function;
use super::rust::{Attribute, Visibility, between, type_tokens};
use super::scope::coefficient;
use proc_macro2::TokenStream;
use std::rc::Rc;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, Token, braced, token};

pub struct Item {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub content: Content,
    /// What has read its types and its expressions, and knows the paths in them.
    pub reader: Reader,
    /// Its tokens, without its attributes.
    pub source: TokenStream,
}

pub enum Content {
    Function(Box<Function>),
    Constant(Rc<Constant>),
    Struct(Vec<Field>),
}

pub struct Field {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub of: WrittenType,
}

impl Item {
    /// How a path to it is used.
    pub fn usage(&self) -> Usage {
        match self.content {
            Content::Function(_) => Usage::Call,
            Content::Constant(_) => Usage::Value,
            Content::Struct(_) => Usage::Type,
        }
    }
}

impl Parse for Item {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let attributes = Attribute::parse_outer(input)?;
        if let Some(cfg) = attributes.iter().find(|attribute| attribute.is("cfg")) {
            let message = "other functions and shaders hold this, so it cannot be conditional: put `#[cfg]` on the whole invocation or module";
            return Err(Error::new_spanned(cfg, message));
        }
        let (start, mut reader) = (input.cursor(), Reader::default());
        let visibility: Visibility = input.parse()?;
        let (name, content) = if input.peek(Token![const]) && input.peek2(Ident) {
            let constant = reader.constant(input)?;
            (constant.name.clone(), Content::Constant(constant))
        } else if input.parse::<Option<Token![struct]>>()?.is_some() {
            (input.parse()?, Content::Struct(fields(input, &mut reader)?))
        } else {
            let function =
                Function::read(input, attributes.clone(), visibility.clone(), &mut reader)?;
            (function.head.name.clone(), Content::Function(Box::new(function)))
        };
        Ok(Self {
            attributes,
            visibility,
            name,
            content,
            reader,
            source: between(start, input.cursor()),
        })
    }
}

/// What follows the name of a struct.
fn fields(input: ParseStream<'_>, reader: &mut Reader) -> syn::Result<Vec<Field>> {
    if input.parse::<Option<Token![<]>>()?.is_some() {
        coefficient(input)?;
    }
    if !input.peek(token::Brace) {
        return Err(
            input.error("a plain struct has fields with names, as in `struct Lens { focal: T }`")
        );
    }
    let list;
    braced!(list in input);
    let mut fields: Vec<Field> = Vec::new();
    while !list.is_empty() {
        let (attributes, visibility, name): (_, _, Ident) =
            (Attribute::parse_outer(&list)?, list.parse()?, list.parse()?);
        if attributes.iter().any(|it| it.is("cfg")) || fields.iter().any(|it| it.name == name) {
            return Err(Error::new(
                name.span(),
                format!("`{name}` must be a field exactly once, and without `#[cfg]`"),
            ));
        }
        list.parse::<Token![:]>()?;
        fields.push(Field {
            attributes,
            visibility,
            name,
            of: reader.read_type(type_tokens(&list)?)?,
        });
        if !list.is_empty() {
            list.parse::<Token![,]>()?;
        }
    }
    Ok(fields)
}
