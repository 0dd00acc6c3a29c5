//! A constant for each basis blade.

use super::structs::ident;
use crate::syntax::Tokens;
use chevalley_core::Sign;
use chevalley_generator::emit::rust::{FLOATS, INTEGERS};
use chevalley_generator::model::Model;
use chevalley_generator::ordered::{IntoVec, Map};
use chevalley_generator::types::{Kind, Type};
use proc_macro2::TokenStream;
use quote::quote;

const MOST_WRITTEN: usize = 20;

/// `E1`, `E12`, and `E31` if a declaration writes it so. In a large algebra, each has the smallest type that stores it.
pub fn blade_constants(model: &Model, tokens: &Tokens) -> TokenStream {
    let (Tokens { krate, scalar, .. }, scalar_name) = (tokens, tokens.scalar_name());
    let (zero, one, minus_one) = if FLOATS.contains(&scalar_name.as_str()) {
        (quote!(0.0), quote!(1.0), Some(quote!(-1.0)))
    } else if INTEGERS.contains(&scalar_name.as_str()) {
        (quote!(0), quote!(1), Some(quote!(-1)))
    } else {
        // No trait offers -1 as a constant.
        let zero = quote!(<#scalar as #krate::__private::ConstZero>::ZERO);
        (zero, quote!(<#scalar as #krate::__private::ConstOne>::ONE), None)
    };

    let mut spellings = Map::default();
    for field in model.types.iter().flat_map(|(_, it)| &it.fields) {
        let ascending = model.generators.names().display(field.blade).to_string();
        spellings.insert(ascending, (Sign::Plus, field.blade));
        spellings.insert(field.blade_name.clone(), (field.sign, field.blade));
    }
    let constants = spellings.iter().filter_map(|&(ref spelling, (sign, blade))| {
        let stores = |it: &Type| it.is_linear() && it.blades.contains(blade);
        let of = &model.types[match model.algebra.is_large() {
            true => model.types.smallest(&[], stores)?,
            false => model.types.of(Kind::Grade(blade.grade())),
        }];
        // A call costs the compiler more than a few zeros, and less than many.
        let is_whole = of.fields.len() <= MOST_WRITTEN;
        let fields =
            of.fields.iter().filter(|field| is_whole || field.blade == blade).map(|field| {
                let value = match (field.blade == blade, field.sign == sign) {
                    (false, _) => &zero,
                    (true, true) => &one,
                    (true, false) => minus_one.as_ref()?,
                };
                let name = ident(&field.name);
                Some(quote!(#name: #value,))
            });
        let fields = fields.into_vec();
        if fields.iter().any(Option::is_none) {
            return None;
        }
        let (name, count, of) = (ident(&spelling.to_uppercase()), of.fields.len(), ident(&of.name));
        let rest = (!is_whole).then(|| quote!(..#of::from_array([#zero; #count])));
        let doc = format!("The basis blade `{spelling}`.");
        Some(quote!(#[doc = #doc] pub const #name: #of<#scalar> = #of { #(#fields)* #rest };))
    });
    quote!(#(#constants)*)
}
