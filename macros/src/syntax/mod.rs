//! Tokens to a checked description. Every error about the input is raised here.

mod check;
mod declaration;
mod derives;
mod form;
mod generators;
mod literal;
mod settings;

pub use declaration::{Labelled, Written};
pub use derives::Derive;

use crate::model::matrices::Matrices;
use crate::model::{Description, Fallback, Type};
use check::Context;
use declaration::Declaration;
use form::FormSource;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use settings::Settings;
use syn::parse::{ParseStream, Parser};
use syn::{Token, parse_quote};

/// The user's own tokens, which the expansion repeats.
pub struct Tokens {
    /// The path of the `chevalley` crate.
    pub krate: TokenTree,
    /// The default coefficient type.
    pub scalar: syn::Type,
    pub form_expression: Option<TokenStream>,
    pub derives: Vec<Derive>,
    pub declarations: Vec<Written>,
}

impl Tokens {
    pub fn scalar_name(&self) -> String {
        self.scalar.to_token_stream().to_string()
    }
}

/// The size of an unrolled algebra grows fourfold with each generator.
const MOST_UNROLLED: usize = 6;

pub enum Plan {
    Unrolled(Description),
    Fallback(Fallback),
}

pub fn parse(input: TokenStream) -> syn::Result<(Plan, Tokens)> {
    invocation.parse2(input)
}

fn invocation(input: ParseStream<'_>) -> syn::Result<(Plan, Tokens)> {
    let krate = input.parse()?;
    input.parse::<Token![;]>()?;
    let Settings { form, generators, scalar, derives } = input.parse()?;
    let mut declarations: Vec<Declaration> = Vec::new();
    while !input.is_empty() {
        declarations.push(input.parse()?);
    }

    let (form, form_expression) = match form {
        FormSource::Literal(form) => (Some(form), None),
        FormSource::Expression { tokens, .. } => (None, Some(tokens)),
    };
    let unrolled = form.as_ref().filter(|form| form.dimension() <= MOST_UNROLLED);
    derives::check(&derives, unrolled.is_some(), || unrolled.and_then(Matrices::of).is_some())?;
    let (plan, default) = match (form, declarations.first()) {
        (Some(form), _) if form.dimension() <= MOST_UNROLLED => {
            let built_in = Type::built_in(&form, &generators.names());
            let context = Context { form: &form, names: generators.names(), built_in: &built_in };
            let declared = context.check_all(&declarations)?;
            (Plan::Unrolled(Description { generators, form, declared }), parse_quote!(f32))
        }
        (form, None) => (Plan::Fallback(Fallback::new(generators, form)), parse_quote!(f64)),
        (_, Some(first)) => {
            let message = format!(
                "only an unrolled algebra has declared types: it needs a literal form of at most {MOST_UNROLLED} generators"
            );
            return Err(syn::Error::new(first.name.span(), message));
        }
    };
    let declarations = declarations.into_iter().map(Declaration::into_written).collect();
    let scalar = scalar.unwrap_or(default);
    Ok((plan, Tokens { krate, scalar, form_expression, derives, declarations }))
}

/// Every value, or every error, so that one build reports all the mistakes.
fn all<T>(results: impl Iterator<Item = syn::Result<T>>) -> syn::Result<Vec<T>> {
    let (mut values, mut errors) = (Vec::new(), None::<syn::Error>);
    for result in results {
        match (result, &mut errors) {
            (Ok(value), _) => values.push(value),
            (Err(error), Some(earlier)) => earlier.combine(error),
            (Err(error), None) => errors = Some(error),
        }
    }
    errors.map_or(Ok(values), Err)
}
