//! What can be made of input that may be malformed anywhere: its names, and its sound part.

use super::generators;
use super::literal::List;
use super::settings::Settings;
use crate::model::{built_in_names, named_blades};
use chevalley_core::Generators;
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};

pub struct Outline {
    pub types: Vec<Ident>,
    /// Each with the number of its parameters.
    pub functions: Vec<(Ident, usize)>,
    /// They may be more than there would be.
    pub blades: Vec<String>,
}

impl Outline {
    /// `input` starts with the path of the crate, and a semicolon.
    pub fn of(input: TokenStream) -> Self {
        let tokens: Vec<TokenTree> = flattened(input).into_iter().skip(2).collect();
        let mut outline =
            Self { types: Vec::new(), functions: Vec::new(), blades: blades(&tokens) };
        for (index, pair) in tokens.windows(2).enumerate() {
            let [TokenTree::Ident(keyword), TokenTree::Ident(name)] = pair else { continue };
            let inside = tokens[index..].iter().find_map(group).map(Group::stream);
            let inside = flattened(inside.unwrap_or_default());
            if keyword == "struct" {
                outline.types.push(name.clone());
                let words = inside.iter().filter(|it| matches!(it, TokenTree::Ident(_)));
                outline.blades.extend(words.map(ToString::to_string));
            } else if keyword == "fn" {
                let parameters =
                    inside.split(|it| matches!(it, TokenTree::Punct(it) if it.as_char() == ','));
                outline
                    .functions
                    .push((name.clone(), parameters.filter(|it| !it.is_empty()).count()));
            }
        }
        outline
    }
}

/// The input without its functions and its faulty types, so that the rest can be generated as it would
/// be. `None` if the algebra itself is at fault, or a built-in type, which results cannot do without.
pub fn sound_part(input: TokenStream) -> Option<TokenStream> {
    let tokens = flattened(input);
    let is_semicolon =
        |token: &TokenTree| matches!(token, TokenTree::Punct(it) if it.as_char() == ';');
    let end = tokens.iter().enumerate().filter(|(_, it)| is_semicolon(it)).nth(1)?.0;
    let (settings, items) = tokens.split_at(end + 1);
    let mut sound: TokenStream = settings.iter().cloned().collect();
    let is_body =
        |token: &TokenTree| group(token).is_some_and(|it| it.delimiter() == Delimiter::Brace);
    for item in items.split_inclusive(is_body) {
        let words: Vec<String> =
            item.iter().filter(|it| group(it).is_none()).map(ToString::to_string).collect();
        let mut longer = sound.clone();
        longer.extend(item.iter().skip_while(|it| is_semicolon(it)).cloned());
        if words.iter().any(|it| it == "fn") {
            continue;
        } else if super::parse(longer.clone()).is_ok() {
            sound = longer;
        } else if built_in_names().any(|it| words.contains(&it)) {
            return None;
        }
    }
    Some(sound)
}

/// What another macro has passed on stands in groups without delimiters.
fn flattened(tokens: TokenStream) -> Vec<TokenTree> {
    let open = |token: TokenTree| match group(&token) {
        Some(group) if group.delimiter() == Delimiter::None => flattened(group.stream()),
        _ => vec![token],
    };
    tokens.into_iter().flat_map(open).collect()
}

fn group(token: &TokenTree) -> Option<&Group> {
    if let TokenTree::Group(group) = token { Some(group) } else { None }
}

fn blades(tokens: &[TokenTree]) -> Vec<String> {
    let settings = |input: ParseStream<'_>| {
        Ok((input.parse::<Settings>()?.generators, input.parse::<TokenStream>()?).0)
    };
    let listed = || {
        let at = tokens.iter().position(|it| it.to_string() == "generators")?;
        let list: List<Ident> = syn::parse2(tokens.get(at + 2)?.to_token_stream()).ok()?;
        let count = list.items.len();
        (count <= 16).then(|| generators::named(&list, count).ok())?
    };
    let known = settings.parse2(tokens.iter().cloned().collect()).ok().or_else(listed);
    let guesses = || {
        [(0, 8), (1, 8), (0, 16), (1, 16)].map(|(first, count)| Generators::numbered(first, count))
    };
    let candidates = known.map_or_else(|| guesses().into(), |it| vec![it]);
    let mut blades = Vec::new();
    for names in candidates.iter().map(Generators::names) {
        blades.extend(named_blades(names.labels.len()).map(|it| names.display(it).to_string()));
    }
    blades
}
