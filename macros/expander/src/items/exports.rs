//! The macros by which the attribute learns of an algebra or of an item. `syntax/attribute` says how it uses them.

use crate::syntax::{ALGEBRA, Export, PRIVATE_ALGEBRA, Path};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

/// A second macro of one of these names would make that of the prelude ambiguous, even through a glob.
const PRELUDE: &str = "assert assert_eq assert_matches assert_ne cfg cfg_attr cfg_select column compile_error concat concat_bytes \
    concat_idents const_format_args dbg debug_assert debug_assert_eq debug_assert_matches debug_assert_ne deref env eprint eprintln \
    file format format_args format_args_nl hash_map include include_bytes include_str is_x86_feature_detected line log_syntax matches \
    module_path option_env panic pattern_type print println stringify thread_local todo trace_macros try type_ascribe unimplemented \
    unreachable vec write writeln";

fn macro_name(item: &Ident) -> Ident {
    let name = item.unraw().to_string();
    match PRELUDE.split(' ').any(|taken| taken == name) {
        true => format_ident!("__fused_{name}", span = item.span()),
        false => item.clone(),
    }
}

/// The path of the macro that describes an item.
pub fn macro_path(item: &Path) -> TokenStream {
    let (parent, name) = (item.parent().into_iter(), macro_name(item.last()));
    quote!(#(#parent::)* #name)
}

/// Its input is the paths of the next macros, each in brackets, and then what it hands on.
pub fn item_macro(export: &Export) -> TokenStream {
    let description = &export.description;
    defined(
        export,
        quote!(([$($next:tt)*] $($rest:tt)*) => { $($next)*! { $($rest)* { #description } } };),
    )
}

pub fn algebra_macro(export: &Export, krate: &TokenTree) -> TokenStream {
    let (description, name) = (&export.description, Ident::new(ALGEBRA, Span::call_site()));
    let own = defined(
        export,
        quote!(($private:ident $($rest:tt)*) => { #krate::__private::fuse! { { #description } $($rest)* } };),
    );
    let public = if export.name == PRIVATE_ALGEBRA {
        quote!(private_algebra)
    } else {
        quote!(exported_algebra)
    };
    quote!(#own #[doc(hidden)] pub use #krate::__private::#public as #name;)
}

/// Macros have a namespace of their own, so a `use` of the item brings its macro too. Only one that other crates see has to stand at
/// the root of its crate.
fn defined(Export { name, visibility, id, .. }: &Export, rule: TokenStream) -> TokenStream {
    let (own, mut name) = (format_ident!("__chevalley_{id:x}"), macro_name(name));
    // No lint should take it for the user's.
    name.set_span(Span::call_site());
    let export = (visibility.to_string() == "pub")
        .then(|| quote!(#[doc(hidden)] #[allow(non_local_definitions)] #[macro_export]));
    quote! {
        #export macro_rules! #own { #rule }
        #[doc(hidden)] #visibility use #own as #name;
    }
}
