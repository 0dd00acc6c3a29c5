//! Prints the model as Rust, and as shaders. There is no mathematics here.
//!
//! Declarations carry the user's tokens, and are built with `quote`. Impls are far larger, and are
//! written as text that the compiler lexes in one go.

/// Appends formatted text to a `String`.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        use std::fmt::Write;
        let _infallible = write!($out, $($format)*);
    }};
}

mod arithmetic;
mod bodies;
mod constants;
mod declarations;
mod derives;
mod docs;
pub mod fallback;
mod fused;
mod graded;
mod inherent;
mod lanes;
mod matrices;
mod operators;
mod shaders;
mod standard;
pub mod stubs;

use crate::model::{Bound, Kind, Member, Model, Role, Type, TypeId};
use crate::optimize::Codes;
use crate::syntax::{Derive, Tokens};
use proc_macro2::TokenStream;
use quote::quote;

pub fn expansion(
    model: &Model,
    codes: &Codes<'_>,
    tokens: &Tokens,
    lex: impl Fn(&str) -> TokenStream,
) -> syn::Result<TokenStream> {
    let shaders = shaders::all(model, codes, tokens)?;
    let printer = Printer::new(model, codes, tokens);
    let mut text = String::new();
    printer.algebra(&mut text);
    for (id, _) in model.types.iter() {
        printer.inherent_impl(&mut text, id);
        printer.operator_impls(&mut text, id);
        printer.standard_impls(&mut text, id);
        printer.constant_impls(&mut text, id);
    }
    printer.graded_impls(&mut text);
    printer.fused_bodies(&mut text);
    printer.shared_functions(&mut text);
    let generator_matrices = model.matrices.as_ref().map(|matrices| {
        printer.matrix_impls(&mut text, matrices);
        lex(&printer.generator_matrices(matrices))
    });

    let (krate, impls) = (&tokens.krate, lex(&text));
    let (types, constants) = (declarations::all(model, tokens), constants::all(model, tokens));
    let derives = tokens.derives.iter().map(|Derive { attributes, name }| {
        let impls = lex(&printer.derive(&name.to_string()));
        quote!(#(#attributes)* const _: () = { #impls };)
    });
    let functions = printer.fused_items(tokens, &shaders);
    let shaders = shaders.iter().map(shaders::Shader::constant);
    Ok(quote! {
        #types
        #constants
        #functions
        #(#shaders)*
        #generator_matrices
        #[allow(clippy::approx_constant, deprecated)]
        const _: () = {
            use #krate::__private as _c;
            #impls
            #(#derives)*
        };
    })
}

struct Printer<'a> {
    model: &'a Model,
    codes: &'a Codes<'a>,
    /// How many places name each function.
    mentions: Vec<usize>,
    /// The default coefficient type.
    scalar: String,
}

impl<'a> Printer<'a> {
    fn new(model: &'a Model, codes: &'a Codes<'a>, tokens: &Tokens) -> Self {
        let mut mentions = vec![0; model.functions.len()];
        for member in &model.members {
            let is_repeated = matches!(member.role, Role::NumberOnLeft(_));
            mentions[member.function.0] += if is_repeated { 2 } else { 1 };
        }
        model.fused.iter().for_each(|fused| mentions[fused.function.0] += 1);
        Self { model, codes, mentions, scalar: tokens.scalar_name() }
    }

    fn members(&self, of: TypeId) -> impl Iterator<Item = &'a Member> + use<'a> {
        self.model.members.iter().filter(move |member| member.owner == of)
    }

    fn member(&self, of: TypeId, role: Role) -> Option<&'a Member> {
        self.members(of).find(|member| member.role == role)
    }

    /// The type, with coefficients `T`.
    fn name(&self, id: TypeId) -> String {
        self.name_over(id, "T")
    }

    fn name_over(&self, id: TypeId, coefficient: &str) -> String {
        match &self.model.types[id] {
            Type { kind: Kind::Number, .. } => coefficient.to_owned(),
            Type { name, .. } => format!("{name}<{coefficient}>"),
        }
    }
}

fn path_of(bound: Bound) -> &'static str {
    match bound {
        Bound::Ring => "_c::Ring",
        Bound::Field => "_c::Field",
        Bound::Real => "_c::Real",
    }
}

/// The struct that holds the fields of a unit type.
fn fields_struct(unit: &Type) -> String {
    format!("{}Fields", unit.name.trim_start_matches("r#"))
}

/// A value of a type, from one expression for each field.
fn construct(out: &mut String, of: &Type, mut field: impl FnMut(&mut String, usize)) {
    if of.kind == Kind::Number {
        return field(out, 0);
    }
    if of.fields.is_empty() {
        return put!(out, "{}(_c::PhantomData)", of.name);
    }
    out.push_str(&of.name);
    if of.is_unit {
        put!(out, "(_c::ReadOnly::new({}", fields_struct(of));
    }
    out.push('{');
    for (index, stored) in of.fields.iter().enumerate() {
        out.push_str(&stored.name);
        out.push(':');
        field(out, index);
        out.push(',');
    }
    out.push_str(if of.is_unit { "}))" } else { "}" });
}
