#![doc = include_str!("../README.md")]

use chevalley_expander::Profile;
use proc_macro::TokenStream;

/// Takes the path of the `chevalley` crate, a semicolon, and the input of `clifford_algebra!`.
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    chevalley_expander::expand(input.into(), Profile::Debug, lex).into()
}

/// The same, for a crate that is compiled without debug assertions.
#[proc_macro]
pub fn expand_for_release(input: TokenStream) -> TokenStream {
    chevalley_expander::expand(input.into(), Profile::Release, lex).into()
}

/// It takes the path of the algebra's module, and then perhaps `shaders = [wgsl, glsl]`.
#[proc_macro_attribute]
pub fn fused(arguments: TokenStream, item: TokenStream) -> TokenStream {
    chevalley_expander::begin(arguments.into(), item.into()).into()
}

/// Takes the path of the `chevalley` crate, a semicolon, and what the attribute has gathered so far.
#[proc_macro]
pub fn expand_fused(input: TokenStream) -> TokenStream {
    chevalley_expander::fuse(input.into(), Profile::Debug, lex).into()
}

/// The same, for a crate that is compiled without debug assertions.
#[proc_macro]
pub fn expand_fused_for_release(input: TokenStream) -> TokenStream {
    chevalley_expander::fuse(input.into(), Profile::Release, lex).into()
}

/// Takes the name of a page of the manual, from the root of the package, and gives its text for rustdoc.
#[proc_macro]
pub fn page(input: TokenStream) -> TokenStream {
    chevalley_expander::page(input.into()).into()
}

/// The compiler's own lexer is optimized, where that of proc-macro2 runs as slowly as this crate.
fn lex(text: &str) -> chevalley_expander::TokenStream {
    text.parse::<TokenStream>().expect("the emitted code is balanced").into()
}
