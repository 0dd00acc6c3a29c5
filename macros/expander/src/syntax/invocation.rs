//! A whole invocation.

use super::declaration::{Declaration, Written};
use super::derives::{self, Derive};
use super::errors::all;
use super::form::FormSource;
use super::function::{self, Function, Head};
use super::geometry;
use super::settings::Settings;
use super::types;
use crate::geometry::Space;
use chevalley_generator::algebra::{Algebra, MOST_IN_SMALL};
use chevalley_generator::emit::shaders::Language;
use chevalley_generator::fused::{Fault, Place};
use chevalley_generator::model::Description;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::Fallback;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::Token;
use syn::parse::{ParseStream, Parser};

/// Its table of result types grows with the square of this.
const MOST_IN_THE_FALLBACK: usize = 16;

/// The user's own tokens, which the expansion repeats.
pub struct Tokens {
    /// The path of the `chevalley` crate.
    pub krate: TokenTree,
    /// The default coefficient type.
    pub scalar: TokenStream,
    pub form_expression: Option<TokenStream>,
    pub derives: Vec<Derive>,
    pub shaders: Vec<(Language, Span)>,
    pub declarations: Vec<Written>,
    pub functions: Vec<Head>,
    pub space: Option<Space>,
}

impl Tokens {
    /// Points at what the model found wrong.
    pub fn blame(&self, faults: Vec<Fault>) -> syn::Error {
        let error = |Fault { place, message }| {
            let span = match place {
                Place::Expression { function, expression } => {
                    self.functions[function].spans[expression]
                }
                Place::Declaration(index) => self.declarations[index].head.name.span(),
            };
            Err::<(), _>(syn::Error::new(span, message))
        };
        all(faults.into_iter().map(error)).expect_err("a model that fails has a fault")
    }

    pub fn scalar_name(&self) -> String {
        self.scalar.to_string()
    }
}

pub enum Plan {
    Unrolled(Box<Description>),
    Fallback(Fallback),
}

pub fn parse(input: TokenStream) -> syn::Result<(Plan, Tokens)> {
    invocation.parse2(input)
}

fn invocation(input: ParseStream<'_>) -> syn::Result<(Plan, Tokens)> {
    let krate = input.parse()?;
    input.parse::<Token![;]>()?;
    let Settings { form, size, generators, scalar, derives, shaders, space } = input.parse()?;
    let (mut declarations, mut functions) =
        space.map(geometry::items).transpose()?.unwrap_or_default();
    let (ours, mut constants) = (declarations.len(), Vec::new());
    while !input.is_empty() {
        match function::constant(input)? {
            Some(constant) => constants.push(constant),
            None if Function::is_next(input) => functions.push(input.parse()?),
            None => declarations.push(input.parse()?),
        }
    }
    if let Some(space) = space {
        geometry::check_names(space, &declarations[..ours], &declarations[ours..])?;
    }

    let (form, form_expression) = match form {
        FormSource::Literal(form) => (Some(form), None),
        FormSource::Expression { tokens, .. } => (None, Some(tokens)),
    };
    let is_small = form.as_ref().is_some_and(|it| it.dimension() <= MOST_IN_SMALL);
    let is_unrolled = is_small || form.is_some() && !declarations.is_empty();
    derives::check(&derives, is_unrolled, form.as_ref())?;
    let (plan, heads) = match form {
        Some(form) if is_unrolled => {
            let (algebra, names) = (Algebra::new(form), generators.names());
            let aliases = space.map(geometry::type_aliases).unwrap_or_default();
            let mut types =
                types::resolve(&mut declarations, &constants, &algebra, &generators, &aliases)?;
            if let Some(space) = space {
                geometry::add_structs(space, &mut types, &names)?;
            }
            let resolved =
                function::resolve(functions, &constants, &mut types, &names, &algebra, space)?;
            let (definitions, heads) = resolved.into_iter().unzip();
            let has_shaders = !shaders.is_empty();
            (
                Plan::Unrolled(Box::new(Description {
                    generators,
                    algebra,
                    types,
                    definitions,
                    has_shaders,
                })),
                heads,
            )
        }
        form => {
            let extras = [
                ("declared types", declarations.first().map(|it| it.name.span())),
                ("functions", functions.first().map(|it| it.name().span())),
                ("constants", constants.first().map(|it| it.name.span())),
                ("shaders", shaders.first().map(|it| it.1)),
            ];
            if let Some((extra, Some(span))) = extras.into_iter().find(|it| it.1.is_some()) {
                let message = format!(
                    "only an unrolled algebra has {extra}: it needs a literal form, and with more than {MOST_IN_SMALL} generators a declared type"
                );
                return Err(syn::Error::new(span, message));
            }
            if generators.names().labels.len() > MOST_IN_THE_FALLBACK {
                let message = format!(
                    "more than {MOST_IN_THE_FALLBACK} generators need a literal form and declared types, or `chevalley::runtime::Algebra`"
                );
                return Err(syn::Error::new(size, message));
            }
            (Plan::Fallback(Fallback::new(generators, form)), Vec::new())
        }
    };
    let declarations = declarations.into_iter().map(Declaration::into_written).into_vec();
    let scalar = scalar.unwrap_or_else(|| if is_unrolled { quote!(f32) } else { quote!(f64) });
    Ok((
        plan,
        Tokens {
            krate,
            scalar,
            form_expression,
            derives,
            shaders,
            declarations,
            functions: heads,
            space,
        },
    ))
}
