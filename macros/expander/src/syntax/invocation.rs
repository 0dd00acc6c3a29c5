//! A whole invocation.

use super::body::{Constant, Usage};
use super::declaration::{Declaration, Written};
use super::derives::{self, Derive};
use super::errors::all;
use super::exports::{Export, Foundation};
use super::form::FormSource;
use super::function::{Function, Head};
use super::geometry;
use super::item::{Content, Item};
use super::resolve::resolve;
use super::rust::{Attribute, Visibility, between};
use super::scope::Scope;
use super::settings::Settings;
use super::types;
use crate::geometry::Space;
use chevalley_core::Generators;
use chevalley_generator::algebra::{Algebra, MOST_IN_SMALL};
use chevalley_generator::emit::shaders::Language;
use chevalley_generator::fused::{Fault, Place};
use chevalley_generator::model::Description;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Fallback, Types};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::rc::Rc;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Token};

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
    /// The algebra, and then any functions.
    pub exports: Vec<Export>,
}

impl Tokens {
    /// Points at what the model found wrong.
    pub fn blame(&self, faults: Vec<Fault>) -> Error {
        blame(faults, &self.functions, &self.declarations)
    }

    pub fn scalar_name(&self) -> String {
        self.scalar.to_string()
    }
}

pub fn blame(faults: Vec<Fault>, functions: &[Head], declarations: &[Written]) -> Error {
    let error = |Fault { place, message }| {
        let span = match place {
            Place::Expression { function, expression } => functions[function].spans[expression],
            Place::Declaration(index) => declarations[index].head.name.span(),
        };
        Err::<(), _>(Error::new(span, message))
    };
    all(faults.into_iter().map(error)).expect_err("a model that fails has a fault")
}

pub enum Plan {
    Unrolled(Box<Description>),
    Fallback(Fallback),
}

pub fn parse(input: TokenStream) -> syn::Result<(Plan, Tokens)> {
    invocation.parse2(input)
}

/// What follows the settings.
struct Contents {
    declarations: Vec<Declaration>,
    /// Those of the geometry.
    functions: Vec<Function>,
    /// The user's functions and constants.
    items: Vec<Item>,
    constants: Vec<Rc<Constant>>,
    /// All the tokens but those of the functions.
    foundation: TokenStream,
}

impl Contents {
    fn read(input: ParseStream<'_>, space: Option<Space>, is_outside: bool) -> syn::Result<Self> {
        let (declarations, functions) =
            space.map(|it| geometry::items(it, is_outside)).transpose()?.unwrap_or_default();
        let (ours, (items, constants, foundation)) = (declarations.len(), Default::default());
        let mut contents = Self { declarations, functions, items, constants, foundation };
        while !input.is_empty() {
            let (start, mut is_function) = (input.cursor(), false);
            if Function::is_next(input) {
                let item: Item = input.parse()?;
                match &item.content {
                    Content::Constant(constant) => {
                        check_constant(&item.attributes, &item.visibility)?;
                        contents.constants.push(Rc::clone(constant));
                    }
                    _ => is_function = true,
                }
                contents.items.push(item);
            } else {
                contents.declarations.push(input.parse()?);
            }
            if !is_function {
                between(start, input.cursor()).to_tokens(&mut contents.foundation);
            }
        }
        if let Some(space) = space {
            let (ours, own) = contents.declarations.split_at(ours);
            geometry::check_names(space, ours, own)?;
        }
        Ok(contents)
    }

    fn types(
        &mut self,
        algebra: &Algebra,
        generators: &Generators,
        space: Option<Space>,
    ) -> syn::Result<Types> {
        let aliases = space.map(geometry::type_aliases).unwrap_or_default();
        let mut types =
            types::resolve(&mut self.declarations, &self.constants, algebra, generators, &aliases)?;
        if let Some(space) = space {
            geometry::add_structs(space, &mut types, &generators.names())?;
        }
        Ok(types)
    }
}

fn check_constant(attributes: &[Attribute], visibility: &Visibility) -> syn::Result<()> {
    if let Some(other) = attributes.iter().find(|attribute| !attribute.is("doc")) {
        return Err(Error::new_spanned(
            other,
            "this constant is no Rust item, and takes only doc comments",
        ));
    }
    let message = "only fused functions over this algebra see its constants: remove this";
    if visibility.tokens.is_empty() {
        Ok(())
    } else {
        Err(Error::new_spanned(&visibility.tokens, message))
    }
}

/// An algebra that has been generated elsewhere, as far as a function over it needs that.
pub struct Existing {
    pub generators: Generators,
    pub algebra: Algebra,
    pub types: Types,
    pub space: Option<Space>,
    /// Those that the methods of its geometry call.
    pub functions: Vec<Function>,
    pub scalar: TokenStream,
}

impl Existing {
    /// From the tokens of a [`Foundation`].
    pub fn read(input: ParseStream<'_>) -> syn::Result<Self> {
        let Settings { form: FormSource::Literal(form), generators, scalar, space, .. } =
            input.parse()?
        else {
            return Err(input.error("expected a literal form"));
        };
        let (mut contents, algebra) = (Contents::read(input, space, true)?, Algebra::new(form));
        let (types, scalar) =
            (contents.types(&algebra, &generators, space)?, scalar.unwrap_or_else(|| quote!(f32)));
        Ok(Self { generators, algebra, types, space, functions: contents.functions, scalar })
    }
}

fn invocation(input: ParseStream<'_>) -> syn::Result<(Plan, Tokens)> {
    let krate = input.parse()?;
    input.parse::<Token![;]>()?;
    let start = input.cursor();
    let Settings { form, size, generators, scalar, derives, shaders, space, is_exported, module } =
        input.parse()?;
    let settings = between(start, input.cursor());
    let mut contents = Contents::read(input, space, false)?;

    let (form, form_expression) = match form {
        FormSource::Literal(form) => (Some(form), None),
        FormSource::Expression { tokens, .. } => (None, Some(tokens)),
    };
    let is_small = form.as_ref().is_some_and(|it| it.dimension() <= MOST_IN_SMALL);
    let is_unrolled = is_small || form.is_some() && !contents.declarations.is_empty();
    derives::check(&derives, is_unrolled, form.as_ref())?;
    let (plan, heads, exports) = match form {
        Some(form) if is_unrolled => {
            let (algebra, names) = (Algebra::new(form), generators.names());
            let mut types = contents.types(&algebra, &generators, space)?;
            let Contents { mut functions, items, constants, foundation, .. } = contents;
            let (tokens, is_for_other_crates) =
                (quote!(#settings #foundation), is_exported || module.is_some());
            let foundation = Foundation { tokens, has_functions: is_exported, is_for_other_crates };
            let exports = foundation.exports(&items, &Scope { types: &mut types, names: &names });
            for item in items {
                if let Content::Function(function) = item.content {
                    functions.push(*function);
                }
            }
            let resolved = resolve(functions, &constants, &mut types, &names, &algebra, space)?;
            let ((definitions, heads), has_shaders) =
                (resolved.into_iter().unzip(), !shaders.is_empty());
            let description = Description {
                generators,
                algebra,
                types,
                definitions,
                has_shaders,
                is_outside: false,
            };
            (Plan::Unrolled(Box::new(description)), heads, exports)
        }
        form => {
            let first = |usage: Usage| {
                contents.items.iter().find(|it| it.usage() == usage).map(|it| it.name.span())
            };
            let extras = [
                ("declared types", contents.declarations.first().map(|it| it.name.span())),
                ("functions", first(Usage::Call)),
                ("constants", first(Usage::Value)),
                ("shaders", shaders.first().map(|it| it.1)),
            ];
            if let Some((extra, Some(span))) = extras.into_iter().find(|it| it.1.is_some()) {
                let message = format!(
                    "only an unrolled algebra has {extra}: it needs a literal form, and with more than {MOST_IN_SMALL} generators a declared type"
                );
                return Err(Error::new(span, message));
            }
            if generators.names().labels.len() > MOST_IN_THE_FALLBACK {
                let message = format!(
                    "more than {MOST_IN_THE_FALLBACK} generators need a literal form and declared types, or `chevalley::runtime::Algebra`"
                );
                return Err(Error::new(size, message));
            }
            (
                Plan::Fallback(Fallback::new(generators, form)),
                Vec::new(),
                vec![Export::algebra(false, 0, quote!(fallback))],
            )
        }
    };
    let declarations = contents.declarations.into_iter().map(Declaration::into_written).into_vec();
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
            exports,
        },
    ))
}
