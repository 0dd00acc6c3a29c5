#![doc = include_str!("../README.md")]

mod body;
mod folded;
mod items;
mod names;
mod portable;
mod shape;

use chevalley_robot_model::Options;
use chevalley_robot_model::urdf::{Description, MOST_BYTES};
use portable::Macros;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use std::io::Read;
use std::path::{Path, PathBuf};
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Error, Ident, Lit, LitBool, LitInt, LitStr, Token, bracketed, parenthesized};

/// It takes the path of `chevalley_robot`, a semicolon, and the input of `robot!`.
#[proc_macro]
pub fn expand(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    syn::parse(input)
        .and_then(|it: Input| it.expand())
        .unwrap_or_else(Error::into_compile_error)
        .into()
}

/// It takes what `robot!` has, the index of a link or none, and the name of an item. It hands the rest of its input on to the first
/// macro in that, with a description of the item for `#[chevalley::fused]`.
#[proc_macro]
pub fn describe(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let describe = |input: ParseStream<'_>| {
        let (robot, link, next);
        let _ = (parenthesized!(robot in input), parenthesized!(link in input));
        let (robot, link): (Input, Option<LitInt>) = (robot.parse()?, link.parse()?);
        let (link, name) =
            (link.map(|it| it.base10_parse()).transpose()?, input.parse::<Ident>()?.to_string());
        bracketed!(next in input);
        let (next, rest): (TokenStream, TokenStream) = (next.parse()?, input.parse()?);
        let source = items::portable_item(&robot.read()?.1, robot.options, link, &name);
        let unique = format!("{} {:?} {link:?} {name}", robot.file.value(), robot.options);
        let description = source.and_then(|it| portable::description(&unique, &it));
        let description = description
            .ok_or_else(|| Error::new(robot.file.span(), "this file has changed: build again"))?;
        Ok(quote!(#next! { #rest { #description } }))
    };
    describe.parse(input).unwrap_or_else(Error::into_compile_error).into()
}

struct Input {
    library: TokenTree,
    file: LitStr,
    options: Options,
    is_exported: bool,
    /// All that follows the file.
    settings: TokenStream,
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (library, _) = (input.parse()?, input.parse::<Token![;]>()?);
        let file = input.parse().map_err(|it| {
            Error::new(it.span(), "expected the path of a URDF file, as in `robot!(\"arm.urdf\")`")
        })?;
        let (settings, mut is_exported) = (input.fork().parse()?, false);
        let (mut options, mut seen) = (Options::default(), Vec::new());
        while !input.is_empty() && input.parse::<Token![,]>().map(|_| !input.is_empty())? {
            let key: Ident = input.parse()?;
            match key.to_string().as_str() {
                _ if seen.contains(&key) => {
                    return Err(Error::new(key.span(), format!("`{key}` is given twice")));
                }
                "floating" => options.is_floating = true,
                "gravity" => options.gravity = gravity(input)?,
                "export" => {
                    is_exported =
                        input.parse::<Token![=]>().and_then(|_| input.parse::<LitBool>())?.value
                }
                _ => {
                    return Err(Error::new(
                        key.span(),
                        "expected `floating`, `gravity = [x, y, z]` or `export = true`",
                    ));
                }
            }
            seen.push(key);
        }
        Ok(Self { library, file, options, is_exported, settings })
    }
}

fn gravity(input: ParseStream<'_>) -> syn::Result<[f64; 3]> {
    input.parse::<Token![=]>()?;
    let inside;
    let span = bracketed!(inside in input).span.join();
    let number = |literal: Lit| match literal {
        Lit::Int(it) => it.base10_parse::<f64>().ok(),
        Lit::Float(it) => it.base10_parse::<f64>().ok(),
        _ => None,
    };
    let literals = Punctuated::<Lit, Token![,]>::parse_terminated(&inside).ok();
    let numbers: Option<Vec<f64>> = literals
        .and_then(|all| all.into_iter().map(|it| number(it).filter(|it| it.is_finite())).collect());
    numbers
        .and_then(|it| it.try_into().ok())
        .ok_or_else(|| Error::new(span, "gravity is three numbers, as in `[0, 0, -1.62]`"))
}

impl Input {
    fn error(&self, cause: &str) -> Error {
        Error::new(self.file.span(), format!("{}: {cause}", self.file.value()))
    }

    /// The whole path of the file, and what is in it.
    fn read(&self) -> syn::Result<(String, Description)> {
        let path = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default())
            .join(self.file.value());
        let text = read(&path).map_err(|cause| {
            self.error(&format!("{cause}. The path starts at the folder of Cargo.toml"))
        })?;
        Ok((
            path.to_string_lossy().into_owned(),
            Description::read(&text).map_err(|it| self.error(&it))?,
        ))
    }

    fn expand(&self) -> syn::Result<TokenStream> {
        let (Self { library, settings, .. }, (path, robot)) = (self, self.read()?);
        let macros = Macros::new(
            quote!(#library::__private::describe),
            quote!(#library; #path #settings),
            self.is_exported,
        );
        let items = items::items(&robot, self.options, &macros).map_err(|it| self.error(&it))?;
        Ok(quote! {
            use #library::__private as __robot;
            // So that cargo sees a change to the file.
            const _: &[u8] = ::core::include_bytes!(#path);
            #items
        })
    }
}

/// A comment in another encoding does no harm. It stops just beyond the largest size, which the reader then refuses.
fn read(path: &Path) -> std::io::Result<String> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)?.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
