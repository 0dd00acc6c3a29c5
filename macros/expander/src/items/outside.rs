//! The items under the attribute, which stand outside the module of their algebra.

use super::exports::item_macro;
use super::functions::{Functions, shaders};
use super::structs::ident;
use crate::syntax::{Constant, Field, Head, Request, Resolved, Struct};
use chevalley_generator::catalog::Requirement;
use chevalley_generator::emit::rust::{FLOATS, INTEGERS, Printer, Profile, count_of_numbers};
use chevalley_generator::emit::shaders::Shader;
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;
use chevalley_generator::types::{Kind, Type, TypeId};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;

struct Writer<'w> {
    request: &'w Request,
    resolved: &'w Resolved,
    model: &'w Model,
    printer: &'w Printer<'w>,
    lex: &'w dyn Fn(&str) -> TokenStream,
}

pub fn outside(
    model: &Model,
    optimized: &Optimized,
    request: &Request,
    resolved: &Resolved,
    profile: Profile,
    lex: &dyn Fn(&str) -> TokenStream,
) -> syn::Result<TokenStream> {
    let Resolved { functions: heads, languages, exports, .. } = resolved;
    let owner = request
        .module
        .as_ref()
        .or(exports.first().map(|it| &it.name))
        .map(|it| it.unraw().to_string());
    let shaders = shaders(model, optimized, heads, languages, owner.as_deref())?;
    let printer = Printer::new(model, optimized, profile, "");
    let writer = Writer { request, resolved, model, printer: &printer, lex };

    let all =
        Functions { krate: &request.krate, model, printer: &printer, heads, shaders: &shaders };
    let own = (0..heads.len()).filter(|&index| !model.fused[index].definition.is_imported);
    let functions = own.map(|it| {
        all.item(it, &heads[it].visibility.tokens, &|of| writer.name(of), writer.body(it))
    });
    let structs = resolved.structs.iter().map(|it| writer.plain_struct(it));
    let (shaders, macros) =
        (shaders.iter().map(|it| writer.shader(it)), exports.iter().map(item_macro));
    let checks = resolved.elements.iter().map(|path| {
        let (Request { krate, path: algebra, .. }, name) = (request, ident(&path.last().to_string()));
        quote_spanned!(path.span()=> const _: () = #krate::__private::of_the_algebra::<#path<f32>, #algebra::#name<f32>>();)
    });
    let constants = writer.constants();
    Ok(quote!(#constants #(#structs)* #(#functions)* #(#shaders)* #(#macros)* #(#checks)*))
}

impl Writer<'_> {
    /// Each is a Rust item too. A plain one can hide an imported one, but not its macro, so those that are read are checked.
    fn constants(&self) -> TokenStream {
        let (krate, mut out) = (&self.request.krate, TokenStream::new());
        let opaque = quote!(#krate::__private::OnlyForFusedFunctions);
        for (Constant { attributes, visibility, name }, value) in &self.resolved.constants {
            let rest = value.map_or(quote!(#opaque = #opaque), |value| quote!(usize = #value));
            out.extend(quote!(#(#attributes)* #[allow(dead_code)] #visibility const #name: #rest;));
        }
        for (path, value) in &self.resolved.read {
            let message = format!("a plain constant hides the fused `{}` here", path.last());
            out.extend(match value {
                Some(value) => quote!(
                    const _: () = ::core::assert!(#path == #value, #message);
                ),
                None => quote!(const _: #opaque = #path;),
            });
        }
        out
    }

    /// A type of a signature or of a field.
    fn name(&self, id: TypeId) -> TokenStream {
        let Type { kind, name, parts, .. } = &self.model.types[id];
        let (algebra, length) = (&self.request.path, Literal::usize_unsuffixed(parts.len()));
        let mut parts = parts.iter().map(|&part| self.name(part));
        match (kind, self.resolved.paths.iter().find(|path| path.0 == *kind)) {
            (_, Some((_, path))) => quote!(#path<T>),
            (Kind::Number, _) => quote!(T),
            (Kind::Truth, _) => quote!(T::Condition),
            (Kind::Tuple, _) => quote!((#(#parts,)*)),
            (Kind::Array, _) => {
                let element = parts.next();
                quote!([#element; #length])
            }
            _ => {
                let name = ident(name);
                quote!(#algebra::#name<T>)
            }
        }
    }

    /// The generator's `text`, after the imports of what it names.
    fn with_imports(&self, text: &str) -> TokenStream {
        let named = self
            .model
            .types
            .iter()
            .filter(|of| text.contains(&of.1.name))
            .map(|of| ident(&of.1.name));
        let (Request { krate, path, .. }, text) = (self.request, (self.lex)(text));
        quote!(use #krate::__private as _c; #(use #path::#named;)* #text)
    }

    fn body(&self, index: usize) -> TokenStream {
        let (Head { parameters, callees, .. }, fused) =
            (&self.resolved.functions[index], &self.model.fused[index]);
        // A callee is taken in, and the compiler would find it unused.
        let used =
            callees.iter().filter(|path| path.word().is_none_or(|word| !parameters.contains(word)));
        let variables = (0..parameters.len()).map(|index| format_ident!("v{index}"));
        let block = self.with_imports(&self.printer.fused_block(fused));
        quote! {
            #(let _ = #used::<f64>;)*
            let (#(#variables,)*) = (#(#parameters,)*);
            #[allow(clippy::approx_constant)] { #block }
        }
    }

    fn plain_struct(
        &self,
        of @ Struct { id, attributes, derives, pod, visibility, name, fields }: &Struct,
    ) -> TokenStream {
        let pod = pod.as_ref().map(|path| self.pod(of, path));
        let (types, Request { krate, path, .. }) = (&self.model.types, self.request);
        let asks =
            |least: Requirement| types.has_part(*id, &|part| types[part].requirement() >= least);
        let bound = ident(if types.has_truth(*id) { "RealOrLanes" } else { "Ring" });
        // The constants of a type are printed with its fields.
        let bound_of_text = match [Requirement::Real, Requirement::Field].map(asks) {
            [true, _] => ident("RealOrLanes"),
            [_, true] => ident("FieldOrLanes"),
            _ => bound.clone(),
        };
        // Any other type may have a path that leads nowhere from here.
        let scalar = match self.resolved.scalar.to_string() {
            word if FLOATS.contains(&word.as_str()) || INTEGERS.contains(&word.as_str()) => {
                self.resolved.scalar.clone()
            }
            _ => quote!(<#path::Nil as #krate::__private::Element>::Coefficient),
        };
        let declared = fields.iter().zip(&types[*id].parts).map(
            |(Field { attributes, visibility, name, .. }, &of)| {
                let (visibility, of) = (&visibility.tokens, self.name(of));
                quote!(#(#attributes)* #visibility #name: #of,)
            },
        );
        let (labels, count) =
            (fields.iter().map(|field| &field.name), count_of_numbers(types, *id));
        let plain = self.with_imports(&self.printer.dialect().plain_impl(*id));
        quote! {
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq, #(#derives),*)]
            #[repr(C)] #attributes
            #visibility struct #name<T: #krate::__private::#bound = #scalar> { #(#declared)* }
            #[allow(deprecated)]
            const _: () = {
                #plain
                _c::plain_struct!(#name, #count, [_c::#bound + _c::#bound_of_text], #(#labels)*);
                #pod
            };
        }
    }

    fn pod(&self, Struct { id, name, .. }: &Struct, path: &TokenStream) -> TokenStream {
        let types = &self.model.types;
        if types.has_part(*id, &|part| matches!(types[part].kind, Kind::Truth | Kind::Tuple)) {
            let message = "a `bool` or a tuple cannot be `Pod`: hold a number or an array";
            return syn::Error::new_spanned(path, message).into_compile_error();
        }
        let (count, fields) =
            (count_of_numbers(types, *id), types[*id].parts.iter().map(|&part| self.name(part)));
        quote! {
            #[allow(unused_imports)] use #path as _;
            _c::derive::plain_pod!(bytemuck; #name, #count, #(#fields),*);
        }
    }

    /// A module's constant is named for its language, and that of one item for the item too.
    fn shader(&self, Shader { language, text, .. }: &Shader) -> TokenStream {
        let language = language.name();
        let doc = format!(
            "Its structs and public functions in {language}. Put it after the `{language}` of the algebra, and after that of any module whose structs it names."
        );
        let (visibility, name) = match (&self.request.module, self.resolved.exports.first()) {
            (None, Some(item)) => (
                item.visibility.clone(),
                format_ident!("{}_{language}", item.name.unraw().to_string().to_uppercase()),
            ),
            _ => (quote!(pub), ident(language)),
        };
        quote!(#[doc = #doc] #visibility const #name: &str = #text;)
    }
}
