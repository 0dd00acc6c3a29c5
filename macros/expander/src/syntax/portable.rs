//! Items in a form that a `macro_rules!` can carry to the attribute in another module or crate.
//!
//! Each is its own tokens, and says which other item each of its paths leads to. So a caller needs none of those paths in its scope,
//! and reads a callee with the same parser as its own code. `robot!` writes this form too, in `robot/macros/src/portable.rs`.

use chevalley_generator::ordered::IntoVec;
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};
use std::sync::{Mutex, PoisonError};

/// In place of the number of an algebra: an item that has only plain numbers, and a robot's function.
pub const ANY_ALGEBRA: u64 = 0;
pub const OF_A_ROBOT: u64 = 1;
/// In place of the id of an item: a type of the algebra, by the last word of the path.
pub const ELEMENT: u64 = 0;

/// It is written `"id algebra number package module languages path=id .." { source }`. What is left out at the end is empty.
#[derive(Clone)]
pub struct Portable {
    pub id: u64,
    pub algebra: u64,
    pub origin: Origin,
    /// The key of each path, and the id of its item.
    pub links: Vec<(String, u64)>,
    pub source: TokenStream,
}

/// One invocation, or one use of the attribute.
#[derive(Clone, Default)]
pub struct Origin {
    pub number: u64,
    pub package: u64,
    /// Its name, if it is a module.
    pub module: String,
    /// Those of its shaders.
    pub languages: Vec<String>,
}

impl Origin {
    /// Its number differs from all others in the crate, even if its `tokens` do not, since exported macros share one scope.
    pub fn new(tokens: &TokenStream) -> Self {
        static SEEN: Mutex<Vec<u64>> = Mutex::new(Vec::new());
        let variable = |name: &str| std::env::var(name).unwrap_or_default();
        // A library, a program and a test of one package can all have its name.
        let names = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"];
        let is_test = std::env::var_os("CARGO_TARGET_TMPDIR").is_some();
        let package = hash(&format!("{:?} {is_test}", names.map(variable)));
        let (text, mut seen) = (
            hash(&format!("{package} {tokens}")),
            SEEN.lock().unwrap_or_else(PoisonError::into_inner),
        );
        seen.push(text);
        let number = hash(&format!("{text} {}", seen.iter().filter(|&&it| it == text).count()));
        Self { number, package, ..Self::default() }
    }
}

/// Fowler, Noll and Vo's, which unlike the standard one is the same under every compiler.
pub fn hash(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// The item with this `id`, after all that it needs. Each of `all` comes after those that it needs.
pub fn with_needs(all: &[Portable], id: u64) -> TokenStream {
    let (mut needed, mut found) = (vec![id], Vec::new());
    for item in all.iter().rev() {
        if needed.contains(&item.id) {
            item.links.iter().for_each(|link| needed.push(link.1));
            found.insert(0, item);
        }
    }
    quote!(#(#found)*)
}

/// Their tokens all get the `span`, so that what is wrong with them here is put down to the user's path.
pub fn read_all(tokens: TokenStream, span: Span) -> Vec<Portable> {
    let mut all = Vec::new();
    for pair in tokens.into_iter().into_vec().chunks(2) {
        let [head, TokenTree::Group(source)] = pair else { continue };
        let head = head.to_string();
        let mut words = head.trim_matches('"').split(' ');
        let mut word = || words.next().unwrap_or_default();
        let number = |digits: &str| digits.parse().unwrap_or(0);
        let [id, algebra, own, package] =
            [number(word()), number(word()), number(word()), number(word())];
        let (module, languages) =
            (word().to_owned(), word().split_terminator(',').map(str::to_owned).into_vec());
        let links = words
            .filter_map(|link| link.split_once('='))
            .map(|(key, id)| (key.to_owned(), number(id)));
        let (origin, source) =
            (Origin { number: own, package, module, languages }, at(source.stream(), span));
        all.push(Portable { id, algebra, origin, links: links.into_vec(), source });
    }
    all
}

fn at(tokens: TokenStream, span: Span) -> TokenStream {
    let mut moved = TokenStream::new();
    for mut token in tokens {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), at(group.stream(), span)).into();
        }
        token.set_span(span);
        moved.append(token);
    }
    moved
}

impl ToTokens for Portable {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self {
            id,
            algebra,
            origin: Origin { number, package, module, languages },
            links,
            source,
        } = self;
        let mut head =
            format!("{id} {algebra} {number} {package} {module} {}", languages.join(","));
        links.iter().for_each(|(key, id)| head += &format!(" {key}={id}"));
        quote!(#head { #source }).to_tokens(tokens);
    }
}
