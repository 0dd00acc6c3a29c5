//! The whole expansion of an unrolled algebra.

use super::blades::blade_constants;
use super::exports::{algebra_macro, item_macro};
use super::functions::{Functions, shaders};
use super::geometry::geometry;
use super::structs::{ident, structs};
use crate::syntax::{Author, Derive, Tokens};
use chevalley_generator::emit::rust::{Printer, Profile};
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;
use proc_macro2::TokenStream;
use quote::quote;

pub fn unrolled(
    model: &Model,
    optimized: &Optimized,
    tokens: &Tokens,
    profile: Profile,
    lex: impl Fn(&str) -> TokenStream,
) -> syn::Result<TokenStream> {
    let shaders = shaders(model, optimized, &tokens.functions, &tokens.shaders, None)?;
    let scalar = tokens.scalar_name();
    let printer = Printer::new(model, optimized, profile, &scalar);

    let (krate, impls) = (&tokens.krate, lex(&printer.impls()));
    let (structs, blades) = (structs(model, tokens), blade_constants(model, tokens));
    let functions =
        Functions { krate, model, printer: &printer, heads: &tokens.functions, shaders: &shaders };
    // Rustdoc shows impls in their order, so the geometric methods come before the algebraic ones.
    let (geometry, functions) = (
        tokens
            .space
            .map(|it| geometry(it, model, tokens, functions.inside(Author::Geometry), &lex)),
        functions.inside(Author::User),
    );
    let matrices = model.matrices.as_ref().map(|it| lex(&printer.generator_matrices(it)));
    let derives = tokens.derives.iter().map(|Derive { attributes, name }| {
        let impls = lex(&printer.derive(&name.to_string()));
        quote!(#(#attributes)* const _: () = { #impls };)
    });
    let shaders = shaders.iter().map(|shader| {
        let (name, doc, text) = (ident(shader.language.name()), shader.doc(), &shader.text);
        quote!(#[doc = #doc] pub const #name: &str = #text;)
    });
    let (algebra, exports) =
        (algebra_macro(&tokens.exports[0], krate), tokens.exports[1..].iter().map(item_macro));
    Ok(quote! {
        #structs
        #blades
        #geometry
        #functions
        #(#shaders)*
        #matrices
        #algebra
        #(#exports)*
        #[allow(clippy::approx_constant, clippy::too_many_arguments, deprecated)]
        const _: () = {
            use #krate::__private as _c;
            #impls
            #(#derives)*
        };
    })
}
