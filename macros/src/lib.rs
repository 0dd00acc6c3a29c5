#![doc = include_str!("../README.md")]

mod dump;
mod expansion;
mod items;
mod page;
mod syntax;

use chevalley_generator::emit::rust::Profile;
use proc_macro::{Literal, TokenStream, TokenTree};
use std::env;
use std::path::PathBuf;

/// Takes the path of the `chevalley` crate, a semicolon, and the input of `clifford_algebra!`.
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    expansion::or_stubs(input.into(), Profile::Debug, lex).into()
}

/// The same, for a crate that is compiled without debug assertions.
#[proc_macro]
pub fn expand_for_release(input: TokenStream) -> TokenStream {
    expansion::or_stubs(input.into(), Profile::Release, lex).into()
}

/// Takes the name of a page of the manual, from the root of the package, and gives its text for rustdoc.
#[proc_macro]
pub fn page(input: TokenStream) -> TokenStream {
    let file = syn::parse_macro_input!(input as syn::LitStr);
    let root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    match page::for_rustdoc(&root.join(file.value())) {
        Ok(text) => TokenTree::from(Literal::string(&text)).into(),
        Err(error) => syn::Error::new(file.span(), error).into_compile_error().into(),
    }
}

/// The compiler's own lexer is optimized, where that of proc-macro2 runs as slowly as this crate.
fn lex(text: &str) -> proc_macro2::TokenStream {
    text.parse::<TokenStream>().expect("the emitted code is balanced").into()
}

#[cfg(test)]
mod tests;
