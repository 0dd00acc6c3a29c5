//! `fn onto(p: Point, plane: Vector) -> Trivector { (p | plane) * plane }`, as it is written.

use super::body::{Author, Block, Links, Path, Reader, WrittenType, variable};
use super::derivatives::{self, Derivative};
use super::rust::{Attribute, Visibility, type_tokens};
use chevalley_generator::ir::OPERANDS;
use chevalley_generator::ordered::IntoVec;
use proc_macro2::{Span, TokenStream};
use std::rc::Rc;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Ident, Token, braced, parenthesized, token};

/// A function whose types and body wait until all types are declared.
pub struct Function {
    pub head: Head,
    /// The type of each, and whether it is `mut`. A mistake in a type or in the body is kept, to be reported with those of the others.
    pub parameters: Vec<(syn::Result<WrittenType>, bool)>,
    pub result: syn::Result<WrittenType>,
    pub body: syn::Result<Block>,
    pub derivatives: Vec<Derivative>,
    /// The closing brace.
    pub end: Span,
    pub links: Rc<Links>,
    /// Whether it goes into shaders.
    pub is_public: bool,
    /// Whether it is here only for its callers.
    pub is_imported: bool,
}

/// The tokens of a function that the expansion repeats, or points at.
pub struct Head {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub parameters: Vec<Ident>,
    /// Where each expression is.
    pub spans: Vec<Span>,
    pub author: Author,
    /// Under the attribute, the functions that it takes in. A derivative takes in its function.
    pub callees: Vec<Path>,
}

impl Head {
    pub fn of_derivative(&self, kind: &str) -> Self {
        let is_kept =
            |it: &&Attribute| ["allow", "deprecated", "inline"].iter().any(|word| it.is(word));
        Self {
            attributes: self.attributes.iter().filter(is_kept).cloned().into_vec(),
            visibility: self.visibility.clone(),
            name: derivatives::name_of(&self.name, kind),
            parameters: self.parameters.clone(),
            spans: vec![self.name.span()],
            author: self.author,
            callees: vec![Path::of(self.name.clone())],
        }
    }
}

impl Function {
    pub fn is_next(input: ParseStream<'_>) -> bool {
        let ahead = input.fork();
        let _ = (Attribute::parse_outer(&ahead), ahead.parse::<Visibility>());
        let qualifiers = ["const", "async", "unsafe", "extern", "fn"];
        Ident::parse_any(&ahead).is_ok_and(|word| qualifiers.iter().any(|it| word == it))
    }

    pub fn by(mut self, author: Author) -> Self {
        self.head.author = author;
        self
    }

    /// What follows its `attributes` and its `visibility`.
    pub fn read(
        input: ParseStream<'_>,
        mut attributes: Vec<Attribute>,
        visibility: Visibility,
        reader: &mut Reader,
    ) -> syn::Result<Self> {
        if input.parse::<Option<Token![fn]>>()?.is_none() {
            return Err(input.error("a fused function is a plain `fn`: remove this"));
        }
        let name = variable(input)?;
        if input.peek(Token![<]) {
            return Err(
                input.error("the coefficient type `T` is added for you: remove the generics")
            );
        }

        let list;
        parenthesized!(list in input);
        let (mut names, mut parameters): (Vec<Ident>, _) = (Vec::new(), Vec::new());
        while !list.is_empty() {
            let is_mutable = list.parse::<Option<Token![mut]>>()?.is_some();
            let parameter = variable(&list)?;
            let refuse = |message: String| Err(Error::new(parameter.span(), message));
            if names.iter().any(|name| name.unraw() == parameter.unraw()) {
                return refuse(format!("two parameters are named `{parameter}`: rename one"));
            }
            if names.len() == OPERANDS {
                return refuse(format!(
                    "a function has at most {OPERANDS} parameters: put some into a tuple or an array"
                ));
            }
            list.parse::<Token![:]>()?;
            parameters.push((reader.read_type(type_tokens(&list)?), is_mutable));
            names.push(parameter);
            list.parse::<Option<Token![,]>>()?;
        }
        if input.parse::<Option<Token![->]>>()?.is_none() {
            return Err(
                input.error("expected the type of the result, such as `-> Vector` or `-> T`")
            );
        }
        let result = reader.read_type(type_tokens(input)?);
        if !input.peek(token::Brace) {
            return Err(
                input.error("expected the body in braces: the bounds of `T` are found for you")
            );
        }
        let body;
        let end = braced!(body in input).span.close();
        let (derivatives, is_public) =
            (derivatives::take(&mut attributes, &names)?, !visibility.is_restricted);
        let head = Head {
            attributes,
            visibility,
            name,
            parameters: names,
            spans: Vec::new(),
            author: Author::User,
            callees: Vec::new(),
        };
        let (body, links) = (reader.read_block(body.parse::<TokenStream>()?), Rc::default());
        Ok(Self {
            head,
            parameters,
            result,
            body,
            derivatives,
            end,
            links,
            is_public,
            is_imported: false,
        })
    }
}
