//! The user's functions. Each is an item with the user's tokens, which calls the generated body.

use super::structs::ident;
use crate::syntax::{Author, Head};
use chevalley_generator::emit::rust::Printer;
use chevalley_generator::emit::shaders::{Language, Shader, ShaderError};
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;
use chevalley_generator::types::TypeId;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// The functions of one model.
pub struct Functions<'f> {
    pub krate: &'f TokenTree,
    pub model: &'f Model,
    pub printer: &'f Printer<'f>,
    pub heads: &'f [Head],
    pub shaders: &'f [Shader],
}

impl Functions<'_> {
    /// Those of an invocation that this `author` has written.
    pub fn inside(&self, author: Author) -> TokenStream {
        let named =
            |id: TypeId| self.printer.name(id).parse::<TokenStream>().expect("a type is balanced");
        let item = |(index, Head { visibility, parameters, .. }): (usize, &Head)| {
            let body = format_ident!("__fused{index}");
            self.item(
                index,
                &visibility.or_public(),
                &named,
                quote!(Nil::<T>::#body(#(#parameters),*)),
            )
        };
        let items =
            self.heads.iter().enumerate().filter(|(_, head)| head.author == author).map(item);
        quote!(#(#items)*)
    }

    /// The one at an `index`, whose types are `named` so.
    pub fn item(
        &self,
        index: usize,
        visibility: &TokenStream,
        named: &dyn Fn(TypeId) -> TokenStream,
        body: TokenStream,
    ) -> TokenStream {
        let (Self { krate, model, printer, .. }, Head { attributes, name, parameters, .. }) =
            (self, &self.heads[index]);
        let (fused, function) =
            (&model.fused[index], &model.functions[model.fused[index].function]);
        let (types, result) =
            (function.parameters.iter().map(|&of| named(of)), named(function.result));
        let requirement = ident(printer.fused_requirement(fused).trim_start_matches("_c::"));
        let unless_given = |word: &str, ours: TokenStream| {
            attributes.iter().all(|attribute| !attribute.is(word)).then_some(ours)
        };
        let inline = unless_given("inline", quote!(#[inline(always)]));
        let must_use = unless_given("must_use", quote!(#[must_use]));
        let mut doc = printer.fused_doc(fused);
        for shader in self.shaders {
            if let Some(name) = shader.renamed.get(&index) {
                doc += &format!(" In {} it is `{name}`.", shader.language.name());
            }
        }
        quote! {
            #(#attributes)* #[doc = ""] #[doc = #doc] #inline #must_use
            #[allow(clippy::too_many_arguments, clippy::type_complexity, deprecated)]
            #visibility fn #name<T: #krate::__private::#requirement>(#(#parameters: #types),*) -> #result { #body }
        }
    }
}

/// The text in each of the `languages`, which come with where they were asked for. A fused `module` gives its name.
pub fn shaders(
    model: &Model,
    optimized: &Optimized,
    heads: &[Head],
    languages: &[(Language, Span)],
    module: Option<&str>,
) -> syn::Result<Vec<Shader>> {
    let mut shaders = Vec::new();
    for &(language, span) in languages {
        shaders.push(
            Shader::new(model, optimized, language, module)
                .map_err(|error| blame(error, model, heads, span))?,
        );
    }
    Ok(shaders)
}

fn blame(error: ShaderError, model: &Model, heads: &[Head], language: Span) -> syn::Error {
    match error {
        ShaderError::NoClosedForm { function } => {
            let message = "this has no closed form, so no shader can have it: use a narrower type, or make the function `pub(crate)` to keep it out of shaders";
            let head = &heads[function];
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
