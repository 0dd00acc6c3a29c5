//! The setting `geometry`, and the items that it declares before the user's.

use super::body::{Author, Reader, Unroller};
use super::declaration::Declaration;
use super::function::Function;
use super::rust::Attribute;
use super::scope::Scope;
use crate::geometry::{
    Model, Space, aliases, declarations, derived_functions, plain_structs, public_items,
};
use chevalley_core::Names;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Motions, Types};
use proc_macro2::{Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident};

pub fn model(input: ParseStream<'_>) -> syn::Result<(Model, Span)> {
    let span = input.span();
    let model = input.parse::<Ident>().ok().and_then(|it| Model::named(&it.to_string()));
    Ok((
        model.ok_or_else(|| Error::new(span, "a `geometry` is `projective` or `conformal`"))?,
        span,
    ))
}

/// `counts` are p, q and r, and `keys` all the settings that were given.
pub fn space(model: Model, span: Span, counts: [u128; 3], keys: &[Ident]) -> syn::Result<Space> {
    let (largest, [p, q, r]) = (model.largest_dimension(), counts);
    let (name, extra) =
        if model == Model::Conformal { ("conformal", 2) } else { ("projective", 1) };
    let fitting = (2..=largest).find(|&it| model.signature(it).map(|it| it as u128) == counts);
    // `p` alone is likely meant as the dimension.
    let meant = if p == 0 {
        3
    } else if q + r == 0 {
        p
    } else {
        (p + q + r).saturating_sub(extra)
    };
    let dimension = fitting.unwrap_or(meant.clamp(2, largest as u128) as usize);
    let rest = if model == Model::Conformal { "q = 1" } else { "r = 1" };
    let remedy =
        format!("write `p = {}, {rest}` for {dimension} dimensions", model.signature(dimension)[0]);
    if let Some(key) =
        keys.iter().find(|&key| key == "form" || key == "dimension" || key == "generators")
    {
        let message =
            format!("a `geometry` has its own form and generators: remove `{key}`, and {remedy}");
        return Err(Error::new(key.span(), message));
    }
    let message = format!(
        "{name} geometry has 2 to {largest} dimensions, and ({p},{q},{r}) is the signature of none: {remedy}"
    );
    fitting.map(|dimension| Space { model, dimension }).ok_or_else(|| Error::new(span, message))
}

/// Its declared types, and the fused functions that its methods call. `is_outside` says that those methods have been generated.
pub fn items(space: Space, is_outside: bool) -> syn::Result<(Vec<Declaration>, Vec<Function>)> {
    let read = |input: ParseStream<'_>| {
        let (mut declarations, mut functions) = (Vec::new(), Vec::new());
        while !input.is_empty() {
            match Function::is_next(input) {
                true => {
                    let (attributes, visibility) = (Attribute::parse_outer(input)?, input.parse()?);
                    functions.push(
                        Function::read(input, attributes, visibility, &mut Reader::default())?
                            .by(Author::Geometry),
                    );
                }
                false => declarations.push(input.parse()?),
            }
        }
        Ok((declarations, functions))
    };
    read.parse2(lexed(&(declarations(space) + &derived_functions(space, is_outside)))?)
}

fn lexed(text: &str) -> syn::Result<TokenStream> {
    Ok(text.parse()?)
}

/// The `own` types of the user may not take a name that the geometry gives.
pub fn check_names(space: Space, ours: &[Declaration], own: &[Declaration]) -> syn::Result<()> {
    for Declaration { name, .. } in own {
        let (word, public) = (name.unraw(), public_items(space, ""));
        let is_public = |keyword: &str| public.contains(&format!("pub {keyword} {word}<"));
        if ours.iter().any(|it| it.name == word) || is_public("struct") || is_public("type") {
            let message = format!(
                "the `geometry` declares `{word}` already: remove this, or choose another name"
            );
            return Err(Error::new(name.span(), message));
        }
    }
    Ok(())
}

pub fn type_aliases(space: Space) -> Vec<(&'static str, &'static str)> {
    aliases(space).iter().map(|alias| (alias.0, alias.1)).into_vec()
}

/// Lets fused functions name its plain structs.
pub fn add_structs(space: Space, types: &mut Types, names: &Names<'_, String>) -> syn::Result<()> {
    for plain in plain_structs(space) {
        let (mut labels, mut parts) = (Vec::new(), Vec::new());
        for (label, of) in &plain.fields {
            let written = Reader::default().read_type(lexed(of)?)?;
            parts.push(Unroller::new(Scope { types, names }, &[], &[], 0).type_of(&written)?);
            labels.push((*label).to_owned());
        }
        types.add_plain(plain.name, 0, labels, parts);
    }
    let motions = types
        .named("Motor")
        .zip(types.named("Similarity"))
        .filter(|_| space.model == Model::Projective);
    types.motions = motions.map(|(motor, similarity)| Motions { motor, similarity });
    Ok(())
}
