//! The aliases, the plain structs and the methods of a geometry.

use crate::geometry::{Model, Part, Space, parts, plain_structs, public_items};
use crate::syntax::{Derive, Tokens};
use chevalley_generator::emit::rust::Rust;
use chevalley_generator::model;
use chevalley_generator::ordered::IntoVec;
use proc_macro2::TokenStream;
use quote::quote;
use std::fmt::Write;

/// With this variable set, an expansion includes the files of the methods where they lie, so that rustc and clippy point into them.
/// That takes a module, which cannot see the types of an invocation inside a function.
const VARIABLE: &str = "CHEVALLEY_INCLUDE_GEOMETRY";

/// `functions` are the fused ones that only the methods call.
pub fn geometry(
    space: Space,
    model: &model::Model,
    tokens: &Tokens,
    functions: TokenStream,
    lex: &dyn Fn(&str) -> TokenStream,
) -> TokenStream {
    let (krate, is_included) = (&tokens.krate, std::env::var_os(VARIABLE).is_some());
    let mut text = String::new();
    if space.model == Model::Projective {
        let _ = writeln!(text, "type Angular<T> = {};", space.angular());
    }
    for (name, of, value) in space.constants() {
        let _ = writeln!(text, "const {name}: {of} = {value};");
    }
    for (index, part) in parts(space).iter().enumerate() {
        let (open, close) = match (index == 0 || part.aliases.is_empty(), is_included) {
            (true, _) => (String::new(), ""),
            (false, true) => (format!("mod part{index} {{ use super::*;"), "}"),
            (false, false) => ("{".to_owned(), "}"),
        };
        let _ = writeln!(text, "{open}{}{close}", with_aliases(part, is_included));
    }
    let structs = plain_structs(space);
    for plain in &structs {
        let labels = plain.fields.iter().map(|field| field.0).into_vec();
        let _ = writeln!(text, "plain_debug!({} [Ring] {});", plain.name, labels.join(" "));
        let rust = Rust { types: &model.types, functions: &model.functions, is_outside: false };
        text += &model.types.named(plain.name).map(|id| rust.plain_impl(id)).unwrap_or_default();
    }
    let names = lex(&structs.iter().map(|plain| plain.name).into_vec().join(" "));
    let derives = tokens.derives.iter().filter(|it| it.name != "nalgebra").map(
        |Derive { attributes, name }| {
            let name = quote::format_ident!("plain_{name}");
            quote!(#(#attributes)* const _: () = { #name!(#names); };)
        },
    );

    let (public, methods) = (lex(&public_items(space, &tokens.scalar_name())), lex(&text));
    let items =
        quote!(use #krate::__private::{self as _c, geometry::*}; #functions #methods #(#derives)*);
    let block = match is_included {
        true => quote!(mod __geometry { use super::*; #items }),
        // A user can do nothing about a lint of a later clippy.
        false => quote!(#[allow(clippy::all, clippy::pedantic)] const _: () = { #items };),
    };
    // Loops over indices are those that a fused function can read. Each space needs only some of the functions.
    quote! {
        #public
        #[allow(clippy::needless_range_loop, clippy::manual_memcpy, dead_code, deprecated, unused_imports)]
        #block
    }
}

fn with_aliases(part: &Part, is_included: bool) -> String {
    let mut text = String::new();
    for (name, of) in &part.aliases {
        let _ = match *name {
            "COUNT" => write!(text, "const COUNT: usize = {of};"),
            _ => write!(text, "type {name}<T> = {of}<T>;"),
        };
    }
    match (&part.stand_in, part.file.filter(|_| is_included)) {
        (Some(stand_in), _) => text + stand_in,
        (None, Some(file)) => {
            let path = format!("{}/geometry/{file}", env!("CARGO_MANIFEST_DIR"));
            text + &format!("::core::include!({path:?});")
        }
        (None, None) => text + &part.text,
    }
}
