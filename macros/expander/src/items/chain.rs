//! The steps by which the attribute gathers what it needs. `syntax/attribute` describes them.

use super::exports::macro_path;
use crate::syntax::{ALGEBRA, Module, Origin, PRIVATE_ALGEBRA, Path, Request};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// Asks the algebra at this `path`. If there is none, the two imports give one error. As one is a glob, the compiler then does not
/// go on to miss the item wherever it is used.
pub fn begin(path: &Path, settings: &TokenStream, item: &TokenStream) -> TokenStream {
    // With this span the glob is no unused import of the user's, whose lints may forbid an `allow`.
    let span = Span::call_site().located_at(path.span());
    let [public, private] = [Ident::new(ALGEBRA, span), Ident::new(PRIVATE_ALGEBRA, path.span())];
    let own = format_ident!("__algebra_{:x}", Origin::new(item).number, span = path.span());
    let imports = quote_spanned!(span=> #public as #own, #public::*);
    quote! {
        use #path::{#imports};
        #own! { #private [#path] [#path] () [#settings] { #item } }
    }
}

/// Goes on inside a `module`. A `ready_made` algebra has a path that leads there from anywhere.
pub fn enter(request: &Request, module: Module, ready_made: Option<Ident>) -> TokenStream {
    let (Request { krate, written, .. }, Module { head, name, plain, fused }) = (request, module);
    let (first, rest, alias) =
        (&written.segments[0], &written.segments[1..], format_ident!("__algebra_of_{}", name));
    let (path, import) = match ready_made {
        Some(ready_made) => (quote!(#krate::#ready_made), None),
        None if written.is_absolute() => (quote!(#written), None),
        None if first == "self" => (quote!(super #(::#rest)*), None),
        None if first == "super" => (quote!(super::#written), None),
        // It may start at a crate or at a sibling, and only the compiler knows which.
        None => (quote!(super::#alias), Some(quote!(use #written as #alias;))),
    };
    let inside = Request { path, module: Some(name), items: fused, ..request.clone() };
    quote!(#import #head { #plain #krate::__private::fuse! { #inside } })
}

/// Calls the macro of each of these `paths` in turn, and then ours.
pub fn ask(request: &Request, paths: &[Path]) -> TokenStream {
    let (krate, first, rest) =
        (&request.krate, macro_path(&paths[0]), paths[1..].iter().map(macro_path));
    quote!(#first! { #([#rest])* [#krate::__private::fuse] #request })
}
