//! The user's functions. Each is a public item with the user's tokens, which calls the generated body.

use super::structs::ident;
use crate::syntax::{Head, Tokens};
use chevalley_generator::emit::rust::Printer;
use chevalley_generator::emit::shaders::Shader;
use chevalley_generator::fused::Fused;
use chevalley_generator::model::Model;
use chevalley_generator::types::TypeId;
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

/// Either those that the geometry has written, or the others.
pub fn functions(
    model: &Model,
    printer: &Printer<'_>,
    tokens: &Tokens,
    shaders: &[Shader],
    of_geometry: bool,
) -> TokenStream {
    let krate = &tokens.krate;
    let named = |id: TypeId| printer.name(id).parse::<TokenStream>().expect("a type is balanced");
    let item = |(index, (fused, head)): (usize, (&Fused, &Head))| {
        let Head { attributes, restriction, name, parameters, .. } = head;
        let function = &model.functions[fused.function];
        let (types, result) =
            (function.parameters.iter().map(|&of| named(of)), named(function.result));
        let requirement = ident(printer.fused_requirement(fused).trim_start_matches("_c::"));
        let visibility = restriction.as_ref().map_or(quote!(pub), ToTokens::to_token_stream);
        let unless_given = |word: &str, ours: TokenStream| {
            attributes.iter().all(|attribute| !attribute.is(word)).then_some(ours)
        };
        let inline = unless_given("inline", quote!(#[inline(always)]));
        let must_use = unless_given("must_use", quote!(#[must_use]));
        let mut doc = printer.fused_doc(fused);
        for shader in shaders {
            if let Some(name) = shader.renamed.get(&index) {
                doc += &format!(" In {} it is `{name}`.", shader.language.name());
            }
        }
        let body = format_ident!("__fused{index}");
        quote! {
            #(#attributes)* #[doc = ""] #[doc = #doc] #inline #must_use
            #[allow(clippy::too_many_arguments, clippy::type_complexity, deprecated)]
            #visibility fn #name<T: #krate::__private::#requirement>(#(#parameters: #types),*) -> #result {
                Nil::<T>::#body(#(#parameters),*)
            }
        }
    };
    let all = model.fused.iter().zip(&tokens.functions).enumerate();
    let items = all.filter(|(_, (_, head))| head.is_of_geometry == of_geometry).map(item);
    quote!(#(#items)*)
}
