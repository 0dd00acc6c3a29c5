//! Constants: one for each basis blade, and those of each type, such as `IDENTITY`.

use super::Printer;
use super::declarations::ident;
use crate::model::{Field, Kind, Method, Model, Role, TypeId};
use crate::ordered::Map;
use crate::syntax::Tokens;
use chevalley_core::{Blade, Sign};
use proc_macro2::TokenStream;
use quote::quote;

pub const FLOATS: [&str; 2] = ["f32", "f64"];
pub const INTEGERS: [&str; 6] = ["i8", "i16", "i32", "i64", "i128", "isize"];

/// `E1`, `E12`, and `E31` if a declaration writes it so.
pub fn all(model: &Model, tokens: &Tokens) -> TokenStream {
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

impl Printer<'_> {
    /// The traits of `chevalley::constants`.
    pub(super) fn constant_impls(&self, out: &mut String, id: TypeId) {
        let of = &self.model.types[id];
        let load = if of.is_unit { "from_array_unchecked" } else { "from_array" };
        let mut constant = |name: &str, is_one: &dyn Fn(&Field) -> bool| {
            let fields = of.fields.iter().map(|it| if is_one(it) { "T::ONE," } else { "T::ZERO," });
            put!(
                out,
                "impl<T: _c::Copy + _c::ConstZero + _c::ConstOne> _c::Has{name} for {}<T> {{
                    const {}: Self = Self::{load}([{}]);
                }}",
                of.name,
                name.to_uppercase(),
                fields.collect::<String>(),
            );
        };
        if of.is_linear() {
            constant("Zero", &|_| false);
            for (name, axis) in [("X", "x"), ("Y", "y"), ("Z", "z")] {
                if of.field_names().contains(&axis) {
                    constant(name, &|field| field.name.trim_start_matches("r#") == axis);
                }
            }
        } else if self.member(id, Role::Method(Method::Identity)).is_some() {
            constant("Identity", &|field| field.blade == Blade::SCALAR);
        } else if !of.is_unit && !of.fields.is_empty() {
            constant("Origin", &|_| false);
        }
    }
}
