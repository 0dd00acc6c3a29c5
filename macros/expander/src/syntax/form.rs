//! The value of `form`: `[1, -1]`, `[[1, 2], [5, 3]]`, or an expression.

use super::errors::all;
use super::literal::{List, Literal};
use chevalley_core::Form;
use chevalley_generator::algebra::{MOST_GENERATORS, Number};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::TokenStreamExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Token, token};

pub enum FormSource {
    Literal(Form<Number>),
    Expression { tokens: TokenStream, dimension: usize },
}

impl FormSource {
    pub fn dimension(&self) -> usize {
        match self {
            Self::Literal(form) => form.dimension(),
            Self::Expression { dimension, .. } => *dimension,
        }
    }
}

/// Everything up to the next key or the types. Parsing expressions would double the build time of
/// syn, and a comma inside one, as in `f::<A, B>()`, is never followed by `key =`.
pub fn tokens(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let is_last_comma = || {
        let ahead = input.fork();
        ahead.parse::<Token![,]>().is_ok()
            && (ahead.is_empty()
                || ahead.peek(Token![;])
                || ahead.peek(Token![struct])
                || ahead.peek(Token![#])
                || ahead.peek2(Token![=]))
    };
    let mut tokens = TokenStream::new();
    while !input.is_empty() && !input.peek(Token![;]) && !is_last_comma() {
        tokens.append(input.parse::<TokenTree>()?);
    }
    Ok(tokens)
}

pub fn read(tokens: TokenStream, dimension: Option<(u128, Span)>) -> syn::Result<FormSource> {
    let is_list = |input: ParseStream<'_>| {
        Ok(input.peek(token::Bracket) & input.parse::<TokenStream>().is_ok())
    };
    match (literal.parse2(tokens.clone()), dimension) {
        (Ok(form), Some((dimension, span))) if form.dimension() as u128 != dimension => Err(
            Error::new(span, format!("the form has {} rows: remove `dimension`", form.dimension())),
        ),
        (Ok(form), _) => Ok(FormSource::Literal(form)),
        (Err(_), Some((dimension, span))) => {
            check_dimension(dimension, span)?;
            Ok(FormSource::Expression { tokens, dimension: dimension as usize })
        }
        (Err(error), None) if is_list.parse2(tokens.clone())? => Err(error),
        (Err(_), None) => Err(Error::new_spanned(
            tokens,
            "a form that is an expression needs its number of generators: add, for example, `dimension = 4`",
        )),
    }
}

enum FormRow {
    Diagonal(Span, Number),
    Full(List<Literal>),
}

impl Parse for FormRow {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        if input.peek(token::Bracket) {
            return input.parse().map(Self::Full);
        }
        Ok(Self::Diagonal(input.span(), input.parse::<Literal>()?.0))
    }
}

/// A diagonal, or a square matrix.
fn literal(input: ParseStream<'_>) -> syn::Result<Form<Number>> {
    let List { span, items: rows } = input.parse::<List<FormRow>>()?;
    let size = rows.len();
    let Some(first) = rows.first() else {
        let message = "this form is empty: give the square of each generator, as in `[1, -1]`";
        return Err(Error::new(span, message));
    };
    check_dimension(size as u128, span)?;
    let checked = rows.iter().map(|row| match (first, row) {
        (FormRow::Diagonal(..), FormRow::Diagonal(..)) => Ok(()),
        (FormRow::Full(_), FormRow::Full(row)) if row.items.len() == size => Ok(()),
        (FormRow::Full(_), FormRow::Full(List { span, items })) => {
            let found = items.len();
            let message = format!("a form is square: this row needs as many entries as there are rows, {size}, and has {found}");
            Err(Error::new(*span, message))
        }
        (_, FormRow::Diagonal(span, _) | FormRow::Full(List { span, .. })) => {
            Err(Error::new(*span, "write a form either as numbers, its diagonal, or as rows: not both"))
        }
    });
    all(checked)?;
    Ok(Form::from_fn(size, |i, j| match &rows[i] {
        FormRow::Diagonal(_, square) if i == j => *square,
        FormRow::Diagonal(..) => Number::ZERO,
        FormRow::Full(row) => row.items[j].0,
    }))
}

pub fn check_dimension(dimension: u128, span: Span) -> syn::Result<()> {
    let message = match dimension {
        0 => "an algebra needs a generator: write, for example, `p = 3`".to_owned(),
        _ if dimension <= MOST_GENERATORS as u128 => return Ok(()),
        _ => format!(
            "too many generators: the limit is {MOST_GENERATORS} in all, and 64 in `chevalley::runtime::Algebra`"
        ),
    };
    Err(Error::new(span, message))
}
