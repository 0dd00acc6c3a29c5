//! What stands for the items of an invocation that has failed, so that one mistake gives one error.
//!
//! Each stub has a type that does not exist. The compiler takes such a type to have any field, method and
//! trait, and does not report it in a module that has an error already.
//!
//! Where the types are stubs too, the compiler still takes `2.0 * stub` for a number, and may object to what is done with
//! that.

use super::structs::ident;
use crate::syntax::Outline;
use chevalley_generator::emit::shaders::Language;
use chevalley_generator::ordered::{IntoVec, Map};
use chevalley_generator::types::built_in_names;
use proc_macro2::TokenStream;
use quote::quote;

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
        quote!(pub fn #name<T>(#(#parameters),*) -> _Failed { ::core::panic!() })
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

fn distinct(names: impl Iterator<Item = String>) -> Vec<proc_macro2::Ident> {
    let set: Map<String, ()> = names.map(|it| (it, ())).collect();
    set.iter().map(|(name, ())| ident(name)).into_vec()
}
