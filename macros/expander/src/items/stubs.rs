//! What stands for the items of an invocation or an attribute that has failed, so that one mistake gives one error.
//!
//! Each stub has a type that does not exist. The compiler takes such a type to have any field, method and
//! trait, and does not report it in a module that has an error already.
//!
//! Where the types are stubs too, the compiler still takes `2.0 * stub` for a number, and may object to what is done with
//! that.

use super::exports::{algebra_macro, item_macro};
use super::structs::ident;
use crate::syntax::{Export, Origin, Outline, Stub, Usage};
use chevalley_generator::emit::shaders::Language;
use chevalley_generator::ordered::{IntoVec, Map};
use chevalley_generator::types::built_in_names;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

pub fn with_errors(errors: &syn::Error, outline: &Outline) -> TokenStream {
    let declared = outline.types.iter().map(ToString::to_string);
    let units =
        declared.clone().chain(["Rotor".to_owned()]).map(|it| it.replace("r#", "") + "Fields");
    let types = distinct(declared.chain(units).chain(built_in_names()));

    let constants =
        outline.blades.iter().map(|blade| blade.trim_start_matches("r#").to_uppercase());
    let constants = distinct(
        constants.filter(|it| it != "_").chain(Language::ALL.map(|it| it.name().to_owned())),
    );
    let mut functions: Map<String, usize> = Map::default();
    for (name, count) in &outline.functions {
        functions.or_insert(name.to_string(), *count);
    }
    functions.or_insert("algebra".to_owned(), 0);
    let functions = functions.iter().map(|(name, count)| {
        let (name, parameters) = (ident(name), (0..*count).map(|_| quote!(_: _Failed)));
        quote!(pub type #name = _Failed; pub fn #name<T>(#(#parameters),*) -> _Failed { ::core::panic!() })
    });

    // A name from a glob yields to any other, so a stub serves only where nothing else is defined.
    let errors = errors.to_compile_error();
    quote! {
        #[doc(hidden)]
        #[allow(warnings)]
        mod __stubs {
            #errors
            type _Failed = TypeOfTheFailedInvocation;
            #(pub type #types<T = ()> = _Failed;)*
            #(pub const #constants: _Failed = ::core::panic!();)*
            #(#functions)*
        }
        #[allow(unused_imports)]
        pub use __stubs::*;
    }
}

/// The macros of an invocation that has failed. With its `functions`, they tell the attribute that an error has been reported.
/// `krate` is there if the algebra has no macro yet.
pub fn failed_exports(input: &TokenStream, krate: Option<TokenTree>) -> TokenStream {
    let is_exported = input.clone().into_iter().any(|token| token.to_string() == "export");
    let (number, functions) = (Origin::new(input).number, Outline::of(input.clone()).functions);
    let algebra = krate
        .map(|krate| algebra_macro(&Export::algebra(false, number, TokenStream::new()), &krate));
    let names = distinct(functions.iter().filter(|_| is_exported).map(|it| it.0.to_string()));
    let functions = (1..)
        .zip(names)
        .map(|(index, name)| failed_macro(name, quote!(pub(crate)), number.wrapping_add(index)));
    quote!(#algebra #(#functions)*)
}

fn failed_macro(name: Ident, visibility: TokenStream, id: u64) -> TokenStream {
    item_macro(&Export { name, visibility, id, description: TokenStream::new() })
}

/// What stands for the `items` under the attribute. The `cause` is the errors, or the path of a stub whose error has been reported.
pub fn failed_items(
    cause: Result<TokenStream, syn::Error>,
    items: &TokenStream,
    settings: &TokenStream,
    is_inside: bool,
) -> TokenStream {
    let number = Origin::new(items).number;
    let module = format_ident!("__failed_{number:x}");
    let (failed, errors) = match cause {
        Ok(path) => (path, None),
        Err(errors) => {
            let errors = errors.to_compile_error();
            (
                quote!(#module::Failed),
                Some(
                    quote!(#[allow(warnings)] mod #module { #errors pub type Failed = TypeOfTheFailedAttribute; }),
                ),
            )
        }
    };
    let has_shaders = !settings.is_empty();
    let shaders = (is_inside && has_shaders).then(|| shader_stubs("", &failed));
    let stubs = stubs(&Stub::all(items.clone()), &failed, number, has_shaders && !is_inside);
    quote!(#errors #shaders #stubs)
}

fn stubs(all: &[Stub], failed: &TokenStream, number: u64, has_shaders: bool) -> TokenStream {
    let (mut items, mut seen) = (TokenStream::new(), Vec::new());
    for (index, stub) in (1..).zip(all) {
        let stub = match stub {
            Stub::Plain(tokens) => tokens.clone(),
            Stub::Module(head, plain, inside) => {
                let alias = format_ident!("Failed{number:x}");
                let failed_there = quote!(super::#alias);
                let (inside, shaders) =
                    (stubs(inside, &failed_there, number, false), shader_stubs("", &failed_there));
                quote!(#[allow(warnings)] type #alias = #failed; #head { #plain #inside #shaders })
            }
            Stub::Item { name, .. } if seen.contains(&name) => continue,
            Stub::Item { name, visibility, usage, functions } => {
                seen.push(name);
                let visibility = &visibility.tokens;
                let functions = functions.iter().filter(|it| {
                    *usage == Usage::Call
                        && (it.0 == *name || !all.iter().any(|other| other.is(&it.0)))
                });
                let functions = functions.map(|(name, count)| {
                    let parameters = (0..*count).map(|_| quote!(_: #failed));
                    quote!(#[allow(warnings)] #visibility fn #name<T>(#(#parameters),*) -> #failed { ::core::panic!() })
                });
                let constant = (*usage == Usage::Value).then(|| quote!(#[allow(warnings)] #visibility const #name: #failed = ::core::panic!();));
                let shaders = has_shaders.then(|| {
                    shader_stubs(&(name.unraw().to_string().to_uppercase() + "_"), failed)
                });
                let own_macro =
                    failed_macro(name.clone(), visibility.clone(), number.wrapping_add(index));
                quote!(#[allow(warnings)] #visibility type #name<T = ()> = #failed; #(#functions)* #constant #shaders #own_macro)
            }
        };
        stub.to_tokens(&mut items);
    }
    items
}

fn shader_stubs(prefix: &str, failed: &TokenStream) -> TokenStream {
    let names = Language::ALL.iter().map(|language| format_ident!("{prefix}{}", language.name()));
    quote!(#(#[allow(warnings)] pub const #names: #failed = ::core::panic!();)*)
}

fn distinct(names: impl Iterator<Item = String>) -> Vec<Ident> {
    let set: Map<String, ()> = names.map(|it| (it, ())).collect();
    set.iter().map(|(name, ())| ident(name)).into_vec()
}
