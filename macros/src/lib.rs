#![doc = include_str!("../README.md")]

mod dump;
mod expansion;
mod items;
mod syntax;

use chevalley_generator::emit::rust::Profile;
use proc_macro::TokenStream;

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

/// The compiler's own lexer is optimized, where that of proc-macro2 runs as slowly as this crate.
fn lex(text: &str) -> proc_macro2::TokenStream {
    text.parse::<TokenStream>().expect("the emitted code is balanced").into()
}

#[cfg(test)]
mod tests;
