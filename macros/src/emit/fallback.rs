//! An algebra that the runtime computes in. The impls of each type are a macro in `chevalley`; this
//! prints the tables that it takes.

use super::declarations::ident;
use super::docs;
use super::operators::our_trait;
use crate::model::{
    Fallback, GradeSet, LinearMap, Method, Number, Operation, Product, named_blades,
};
use crate::syntax::{Outline, Tokens};
use chevalley_core::Blade;
use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;

pub fn expansion(
    model: &Fallback,
    tokens: &Tokens,
    outline: &Outline,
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
        let (name, of) = (ident(&name.to_uppercase()), ident(&grade(model, blade.grade()).name));
        quote!(#[doc = #doc] pub const #name: #of = #of(#private::fallback::Held::Blade(#mask));)
    });
    let (top, algebra) = (ident(&grade(model, model.dimension()).name), algebra(model, tokens));
    let mut text = String::from("_c::fallback_type!(@number); pub trait Dual { type Type; }");
    model.types.iter().for_each(|of| impls(&mut text, model, of));
    let impls = lex(&text);
    let message = "only a literal form of at most 6 generators is unrolled: for this algebra, turn on the feature `runtime` of `chevalley`";
    let otherwise =
        super::stubs::with_errors(&syn::Error::new(Span::call_site(), message), outline);
    quote! {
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

fn grade(model: &Fallback, k: u32) -> &GradeSet {
    &model.types[1 + k as usize]
}

fn doc(of: &GradeSet) -> String {
    let grades: Vec<String> = Blade(of.grades.into()).indices().map(|k| k.to_string()).collect();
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

fn impls(out: &mut String, model: &Fallback, of: &GradeSet) {
    let (name, kind) = (&of.name, if of.is_unit { "unit" } else { "linear" });
    put!(
        out,
        "_c::fallback_type!({name}: {kind}, grades {}, inverse {}, maps [",
        of.grades,
        model.inverse(of).name
    );
    for (map, image) in [
        (LinearMap::Reverse, model.reversed(of)),
        (LinearMap::Involute, of),
        (LinearMap::Conjugate, model.reversed(of)),
        (LinearMap::Dual, model.dual(of)),
        (LinearMap::Undual, model.dual(of)),
    ] {
        let (method, doc) = (Method::Map(map).name(), docs::of_method(Method::Map(map)));
        put!(out, "{method} -> {}, {doc:?};", image.name);
    }
    out.push_str("], parts [");
    (0..=model.dimension()).for_each(|k| put!(out, " {k} -> {}", model.part(of, k).name));
    out.push_str("], from [");
    let widens = |it: &&GradeSet| *it != of && !of.is_unit && it.grades & !of.grades == 0;
    model.types.iter().filter(widens).for_each(|it| put!(out, " {}", it.name));
    put!(out, "]); impl Dual for {name} {{ type Type = {}; }}", model.dual(of).name);
    if of.is_unit {
        put!(out, "_c::fallback_functions!({name}: unit, log {});", model.bivector().name);
    } else {
        let [exp, closure, unit] =
            [model.exp(of), model.closure(of), model.inverse(of)].map(|it| &it.name);
        put!(
            out,
            "_c::fallback_functions!({name}: linear, exp {exp}, closure {closure}, normalized {unit});"
        );
    }
    if model.has_versors() && of.grades != 0 {
        put!(out, "_c::fallback_type!(@transform {name});");
    }

    for other in &model.types {
        put!(
            out,
            "#[doc(hidden)] impl _f::Results<{}> for {name} {{ type Sum = {};",
            other.name,
            model.sum(of, other).name
        );
        for product in Product::ALL.into_iter().filter(|&product| product != Product::Scalar) {
            put!(
                out,
                "type {} = {};",
                our_trait(Operation::Product(product)).0,
                model.product(product, of, other).name
            );
        }
        out.push('}');
    }
    constructors(out, model, of);
}

fn constructors(out: &mut String, model: &Fallback, of: &GradeSet) {
    // An unrolled algebra of this size has them on every type.
    if of.is_unit || (of.grades.count_ones() > 1 && model.dimension() > 6) {
        return;
    }
    put!(out, "impl {} {{", of.name);
    for blade in
        named_blades(model.dimension() as usize).filter(|it| of.grades >> it.grade() & 1 == 1)
    {
        let names = model.generators.names();
        let (name, mask) = (names.display(blade), blade.0);
        put!(out, "#[doc = \"The basis blade `{name}`.\"] #[must_use] #[track_caller]");
        put!(
            out,
            "pub fn {name}() -> Self {{ _f::wrap(algebra().and_then(|it| it.blade({mask}))) }}"
        );
    }
    out.push('}');
}
