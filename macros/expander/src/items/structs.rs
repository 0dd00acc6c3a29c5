//! The structs.

use crate::syntax::{Labelled, Tokens, Written};
use chevalley_generator::emit::rust::{fields_struct, type_doc};
use chevalley_generator::model::Model;
use chevalley_generator::types::{Kind, TypeId};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

pub fn structs(model: &Model, tokens: &Tokens) -> TokenStream {
    let items = model.types.iter().map(|(id, _)| one(model, tokens, id));
    let items = quote!(#(#items)*);
    if model.algebra.is_large() {
        return items;
    }
    let top = &model.types[model.types.of(Kind::Grade(model.algebra.dimension() as u32))];
    let (top, scalar) = (ident(&top.name), &tokens.scalar);
    quote! {
        #items
        /// The highest grade.
        pub type Pseudoscalar<T = #scalar> = #top<T>;
    }
}

pub fn ident(name: &str) -> Ident {
    match name.strip_prefix("r#") {
        Some(raw) => Ident::new_raw(raw, Span::call_site()),
        None => Ident::new(name, Span::call_site()),
    }
}

fn one(model: &Model, tokens: &Tokens, id: TypeId) -> TokenStream {
    let of = &model.types[id];
    let Tokens { krate, scalar, declarations, .. } = tokens;
    let written: Option<&Written> = of.declaration.map(|index| &declarations[index]);
    let (name, attributes) = labelled(written.map(|it| &it.head), &of.name, &type_doc(model, id));
    let fields = of.fields.iter().enumerate().map(|(index, field)| {
        let doc = format!("The coefficient of `{}`.", field.blade_name);
        let (name, attributes) = labelled(written.map(|it| &it.fields[index]), &field.name, &doc);
        quote!(#attributes pub #name: T,)
    });
    let derives = written.into_iter().flat_map(|it| &it.derives);
    let layout = quote! {
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
            #(#derives),*
        )]
        #[repr(C)]
    };

    if of.fields.is_empty() {
        quote!(#layout #attributes pub struct #name<T = #scalar>(#krate::__private::PhantomData<T>);)
    } else if of.is_unit {
        let inner = ident(&fields_struct(of));
        let doc =
            format!("The coefficients of a [`{}`], which can be read but not written.", of.name);
        quote! {
            #layout #attributes
            pub struct #name<T = #scalar>(#krate::__private::ReadOnly<#inner<T>>);

            #layout #[doc = #doc] #[derive(::core::fmt::Debug)]
            pub struct #inner<T = #scalar> { #(#fields)* }
        }
    } else {
        quote!(#layout #attributes pub struct #name<T = #scalar> { #(#fields)* })
    }
}

/// A name and its attributes: the user's, if there are any, and then our doc comment.
fn labelled(written: Option<&Labelled>, name: &str, doc: &str) -> (Ident, TokenStream) {
    match written {
        Some(Labelled { name, attributes }) => {
            // Rustdoc strips the indent that all lines share, and `///` leaves a space.
            let doc = format!("\n {}", doc.replace('\n', "\n "));
            (name.clone(), quote!(#attributes #[doc = ""] #[doc = #doc]))
        }
        None => (ident(name), quote!(#[doc = #doc])),
    }
}
