//! The items of an algebra that the runtime computes in.

use super::exports::algebra_macro;
use super::structs::ident;
use super::stubs::with_errors;
use crate::syntax::{Outline, Tokens};
use chevalley_core::Blade;
use chevalley_generator::algebra::Number;
use chevalley_generator::emit::rust::fallback_impls;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Fallback, GradeSet, named_blades};
use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;

pub fn fallback(
    model: &Fallback,
    tokens: &Tokens,
    outline: Option<Outline>,
    lex: impl Fn(&str) -> TokenStream,
) -> TokenStream {
    let Tokens { krate, scalar, .. } = tokens;
    let private = quote!(#krate::__private);
    let structs = model.types.iter().map(|of| {
        let (name, doc) = (ident(&of.name), doc(of));
        quote! {
            #[doc = #doc]
            #[derive(::core::clone::Clone)]
            pub struct #name(#private::fallback::Held<#scalar>);
        }
    });
    let constants = named_blades(model.dimension() as usize).map(|blade| {
        let name = model.generators.names().display(blade).to_string();
        let (doc, mask) = (format!("The basis blade `{name}`."), blade.0);
        let (name, of) = (ident(&name.to_uppercase()), ident(&model.grade(blade.grade()).name));
        quote!(#[doc = #doc] pub const #name: #of = #of(#private::fallback::Held::Blade(#mask));)
    });
    let (top, algebra) = (ident(&model.grade(model.dimension()).name), algebra(model, tokens));
    let impls = lex(&fallback_impls(model));
    let message = "only a literal form is unrolled, and with over 6 generators only for declared types: declare some, or turn on the feature `runtime` of `chevalley`";
    let otherwise =
        outline.map(|it| with_errors(&syn::Error::new(Span::call_site(), message), &it));
    let for_the_attribute = algebra_macro(&tokens.exports[0], krate);
    quote! {
        #for_the_attribute
        #private::with_runtime! {
            { #otherwise }
            #(#structs)*
            /// The highest grade.
            pub type Pseudoscalar = #top;
            #(#constants)*
            #algebra
            const _: () = {
                use #private::{self as _c, fallback as _f};
                type _T = #scalar;
                #impls
            };
        }
    }
}

fn doc(of: &GradeSet) -> String {
    let grades: Vec<String> = Blade(of.grades.into()).indices().map(|k| k.to_string()).into_vec();
    let what = match grades.len() {
        _ if of.is_unit => "An even unit versor".to_owned(),
        0 => "Zero".to_owned(),
        1 => format!("An element of grade {}", grades[0]),
        _ => format!("A sum of the grades {}", grades.join(", ")),
    };
    format!("{what}, kept by the runtime. Operators take values and references.")
}

fn algebra(model: &Fallback, tokens: &Tokens) -> TokenStream {
    let Tokens { krate, scalar, form_expression, .. } = tokens;
    let fallback = quote!(#krate::__private::fallback);
    let entry = |entry: Number| match entry {
        Number::Ratio(whole, 1) => quote!(#fallback::integer(#whole)),
        Number::Ratio(above, below) => quote!(#fallback::fraction(#above, #below)),
        Number::Rounded(..) => {
            let bits = Literal::u64_suffixed(entry.to_f64().to_bits());
            quote!(#fallback::rounded(f64::from_bits(#bits)))
        }
    };
    let indices = 0..model.dimension() as usize;
    let rows = model.form.as_ref().map(|form| {
        let rows = indices.clone().map(|i| {
            let entries = indices.clone().map(|j| entry(*form.entry(i, j)));
            quote!([#(#entries),*])
        });
        quote!([#(#rows),*])
    });
    let names = model.generators.names();
    let names = indices.map(|index| names.display(Blade::generator(index)).to_string());
    let result = quote!(#krate::__private::Result);
    quote! {
        /// The algebra in the runtime, made on first use.
        ///
        /// # Errors
        ///
        /// If the form is ragged, is not finite or has another dimension. Constructors then panic.
        pub fn algebra() -> #result<&'static #fallback::Algebra<#scalar>, #fallback::Error> {
            let make = || #fallback::named(#fallback::Algebra::from_form(#rows #form_expression), &[#(#names),*]);
            {
                static ALGEBRA: #fallback::OnceLock<#result<#fallback::Algebra<#scalar>, #fallback::Error>> =
                    #fallback::OnceLock::new();
                ALGEBRA.get_or_init(make).as_ref().map_err(::core::clone::Clone::clone)
            }
        }
    }
}
