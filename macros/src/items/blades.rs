//! A constant for each basis blade.

use super::structs::ident;
use crate::syntax::Tokens;
use chevalley_core::Sign;
use chevalley_generator::emit::rust::{FLOATS, INTEGERS};
use chevalley_generator::model::Model;
use chevalley_generator::ordered::Map;
use chevalley_generator::types::Kind;
use proc_macro2::TokenStream;
use quote::quote;

/// `E1`, `E12`, and `E31` if a declaration writes it so.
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
        let grade = &model.types[model.types.of(Kind::Grade(blade.grade()))];
        let fields = grade.fields.iter().map(|field| {
            let value = match (field.blade == blade, field.sign == sign) {
                (false, _) => &zero,
                (true, true) => &one,
                (true, false) => minus_one.as_ref()?,
            };
            let name = ident(&field.name);
            Some(quote!(#name: #value,))
        });
        let fields: TokenStream = fields.collect::<Option<TokenStream>>()?;
        let (name, of) = (ident(&spelling.to_uppercase()), ident(&grade.name));
        let doc = format!("The basis blade `{spelling}`.");
        Some(quote!(#[doc = #doc] pub const #name: #of<#scalar> = #of { #fields };))
    });
    constants.collect()
}
