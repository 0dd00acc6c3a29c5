//! The `key = value` pairs that choose the algebra.

use super::derives::Derive;
use super::form::{self, FormSource, check_dimension};
use super::generators;
use super::geometry;
use super::literal::List;
use super::rust::type_tokens;
use super::shaders;
use crate::geometry::{Model, Space};
use chevalley_core::{Form, Generators};
use chevalley_generator::emit::shaders::Language;
use proc_macro2::{Span, TokenStream};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, LitBool, LitInt, Token};

pub struct Settings {
    pub form: FormSource,
    /// Where the number of generators is given.
    pub size: Span,
    pub generators: Generators,
    pub scalar: Option<TokenStream>,
    pub derives: Vec<Derive>,
    pub shaders: Vec<(Language, Span)>,
    pub space: Option<Space>,
    /// Whether other crates can fuse functions over the algebra, and other modules call its functions.
    pub is_exported: bool,
    /// The name of a ready-made module.
    pub module: Option<Ident>,
}

#[derive(Default)]
struct Given {
    keys: Vec<Ident>,
    /// p, q and r.
    counts: [u128; 3],
    last_count: Option<Span>,
    form: Option<TokenStream>,
    dimension: Option<(u128, Span)>,
    generators: Option<List<Ident>>,
    derives: Vec<Derive>,
    shaders: Vec<(Language, Span)>,
    scalar: Option<TokenStream>,
    geometry: Option<(Model, Span)>,
    is_exported: bool,
    module: Option<Ident>,
}

impl Parse for Settings {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut given = Given::default();
        while !input.is_empty() && input.parse::<Option<Token![;]>>()?.is_none() {
            given.read_setting(input)?;
            if !input.is_empty() && !input.peek(Token![;]) && input.parse::<Token![,]>().is_err() {
                return Err(input.error("expected `,` before another key, or `;` before the types"));
            }
        }

        let [p, q, r] = given.counts;
        let of_form = || given.form.clone()?.into_iter().next().map(|it| it.span());
        let size = given
            .dimension
            .map(|it| it.1)
            .or(given.last_count)
            .or_else(of_form)
            .unwrap_or_else(Span::call_site);
        let space = given
            .geometry
            .map(|(model, span)| geometry::space(model, span, given.counts, &given.keys));
        let space = space.transpose()?;
        let (form, generators) = if let Some(space) = space {
            let (form, generators) = space.algebra();
            (FormSource::Literal(form), generators)
        } else {
            let form = match (given.form, given.dimension) {
                (Some(tokens), dimension) => form::read(tokens, dimension)?,
                (None, Some((_, span))) => {
                    return Err(Error::new(
                        span,
                        "`dimension` goes with a `form` that is an expression",
                    ));
                }
                (None, None) => {
                    check_dimension(p + q + r, size)?;
                    FormSource::Literal(Form::signature(p as usize, q as usize, r as usize))
                }
            };
            let generators = match given.generators {
                Some(names) => generators::named(&names, form.dimension())?,
                None => Generators::numbered(usize::from(r == 0), form.dimension()),
            };
            (form, generators)
        };
        let Given { scalar, derives, shaders, is_exported, module, .. } = given;
        Ok(Self { form, size, generators, scalar, derives, shaders, space, is_exported, module })
    }
}

impl Given {
    fn read_setting(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        const KEYS: &str = "`p`, `q`, `r`, `form`, `dimension`, `generators`, `geometry`, `scalar`, `derive`, `shaders` and `export`";
        if input.peek(Token![struct])
            || input.peek(Token![type])
            || input.peek(Token![fn])
            || input.peek(Token![#])
            || input.peek(Token![pub])
        {
            return Err(input.error(
                "types and functions come after the algebra and a semicolon: `p = 3; struct ...`",
            ));
        }
        let key: Ident = input.parse().map_err(|error| {
            Error::new(error.span(), format!("expected `key = value`, where the keys are {KEYS}"))
        })?;
        let refuse = |message: String| Err(Error::new(key.span(), message));
        let name = key.to_string();
        let example = match name.as_str() {
            "p" | "q" | "r" | "dimension" => "1",
            "form" => "[1, -1]",
            "generators" => "[x, y]",
            "geometry" => "projective",
            "scalar" => "f64",
            "derive" => "[serde]",
            "shaders" => "[wgsl]",
            "export" => "true",
            "__module" => "pga3",
            _ => return refuse(format!("unknown key `{key}`: the keys are {KEYS}")),
        };
        if self.keys.contains(&key) {
            return refuse(format!("`{key}` is given twice: remove one"));
        }
        let has_sign = input.parse::<Option<Token![=]>>()?.is_some();
        if !has_sign || input.is_empty() || input.peek(Token![,]) || input.peek(Token![;]) {
            return refuse(format!("`{key}` needs a value, as in `{key} = {example}`"));
        }

        match name.as_str() {
            "p" => self.counts[0] = self.read_count(input, &key)?,
            "q" => self.counts[1] = self.read_count(input, &key)?,
            "r" => self.counts[2] = self.read_count(input, &key)?,
            "form" => self.form = Some(form::tokens(input)?),
            "dimension" => self.dimension = Some(count(input, &key)?),
            "generators" => self.generators = Some(input.parse()?),
            "geometry" => self.geometry = Some(geometry::model(input)?),
            "derive" => self.derives = input.parse::<List<Derive>>()?.items,
            "shaders" => self.shaders = shaders::languages(&input.parse()?)?,
            "export" => {
                let expected =
                    |error: Error| Error::new(error.span(), "expected `true` or `false`");
                self.is_exported = input.parse::<LitBool>().map_err(expected)?.value;
            }
            "__module" => self.module = Some(input.parse()?),
            _ => self.scalar = Some(type_tokens(input)?),
        }
        if self.form.is_some() && self.last_count.is_some() {
            return refuse("give either `form`, or `p`, `q` and `r`: not both".to_owned());
        }
        self.keys.push(key);
        Ok(())
    }

    fn read_count(&mut self, input: ParseStream<'_>, key: &Ident) -> syn::Result<u128> {
        let (value, span) = count(input, key)?;
        if value > 0 || self.last_count.is_none() {
            self.last_count = Some(span);
        }
        Ok(value)
    }
}

fn count(input: ParseStream<'_>, key: &Ident) -> syn::Result<(u128, Span)> {
    let count: LitInt = input.parse().map_err(|error| {
        Error::new(
            error.span(),
            format!("`{key}` counts generators: write a whole number, as in `{key} = 1`"),
        )
    })?;
    if count.base10_digits().starts_with('-') {
        let message = format!(
            "`{key}` counts generators and cannot be negative: `q` counts those that square to -1"
        );
        return Err(Error::new(count.span(), message));
    }
    let value = count.base10_parse::<u64>().map_or(u128::from(u64::MAX), u128::from);
    Ok((value, count.span()))
}
