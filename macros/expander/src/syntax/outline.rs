//! What can be made of input that may be malformed anywhere: its names, and its sound part.

use super::derivatives::{KINDS, name_of};
use super::generators;
use super::invocation::parse;
use super::literal::List;
use super::rust::stream;
use super::settings::Settings;
use crate::geometry::names_of_types;
use chevalley_core::Generators;
use chevalley_generator::algebra::MOST_GENERATORS;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::named_blades;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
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
        let tokens: Vec<TokenTree> = flattened(input).into_iter().skip(2).into_vec();
        let mut outline =
            Self { types: Vec::new(), functions: Vec::new(), blades: blades(&tokens) };
        if tokens.iter().any(|it| matches!(it, TokenTree::Ident(word) if word == "geometry")) {
            outline.types.extend(names_of_types().map(|it| Ident::new(it, Span::call_site())));
        }
        for (index, pair) in tokens.windows(2).enumerate() {
            let [TokenTree::Ident(keyword), TokenTree::Ident(name)] = pair else { continue };
            if syn::parse2::<Ident>(name.to_token_stream()).is_err() {
                continue;
            }
            let inside = tokens[index..].iter().find_map(group).map(Group::stream);
            let inside = flattened(inside.unwrap_or_default());
            if keyword == "struct" {
                outline.types.push(name.clone());
                let words = inside.iter().filter(|it| matches!(it, TokenTree::Ident(_)));
                outline.blades.extend(words.map(ToString::to_string));
            } else if keyword == "type" {
                outline.types.push(name.clone());
            } else if keyword == "fn" {
                let count = inside.split(|it| is_mark(it, ',')).filter(|it| !it.is_empty()).count();
                let head = tokens[..index]
                    .iter()
                    .rev()
                    .filter_map(group)
                    .take_while(|it| it.delimiter() != Delimiter::Brace);
                for attribute in head.map(|it| it.stream().to_string()) {
                    let kind = KINDS.into_iter().find(|kind| attribute.starts_with(kind));
                    outline.functions.extend(kind.map(|kind| (name_of(name, kind), count)));
                }
                outline.functions.push((name.clone(), count));
            }
        }
        outline
    }
}

/// The input without its functions, and with a likely blade in place of a wrong one, so that its types
/// can be generated as they would be. They are all or none: the compiler misjudges an operator that has a
/// real type on its left and a stub on its right.
pub fn sound_part(input: TokenStream) -> Option<TokenStream> {
    let tokens = flattened(input);
    let end = tokens.iter().enumerate().filter(|(_, it)| is_mark(it, ';')).nth(1)?.0;
    let (settings, items) = tokens.split_at(end + 1);
    let mut sound: TokenStream = stream(settings);
    syn::parse2::<Settings>(stream(&settings[2..])).ok()?;
    let blades = blades(&settings[2..]);
    let is_body = |it: &TokenTree| group(it).is_some_and(|it| it.delimiter() == Delimiter::Brace);
    let is_word = |item: &[TokenTree], word: &str| {
        item.iter().any(|it| matches!(it, TokenTree::Ident(it) if it == word))
    };
    for item in items.split_inclusive(is_body) {
        // Those that end in a semicolon stand before the item with a body.
        let is_end = |it: &TokenTree| is_mark(it, ';');
        let short = item
            .split_inclusive(is_end)
            .filter(|it| is_word(it, "type") && it.last().is_some_and(is_end));
        short.for_each(|it| stream(it).to_tokens(&mut sound));
        if !is_word(item, "struct") {
            continue;
        }
        let (body, head) = item.split_last()?;
        let head = stream(head.rsplit(|it| is_mark(it, ';')).next()?);
        let entries = flattened(group(body)?.stream());
        let mut bodies = repairs(&entries, &blades);
        bodies.insert(0, stream(&entries));
        let mut inputs = bodies.into_iter().map(|body: TokenStream| quote!(#sound #head { #body }));
        sound = inputs.find(|it| parse(it.clone()).is_ok())?;
    }
    Some(sound)
}

/// The entries with one word that is no plain blade replaced, by each blade with a name of that length.
fn repairs(entries: &[TokenTree], blades: &[String]) -> Vec<TokenStream> {
    let has_mark = |at: usize, mark: char| entries.get(at).is_some_and(|it| is_mark(it, mark));
    let mut all = Vec::new();
    for at in (0..entries.len()).rev() {
        let (word, text) = (&entries[at], entries[at].to_string());
        if !matches!(word, TokenTree::Ident(_)) || has_mark(at + 1, ':') || blades.contains(&text) {
            continue;
        }
        let (before, after) = (stream(&entries[..at]), stream(&entries[at + 1..]));
        let is_bare = !has_mark(at.wrapping_sub(1), ':') && !has_mark(at + 1, '=');
        let name = is_bare.then(|| quote!(#word:));
        for blade in blades.iter().filter(|blade| blade.len() == text.len()) {
            let blade = Ident::new(blade, word.span());
            all.push(quote!(#before #name #blade #after));
        }
    }
    all
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(it) if it.as_char() == mark)
}

/// What another macro has passed on stands in groups without delimiters.
fn flattened(tokens: TokenStream) -> Vec<TokenTree> {
    let mut all = Vec::new();
    for token in tokens {
        match group(&token) {
            Some(group) if group.delimiter() == Delimiter::None => {
                all.append(&mut flattened(group.stream()))
            }
            _ => all.push(token),
        }
    }
    all
}

fn group(token: &TokenTree) -> Option<&Group> {
    if let TokenTree::Group(group) = token { Some(group) } else { None }
}

fn blades(tokens: &[TokenTree]) -> Vec<String> {
    let settings = |input: ParseStream<'_>| {
        Ok((input.parse::<Settings>()?.generators, input.parse::<TokenStream>()?).0)
    };
    let listed = || {
        let at = tokens.iter().position(|token| token.to_string() == "generators")?;
        let list: List<Ident> = syn::parse2(tokens.get(at + 2)?.to_token_stream()).ok()?;
        let count = list.items.len();
        (count <= MOST_GENERATORS).then(|| generators::named(&list, count).ok())?
    };
    let known = settings.parse2(stream(tokens)).ok().or_else(listed);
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
