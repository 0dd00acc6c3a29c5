//! From `#[fused(..)]` to its expansion, by way of the macros that describe its algebra and its callees.

use crate::dump::Dump;
use crate::items;
use crate::syntax::{self, Request, Resolved, Step};
use chevalley_generator::emit::listing;
use chevalley_generator::emit::rust::Profile;
use chevalley_generator::model::{Description, Model};
use chevalley_generator::optimize::Optimized;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::parse::Parser;

/// The attribute itself, which only asks its algebra.
pub fn begin(arguments: TokenStream, item: TokenStream) -> TokenStream {
    match syntax::start.parse2(arguments.clone()) {
        Ok((path, settings)) => items::begin(&path, &settings, &item),
        Err(error) => items::failed_items(Err(error), &item, &arguments, false),
    }
}

/// Each later step. After an error, stubs stand in for the items.
pub fn fuse(input: TokenStream, profile: Profile, lex: fn(&str) -> TokenStream) -> TokenStream {
    let Some(request) = syntax::request(input) else {
        return syn::Error::new(Span::call_site(), "only `#[chevalley::fused]` can call this")
            .into_compile_error();
    };
    let failed = |cause| {
        items::failed_items(cause, &request.items, &request.settings, request.module.is_some())
    };
    let expanded = request.step().and_then(|step| match step {
        Step::Enter(module, ready_made) => Ok(items::enter(&request, module, ready_made)),
        Step::Ask(paths) => Ok(items::ask(&request, &paths)),
        Step::GiveUp(path) => Ok(failed(Ok(path))),
        Step::Generate(fusion) => generate(&request, fusion.resolve()?, profile, lex),
    });
    expanded.unwrap_or_else(|errors| failed(Err(errors)))
}

fn generate(
    request: &Request,
    (description, resolved): (Description, Resolved),
    profile: Profile,
    lex: fn(&str) -> TokenStream,
) -> syn::Result<TokenStream> {
    let model = Model::new(description)
        .map_err(|faults| syntax::blame(faults, &resolved.functions, &[]))?;
    let optimized = Optimized::of(&model);
    let mut items = items::outside(&model, &optimized, request, &resolved, profile, &lex)?;
    if let Some(dump) = Dump::if_asked(Some(request.written.span()), &request.items) {
        dump.formulas(&listing(&model, &optimized))?;
        dump.rust(&items)?;
    }
    Dump::watcher().to_tokens(&mut items);
    Ok(items)
}
