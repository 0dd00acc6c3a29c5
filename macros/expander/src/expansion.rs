//! From the input to its expansion.
//!
//! After an error, the input is generated again without its functions, and with a likely blade in place of a wrong one.

use crate::dump::Dump;
use crate::items;
use crate::syntax::{self, Outline, Plan};
use chevalley_generator::emit::listing;
use chevalley_generator::emit::rust::Profile;
use chevalley_generator::fused::Place;
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;
use proc_macro2::TokenStream;
use quote::ToTokens;

#[derive(Debug)]
pub struct Failure {
    pub errors: syn::Error,
    /// A second try would only take as long to fail.
    has_too_large_types: bool,
}

impl From<syn::Error> for Failure {
    fn from(errors: syn::Error) -> Self {
        Self { errors, has_too_large_types: false }
    }
}

/// After an error, the input is generated again without its functions, and stubs stand in for the rest.
pub fn or_stubs(input: TokenStream, profile: Profile, lex: fn(&str) -> TokenStream) -> TokenStream {
    // The first two tokens are those of `clifford_algebra!` itself.
    let dump = Dump::if_asked(input.clone().into_iter().nth(2).map(|it| it.span()), &input);
    let expanded = generate(input.clone(), profile, lex, dump.as_ref());
    let mut items = expanded.unwrap_or_else(|Failure { errors, has_too_large_types }| {
        let mut items = items::with_errors(&errors, &Outline::of(input.clone()));
        let sound = if has_too_large_types { None } else { syntax::sound_part(input.clone()) };
        // The stubs are there already, so a fallback without its feature adds nothing.
        let sound = sound.and_then(|it| expand(it, profile, lex, None, None).ok());
        let krate = input.clone().into_iter().next().filter(|_| sound.is_none());
        sound.to_tokens(&mut items);
        items::failed_exports(&input, krate).to_tokens(&mut items);
        items
    });
    Dump::watcher().to_tokens(&mut items);
    items
}

pub fn generate(
    input: TokenStream,
    profile: Profile,
    lex: impl Fn(&str) -> TokenStream,
    dump: Option<&Dump>,
) -> Result<TokenStream, Failure> {
    expand(input.clone(), profile, lex, dump, Some(input))
}

/// Without the feature `runtime`, a fallback gives an error and stubs for the names in `stubbed`.
fn expand(
    input: TokenStream,
    profile: Profile,
    lex: impl Fn(&str) -> TokenStream,
    dump: Option<&Dump>,
    stubbed: Option<TokenStream>,
) -> Result<TokenStream, Failure> {
    let (plan, tokens) = syntax::parse(input)?;
    let items = match plan {
        Plan::Unrolled(description) => {
            let model = Model::new(*description).map_err(|faults| Failure {
                has_too_large_types: faults
                    .iter()
                    .any(|fault| matches!(fault.place, Place::Declaration(_))),
                errors: tokens.blame(faults),
            })?;
            let optimized = Optimized::of(&model);
            dump.map(|it| it.formulas(&listing(&model, &optimized))).transpose()?;
            items::unrolled(&model, &optimized, &tokens, profile, lex)?
        }
        Plan::Fallback(model) => items::fallback(&model, &tokens, stubbed.map(Outline::of), lex),
    };
    dump.map(|it| it.rust(&items)).transpose()?;
    Ok(items)
}
