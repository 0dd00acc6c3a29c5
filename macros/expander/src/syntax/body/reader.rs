//! What the parsers of statements and of expressions share.
//!
//! syn reads blocks only with its feature `full`, which every user would have to build.

use super::path::Mentions;
use proc_macro2::{Delimiter, Group, Spacing, Span, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident};

/// Brackets and signs nest no deeper, so that the compiler's stack holds.
const DEEPEST: usize = 64;

/// Each comes before those that it starts with.
const MARKS: [&str; 30] = [
    "..=", "..", "||", "&&", "==", "!=", "<=", ">=", "<<", ">>", "+=", "-=", "*=", "/=", "%=",
    "^=", "&=", "|=", "<", ">", "=", "|", "^", "&", "+", "-", "*", "/", "%", "?",
];

pub const COPIED: &str = "values are copied here: remove this";

/// What to write in place of Rust that is not in the language, by its first token.
const ALTERNATIVES: [(&[&str], &str); 10] = [
    (&["_"], "`_` stands only in the pattern of a `let` or a `for`"),
    (
        &["while", "loop"],
        "a loop needs a fixed number of rounds: write `for _ in 0..10`, with an `if` inside",
    ),
    (&["break", "continue"], "every round of a loop runs: put the rest of it in an `if`"),
    (&["return"], "the result is the last expression: put the rest of the function in an `else`"),
    (&["match"], "write `if` and `else` in place of `match`"),
    (&["let"], "`let` starts a statement here: for a choice, write a comparison"),
    (&["&", "&&", "*", "ref"], COPIED),
    (&["|", "||", "move"], "there are no closures here: write a `for` loop, or an earlier `fn`"),
    (
        &["fn", "struct", "use", "static"],
        "only `let` and `const` can declare a name here: move this out of the function",
    ),
    (&["?"], "nothing here can fail: remove `?`"),
];

#[derive(Default)]
pub struct Reader {
    depth: usize,
    /// Whether a brace after a name starts the block of an `if` or a `for`, and no struct.
    pub(super) is_in_head: bool,
    pub mentions: Mentions,
    /// The names of the constants that it has read.
    pub constants: Vec<Ident>,
}

impl Reader {
    pub(super) fn nested<T>(
        &mut self,
        span: Span,
        read: impl FnOnce(&mut Self) -> syn::Result<T>,
    ) -> syn::Result<T> {
        if self.depth == DEEPEST {
            return Err(Error::new(
                span,
                format!("this nests over {DEEPEST} deep: name a part with `let`"),
            ));
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// Reads the inside of the next group, which must have this `delimiter`.
    pub(super) fn inside<T>(
        &mut self,
        input: ParseStream<'_>,
        delimiter: Delimiter,
        read: impl FnOnce(&mut Self, ParseStream<'_>) -> syn::Result<T>,
    ) -> syn::Result<T> {
        let (mut read, mut result) = (Some(read), None);
        self.enter(input, delimiter, &mut |it, inside| {
            result = read.take().map(|read| read(it, inside)).transpose()?;
            Ok(())
        })?;
        Ok(result.expect("a group without errors has been read"))
    }

    /// The part of `inside` that is compiled only once.
    fn enter(
        &mut self,
        input: ParseStream<'_>,
        delimiter: Delimiter,
        read: &mut dyn FnMut(&mut Self, ParseStream<'_>) -> syn::Result<()>,
    ) -> syn::Result<()> {
        let group = input.step(|cursor| match cursor.group(delimiter) {
            Some((inside, span, rest)) => {
                let mut group = Group::new(delimiter, inside.token_stream());
                group.set_span(span.join());
                Ok((group, rest))
            }
            None if delimiter == Delimiter::Brace => {
                Err(cursor.error("expected a block in braces"))
            }
            None => Err(cursor.error("expected parentheses")),
        })?;
        let was_in_head = std::mem::take(&mut self.is_in_head);
        let result = (|inside: ParseStream<'_>| read(self, inside)).parse2(group.stream());
        self.is_in_head = was_in_head;
        result.map_err(|error| match error.to_string().starts_with("unexpected end of input") {
            true => Error::new(group.span(), error),
            false => error,
        })
    }

    /// Items with commas between them, to the end of the input.
    pub(super) fn list<T>(
        &mut self,
        input: ParseStream<'_>,
        read: fn(&mut Self, ParseStream<'_>) -> syn::Result<T>,
    ) -> syn::Result<Vec<T>> {
        let mut items = Vec::new();
        while !input.is_empty() {
            items.push(read(self, input)?);
            separator(input)?;
        }
        Ok(items)
    }
}

pub fn is_next(input: ParseStream<'_>, delimiter: Delimiter) -> bool {
    input.cursor().group(delimiter).is_some()
}

/// The operator that comes next, if any.
pub fn next_mark(input: ParseStream<'_>) -> Option<&'static str> {
    let (mut text, mut cursor) = (String::new(), input.cursor());
    while let Some((mark, rest)) = cursor.punct().filter(|_| text.len() < 3) {
        text.push(mark.as_char());
        cursor = rest;
        if mark.spacing() == Spacing::Alone {
            break;
        }
    }
    MARKS.into_iter().find(|&it| text.starts_with(it))
}

pub fn skip_mark(input: ParseStream<'_>, mark: &str) -> syn::Result<()> {
    mark.chars().try_for_each(|_| input.parse::<proc_macro2::Punct>().map(drop))
}

/// A comma, or the end of a list.
pub fn separator(list: ParseStream<'_>) -> syn::Result<()> {
    let is_fine = list.is_empty() || list.parse::<Option<syn::Token![,]>>()?.is_some();
    if is_fine { Ok(()) } else { Err(unexpected(list, "`,`")) }
}

/// The error for the next token, where something else was `expected`.
pub fn unexpected(input: ParseStream<'_>, expected: &str) -> Error {
    let word = match input.cursor().token_tree() {
        Some((TokenTree::Ident(word), _)) => word.to_string(),
        _ => next_mark(input).unwrap_or_default().to_owned(),
    };
    match ALTERNATIVES.iter().find(|it| it.0.contains(&word.as_str())) {
        Some((_, alternative)) => input.error(alternative),
        None => input.error(format!("expected {expected}")),
    }
}

/// The name of a function, a parameter or a `let`.
pub fn variable(input: ParseStream<'_>) -> syn::Result<Ident> {
    let name: Ident =
        input.parse().map_err(|error| Error::new(error.span(), "expected a plain name"))?;
    if name.unraw().to_string().starts_with(char::is_uppercase) {
        let message =
            format!("`{name}` needs a small letter first, to differ from types and blades");
        return Err(Error::new(name.span(), message));
    }
    Ok(name)
}
