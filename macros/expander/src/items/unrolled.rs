//! The whole expansion of an unrolled algebra.

use super::blades::blade_constants;
use super::functions::functions;
use super::geometry::geometry;
use super::structs::{ident, structs};
use crate::syntax::{Derive, Tokens};
use chevalley_generator::emit::rust::{Printer, Profile};
use chevalley_generator::emit::shaders::{Language, Shader, ShaderError};
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;
use proc_macro2::{Span, TokenStream};
use quote::quote;

pub fn unrolled(
    model: &Model,
    optimized: &Optimized,
    tokens: &Tokens,
    profile: Profile,
    lex: impl Fn(&str) -> TokenStream,
) -> syn::Result<TokenStream> {
    let shader = |&(language, span): &(Language, Span)| {
        Shader::new(model, optimized, language).map_err(|error| blame(error, model, tokens, span))
    };
    let shaders = tokens.shaders.iter().map(shader).collect::<syn::Result<Vec<Shader>>>()?;
    let scalar = tokens.scalar_name();
    let printer = Printer::new(model, optimized, profile, &scalar);

    let (krate, impls) = (&tokens.krate, lex(&printer.impls()));
    let (structs, blades) = (structs(model, tokens), blade_constants(model, tokens));
    let functions = |of_geometry: bool| functions(model, &printer, tokens, &shaders, of_geometry);
    // Rustdoc shows impls in their order, so the geometric methods come before the algebraic ones.
    let (geometry, functions) =
        (tokens.space.map(|it| geometry(it, tokens, functions(true), &lex)), functions(false));
    let matrices = model.matrices.as_ref().map(|it| lex(&printer.generator_matrices(it)));
    let derives = tokens.derives.iter().map(|Derive { attributes, name }| {
        let impls = lex(&printer.derive(&name.to_string()));
        quote!(#(#attributes)* const _: () = { #impls };)
    });
    let shaders = shaders.iter().map(|shader| {
        let (name, doc, text) = (ident(shader.language.name()), shader.doc(), &shader.text);
        quote!(#[doc = #doc] pub const #name: &str = #text;)
    });
    Ok(quote! {
        #structs
        #blades
        #geometry
        #functions
        #(#shaders)*
        #matrices
        #[allow(clippy::approx_constant, clippy::too_many_arguments, deprecated)]
        const _: () = {
            use #krate::__private as _c;
            #impls
            #(#derives)*
        };
    })
}

/// `language` is where the shader was asked for.
fn blame(error: ShaderError, model: &Model, tokens: &Tokens, language: Span) -> syn::Error {
    match error {
        ShaderError::NoClosedForm { function } => {
            let message = "this has no closed form, so no shader can have it: use a narrower type, or make the function `pub(crate)` to keep it out of shaders";
            let head = &tokens.functions[function];
            syn::Error::new(
                model.fused[function].routine.map_or(head.name.span(), |it| head.spans[it]),
                message,
            )
        }
        ShaderError::OutOfRange(constant) => {
            let message = format!(
                "a formula has the constant {constant:E}, which the `f32` of a shader cannot hold: choose other units"
            );
            syn::Error::new(language, message)
        }
    }
}
