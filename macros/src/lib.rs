#![doc = include_str!("../README.md")]

mod emit;
mod model;
mod optimize;
mod ordered;
mod syntax;

use proc_macro::TokenStream;

/// Takes the path of the `chevalley` crate, a semicolon, and the input of `clifford_algebra!`.
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    // The compiler's own lexer is optimized, where that of proc-macro2 runs as slowly as this crate.
    let lex =
        |text: &str| text.parse::<TokenStream>().expect("the emitted code is balanced").into();
    let input = proc_macro2::TokenStream::from(input);
    let recover = |errors: syn::Error| {
        let sound = syntax::sound_part(input.clone()).and_then(|it| generate(it, lex).ok());
        let mut items = emit::stubs::with_errors(&errors, &syntax::Outline::of(input.clone()));
        items.extend(sound);
        items
    };
    generate(input.clone(), lex).unwrap_or_else(recover).into()
}

fn generate(
    input: proc_macro2::TokenStream,
    lex: impl Fn(&str) -> proc_macro2::TokenStream,
) -> syn::Result<proc_macro2::TokenStream> {
    let (plan, tokens) = syntax::parse(input.clone())?;
    match plan {
        syntax::Plan::Unrolled(description) => {
            let model = model::Model::new(description).map_err(|faults| tokens.blame(faults))?;
            emit::expansion(&model, &optimize::Codes::of(&model), &tokens, lex)
        }
        syntax::Plan::Fallback(model) => {
            Ok(emit::fallback::expansion(&model, &tokens, &syntax::Outline::of(input), lex))
        }
    }
}

#[cfg(test)]
mod tests;
