//! `fn onto(p: Point, plane: Vector) -> Trivector { (p | plane) * plane }`.

use super::errors::all;
use super::expression::{Body, variable};
use super::scope::Scope;
use chevalley_generator::fused::{Definition, Expression};
use chevalley_generator::ir::OPERANDS;
use proc_macro2::{Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Error, Ident, Token, Visibility, braced, parenthesized, token};

/// A function whose types and body wait until all types are declared.
pub struct Function {
    head: Head,
    parameters: Vec<TokenStream>,
    result: TokenStream,
    body: TokenStream,
    /// The closing brace.
    end: Span,
}

/// The tokens of a function that the expansion repeats, or points at.
pub struct Head {
    pub attributes: Vec<Attribute>,
    /// `pub(crate)` and its kin. Any other function is public.
    pub restriction: Option<Visibility>,
    pub name: Ident,
    pub parameters: Vec<Ident>,
    /// Where each expression is.
    pub spans: Vec<Span>,
}

impl Function {
    pub fn is_next(input: ParseStream<'_>) -> bool {
        let ahead = input.fork();
        let _ = (Attribute::parse_outer(&ahead), ahead.parse::<Visibility>());
        let qualifiers = ["const", "async", "unsafe", "extern", "fn"];
        Ident::parse_any(&ahead).is_ok_and(|word| qualifiers.iter().any(|it| word == it))
    }

    pub fn name(&self) -> &Ident {
        &self.head.name
    }

    pub fn resolve(self, scope: Scope<'_>) -> syn::Result<(Definition, Head)> {
        let Self { mut head, parameters, result, body, end } = self;
        if scope.earlier.iter().any(|earlier| *earlier == head.name.unraw()) {
            let message = format!("`{}` is defined twice: choose another name", head.name);
            return Err(Error::new(head.name.span(), message));
        }
        let named = |tokens| (|input: ParseStream<'_>| scope.parse_type(input)).parse2(tokens);
        let parameters = all(parameters.into_iter().map(named))?;
        let result = named(result)?;

        let mut writer = Body::new(scope, &head.parameters);
        let value = (|input: ParseStream<'_>| writer.block(input, end)).parse2(body)?;
        writer.push(Expression::Coerce(value, result), writer.span_of(value));
        head.spans = writer.spans;
        let definition = Definition {
            name: head.name.unraw().to_string(),
            is_public: head.restriction.is_none(),
            parameter_names: head.parameters.iter().map(ToString::to_string).collect(),
            parameters,
            result,
            expressions: writer.expressions,
        };
        Ok((definition, head))
    }
}

impl Parse for Function {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let attributes = Attribute::parse_outer(input)?;
        if let Some(cfg) = attributes.iter().find(|it| it.path().is_ident("cfg")) {
            let message = "later functions and shaders hold this one, so it cannot be conditional: put `#[cfg]` on the whole invocation";
            return Err(Error::new_spanned(cfg, message));
        }
        let restriction = Some(input.parse()?).filter(|it| matches!(it, Visibility::Restricted(_)));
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
            let parameter = variable(&list)?;
            let refuse = |message: String| Err(Error::new(parameter.span(), message));
            if names.iter().any(|it| it.unraw() == parameter.unraw()) {
                return refuse(format!("two parameters are named `{parameter}`: rename one"));
            }
            if names.len() == OPERANDS {
                return refuse(format!(
                    "a function has at most {OPERANDS} parameters: put some into a type"
                ));
            }
            list.parse::<Token![:]>()?;
            parameters.push(type_tokens(&list)?);
            names.push(parameter);
            list.parse::<Option<Token![,]>>()?;
        }
        if input.parse::<Option<Token![->]>>()?.is_none() {
            return Err(
                input.error("expected the type of the result, such as `-> Vector` or `-> T`")
            );
        }
        let result = type_tokens(input)?;
        if !input.peek(token::Brace) {
            return Err(
                input.error("expected the body in braces: the bounds of `T` are found for you")
            );
        }
        let body;
        let end = braced!(body in input).span.close();
        let head = Head { attributes, restriction, name, parameters: names, spans: Vec::new() };
        Ok(Self { head, parameters, result, body: body.parse()?, end })
    }
}

fn type_tokens(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    input.parse::<syn::Type>().map(quote::ToTokens::into_token_stream)
}
