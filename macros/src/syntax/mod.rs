//! Tokens to a checked description. Every error about the input is raised here.

mod check;
mod declaration;
mod generators;
mod literal;
mod settings;

pub use declaration::{Labelled, Written};

use crate::model::{Description, Type};
use check::Context;
use declaration::Declaration;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use settings::Settings;
use syn::Token;
use syn::parse::{ParseStream, Parser};

/// The user's own tokens, which the expansion repeats.
pub struct Tokens {
    /// The path of the `chevalley` crate.
    pub krate: TokenTree,
    /// The default coefficient type.
    pub scalar: syn::Type,
    pub declarations: Vec<Written>,
}

impl Tokens {
    pub fn scalar_name(&self) -> String {
        self.scalar.to_token_stream().to_string()
    }
}

pub fn parse(input: TokenStream) -> syn::Result<(Description, Tokens)> {
    invocation.parse2(input)
}

fn invocation(input: ParseStream<'_>) -> syn::Result<(Description, Tokens)> {
    let krate = input.parse()?;
    input.parse::<Token![;]>()?;
    let Settings { form, generators, scalar } = input.parse()?;
    let mut declarations: Vec<Declaration> = Vec::new();
    while !input.is_empty() {
        declarations.push(input.parse()?);
    }

    let built_in = Type::built_in(&form, &generators.names());
    let context = Context { form: &form, names: generators.names(), built_in: &built_in };
    let declared = context.check_all(&declarations)?;
    let declarations = declarations.into_iter().map(Declaration::into_written).collect();
    Ok((Description { generators, form, declared }, Tokens { krate, scalar, declarations }))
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
