//! The pieces of Rust's own grammar that an invocation passes on: attributes, visibilities and types.
//!
//! They are only delimited here, and the compiler reads them in the expansion. syn would parse them with its feature
//! `derive`, which doubles the time of its build.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::ToTokens;
use quote::TokenStreamExt;
use syn::buffer::Cursor;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Error, Ident, Lifetime, Lit, Token, token};

/// `#[name ..]`
#[derive(Clone)]
pub struct Attribute {
    pound: TokenTree,
    brackets: Group,
}

impl Attribute {
    /// All that are next.
    pub fn parse_outer(input: ParseStream<'_>) -> syn::Result<Vec<Self>> {
        let mut attributes = Vec::new();
        while input.peek(Token![#]) {
            let pound = TokenTree::Punct(input.parse()?);
            if !input.peek(token::Bracket) {
                return Err(input.error("expected square brackets"));
            }
            attributes.push(Self { pound, brackets: group(input)? });
        }
        Ok(attributes)
    }

    /// Whether its path is this one word.
    pub fn is(&self, name: &str) -> bool {
        let has_name = |input: ParseStream<'_>| {
            let is_named = Ident::parse_any(input)? == name && !input.peek(Token![::]);
            input.parse::<TokenStream>().map(|_| is_named)
        };
        has_name.parse2(self.brackets.stream()).unwrap_or(false)
    }

    /// An error if anything follows its name.
    pub fn refuse_arguments(&self) -> syn::Result<()> {
        let only_name = |input: ParseStream<'_>| match Ident::parse_any(input)? {
            _ if input.is_empty() => Ok(()),
            _ => Err(input.error("unexpected token in attribute")),
        };
        only_name.parse2(self.brackets.stream())
    }

    /// The paths of a `#[derive(..)]`, without those of the traits that are `implemented` already.
    pub fn derives_but(&self, implemented: &[&str]) -> syn::Result<Vec<TokenStream>> {
        let mut derives = Vec::new();
        for WrittenPath(path) in self.arguments()? {
            if !implemented.contains(&last_word(&path).as_str()) {
                derives.push(path);
            }
        }
        Ok(derives)
    }

    /// The list of `#[name(a, b)]`.
    pub fn arguments<T: Parse>(&self) -> syn::Result<Punctuated<T, Token![,]>> {
        let list = |input: ParseStream<'_>| {
            let name = Ident::parse_any(input)?;
            match group(input) {
                Ok(list) => Punctuated::parse_terminated.parse2(list.stream()),
                Err(_) => Err(Error::new(name.span(), format!("expected a list: `#[{name}(..)]`"))),
            }
        };
        list.parse2(self.brackets.stream())
    }
}

/// The name at the end of a `path`.
pub fn last_word(path: &TokenStream) -> String {
    path.to_string().rsplit(':').next().unwrap_or_default().trim().to_owned()
}

impl ToTokens for Attribute {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append(self.pound.clone());
        tokens.append(self.brackets.clone());
    }
}

/// The next group with brackets of any kind. It sees through the invisible ones that a `macro_rules!` leaves.
fn group(input: ParseStream<'_>) -> syn::Result<Group> {
    input.step(|cursor| {
        let found = [Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::Brace]
            .into_iter()
            .find_map(|delimiter| Some((delimiter, cursor.group(delimiter)?)));
        let (delimiter, (inside, span, rest)) =
            found.ok_or_else(|| cursor.error("expected brackets"))?;
        let mut group = Group::new(delimiter, inside.token_stream());
        group.set_span(span.join());
        Ok((group, rest))
    })
}

/// `pub`, `pub(crate)` and its kin, or nothing.
#[derive(Clone, Default)]
pub struct Visibility {
    pub tokens: TokenStream,
    pub is_restricted: bool,
}

impl Visibility {
    /// In an invocation, a function is public unless it is restricted.
    pub fn or_public(&self) -> TokenStream {
        if self.is_restricted { self.tokens.clone() } else { quote::quote!(pub) }
    }

    pub fn is_public(&self) -> bool {
        !self.is_restricted && !self.tokens.is_empty()
    }
}

impl Parse for Visibility {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let Some(word) = input.parse::<Option<Token![pub]>>()? else { return Ok(Self::default()) };
        let (mut tokens, is_restricted) = (word.into_token_stream(), input.peek(token::Paren));
        if is_restricted {
            group(input)?.to_tokens(&mut tokens);
        }
        Ok(Self { tokens, is_restricted })
    }
}

/// The tokens of a type, or of a path.
pub struct WrittenPath(pub TokenStream);

impl Parse for WrittenPath {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        type_tokens(input).map(Self)
    }
}

/// The tokens of the type that is next.
pub fn type_tokens(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    /// What goes on after one of these is part of the same type.
    const PREFIXES: [&str; 7] = ["const", "dyn", "extern", "for", "impl", "mut", "unsafe"];
    let (mut tokens, mut depth, mut is_complete) = (TokenStream::new(), 0_usize, false);
    while !input.is_empty() && !input.peek(Token![;]) {
        let goes_on = input.peek(Token![::]) || input.peek(Token![<]) || input.peek(Token![!]);
        if depth == 0 && (is_complete && !goes_on || input.peek(Lit) || input.peek(token::Brace)) {
            break;
        }
        // `peek` would look into the fragment of a macro, which is one token.
        let is_fragment = input.cursor().group(Delimiter::None).is_some();
        if !is_fragment
            && (input.peek(Token![::]) || input.peek(Token![->]) || input.peek(Lifetime))
        {
            tokens.append(input.parse::<TokenTree>()?);
            tokens.append(input.parse::<TokenTree>()?);
            is_complete = false;
            continue;
        }
        let token: TokenTree = input.parse()?;
        is_complete = match &token {
            TokenTree::Ident(word) => word != "fn" && !PREFIXES.iter().any(|prefix| word == prefix),
            TokenTree::Punct(mark) => match mark.as_char() {
                '<' => {
                    depth += 1;
                    false
                }
                '>' if depth > 0 => {
                    depth -= 1;
                    true
                }
                // The input of a macro, in any brackets.
                '!' if is_complete && depth == 0 => {
                    tokens.append(token);
                    tokens.append(group(input)?);
                    continue;
                }
                '&' | '*' => false,
                _ if depth > 0 => false,
                _ => return Err(Error::new(mark.span(), "expected a type")),
            },
            TokenTree::Group(_) | TokenTree::Literal(_) => true,
        };
        tokens.append(token);
    }
    match (depth, is_complete) {
        (0, true) => Ok(tokens),
        (0, false) => Err(input.error("expected a type")),
        _ => Err(input.error("expected `>`")),
    }
}

/// The tokens that a parser has read from one place to another.
pub fn between(mut start: Cursor<'_>, end: Cursor<'_>) -> TokenStream {
    let mut tokens = TokenStream::new();
    while let Some((token, rest)) = start.token_tree().filter(|_| start < end) {
        // The end may lie inside the fragment of a macro.
        match start.group(Delimiter::None).filter(|_| rest > end) {
            Some((inside, ..)) => between(inside, end).to_tokens(&mut tokens),
            None => tokens.append(token),
        }
        start = rest;
    }
    tokens
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    quote::quote!(#(#tokens)*)
}

#[cfg(test)]
mod tests {
    use super::*;
    use quote::quote;

    fn split(
        parse: fn(ParseStream<'_>) -> syn::Result<TokenStream>,
        tokens: TokenStream,
    ) -> Option<[String; 2]> {
        let both = |input: ParseStream<'_>| Ok([parse(input)?, input.parse()?]);
        both.parse2(tokens).ok().map(|both| both.map(|it| it.to_string().replace(' ', "")))
    }

    #[test]
    fn a_type_ends_where_syn_says() {
        let of_syn =
            |input: ParseStream<'_>| input.parse::<syn::Type>().map(ToTokens::into_token_stream);
        let invisible =
            Group::new(Delimiter::None, quote!(::num::Complex<f64>)).into_token_stream();
        let types = "f32 | ::a::b::C | Dual<Dual<f64>, f64> | a::B::<f32>::C | <A as B<C>>::D | [T; 2 * N] | (T, Point) | \
            Modular<{ 1 << 3 }> | Modular<7, -1> | m!(a, b) | m! { a } | &'a mut T | *const T | A<fn(T) -> T> | A<'a, B = C> | \
            impl Tr | dyn Tr | Self | crate::T | r#type | _ | 3 | \"f32\" | A<B | a:: | -1 | = | ";
        for written in types.split('|').map(|it| it.parse().unwrap()).chain([invisible]) {
            for end in [
                quote!(),
                quote!(, a = b),
                quote!(; struct),
                quote!(where T: U),
                quote!(derive = []),
            ] {
                let tokens = quote!(#written #end);
                let is_cut_short = written.to_string().ends_with("::") || written.is_empty();
                if !is_cut_short || !end.to_string().starts_with(char::is_alphabetic) {
                    assert_eq!(
                        split(type_tokens, tokens.clone()),
                        split(of_syn, tokens),
                        "{written} {end}"
                    );
                }
            }
        }
        assert_eq!(split(type_tokens, quote!(T { a })).unwrap(), ["T", "{a}"]);
    }

    #[test]
    fn fragments_of_a_macro_are_seen_through() {
        let invisible = |tokens: TokenStream| Group::new(Delimiter::None, tokens);
        let (meta, path) = (invisible(quote!(derive(a::B, C))), invisible(quote!(unit)));
        let attributes =
            Attribute::parse_outer.parse2(quote!(#[#meta] #[#path] #[unit::x])).unwrap();
        assert!(
            attributes[0].is("derive") && attributes[1].is("unit") && !attributes[2].is("unit")
        );
        assert_eq!(attributes[0].arguments::<WrittenPath>().unwrap().len(), 2);
        assert!(
            attributes[0].refuse_arguments().is_err() && attributes[1].refuse_arguments().is_ok()
        );

        for (written, is_restricted) in
            [(quote!(), false), (quote!(pub), false), (quote!(pub(in a::b)), true)]
        {
            let fragment = invisible(written.clone());
            let read = |input: ParseStream<'_>| {
                Ok((input.parse::<Visibility>()?, input.parse::<Token![fn]>()?).0)
            };
            let found = read.parse2(quote!(#fragment fn)).unwrap();
            assert_eq!(
                (found.tokens.to_string(), found.is_restricted),
                (written.to_string(), is_restricted)
            );
        }
    }
}
