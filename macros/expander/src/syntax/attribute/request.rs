//! What the macros of a chain hand on, and the step that it takes next.

use super::fusion::Fusion;
use super::module::{Module, keyword};
use crate::geometry::Model;
use crate::syntax::body::{Path, Usage};
use crate::syntax::errors::all;
use crate::syntax::invocation::Existing;
use crate::syntax::item::{Content, Item};
use crate::syntax::linking::{Lead, Linker, Reference, all_references, order};
use crate::syntax::portable::{ANY_ALGEBRA, OF_A_ROBOT, Origin, Portable, read_all};
use crate::syntax::scope::Scope;
use crate::syntax::settings::Settings;
use crate::syntax::shaders;
use chevalley_generator::emit::shaders::Language;
use chevalley_generator::ordered::IntoVec;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, Token};

const READY_MADE: [&str; 6] = ["cga3", "pga2", "pga3", "sta", "vga2", "vga3"];

/// It is written `{ algebra } [ path ] [ inner path ] ( module ) [ settings ] { items }`, and then each description in braces.
#[derive(Clone)]
pub struct Request {
    /// The path of the `chevalley` crate.
    pub krate: TokenTree,
    /// What the algebra's macro has said of it.
    pub algebra: TokenStream,
    /// The path of the algebra as the user has written it, and one that leads there from the items.
    pub written: Path,
    pub path: TokenStream,
    /// The name of the module, once the chain runs inside it.
    pub module: Option<Ident>,
    pub settings: TokenStream,
    pub items: TokenStream,
    pub descriptions: Vec<TokenStream>,
}

pub enum Step {
    /// The paths of a module's items start inside it, so the chain has to run there. A ready-made algebra gives its name.
    Enter(Module, Option<Ident>),
    /// Each of these paths has a macro that describes its item.
    Ask(Vec<Path>),
    /// An error has been reported for what has this path, which now stands for a type that does not exist.
    GiveUp(TokenStream),
    Generate(Box<Fusion>),
}

/// The arguments of the attribute: the path of the algebra, and the settings.
pub fn start(input: ParseStream<'_>) -> syn::Result<(Path, TokenStream)> {
    let expected = || {
        Error::new(input.span(), "name the module of an algebra, as in `#[chevalley::fused(pga3)]`")
    };
    let path = input.parse::<Path>().map_err(|_| expected())?;
    if !input.is_empty() && input.parse::<Token![,]>().is_err() {
        return Err(expected());
    }
    Ok((path, input.parse()?))
}

/// From the path of the crate, a semicolon and the rest. `None` if no macro of ours has written that.
pub fn request(input: TokenStream) -> Option<Request> {
    let mut tokens = input.into_iter();
    let krate = tokens.next()?;
    let mut groups = tokens.filter_map(|token| {
        if let TokenTree::Group(group) = token { Some(group.stream()) } else { None }
    });
    let (algebra, written, path) =
        (groups.next()?, syn::parse2(groups.next()?).ok()?, groups.next()?);
    let (module, settings, items) =
        (syn::parse2(groups.next()?).ok(), groups.next()?, groups.next()?);
    Some(Request {
        krate,
        algebra,
        written,
        path,
        module,
        settings,
        items,
        descriptions: groups.into_vec(),
    })
}

impl ToTokens for Request {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { algebra, written, path, module, settings, items, .. } = self;
        quote!({ #algebra } [#written] [#path] (#module) [#settings] { #items }).to_tokens(tokens);
    }
}

impl Request {
    pub fn step(&self) -> syn::Result<Step> {
        let parts = self.algebra.clone().into_iter().into_vec();
        let [number, TokenTree::Group(input), TokenTree::Group(kept), TokenTree::Group(constants)] =
            &parts[..]
        else {
            let (path, message) = (
                &self.path,
                "only an unrolled algebra has fused functions: it needs a literal form, and with more than 6 generators a declared type",
            );
            return if parts.is_empty() {
                Ok(Step::GiveUp(quote!(#path::Nil)))
            } else {
                Err(Error::new(self.written.span(), message))
            };
        };
        let languages = languages.parse2(self.settings.clone())?;
        let items = match (|input: ParseStream<'_>| self.items(input)).parse2(self.items.clone())? {
            Ok(items) => items,
            Err(module) => {
                let settings = |input: ParseStream<'_>| {
                    Ok((input.parse::<Settings>()?.module, input.parse::<TokenStream>()?).0)
                };
                return Ok(Step::Enter(module, settings.parse2(input.stream())?));
            }
        };
        let mut existing = Existing::read.parse2(input.stream())?;
        let names = existing.generators.names();
        let scope = Scope { types: &mut existing.types, names: &names };
        check_names(&items, &scope, constants.stream(), self.module.is_some())?;
        let references = all_references(&items, &scope);
        let (order, circle) = order(&references);
        circle.map_or(Ok(()), Err)?;

        let origin = Origin {
            module: self.module.as_ref().map(|it| it.unraw().to_string()).unwrap_or_default(),
            languages: languages.iter().map(|it| it.0.name().to_owned()).into_vec(),
            ..Origin::new(&self.items)
        };
        let algebra = number.to_string().trim_end_matches("u64").parse().unwrap_or(ANY_ALGEBRA);
        let mut linker = Linker::new(&origin, algebra);
        let mut asked: Vec<&Reference> = Vec::new();
        for reference in references.iter().flatten().filter(|it| it.lead == Lead::Outside) {
            if !link_constant(&mut linker, reference, constants.stream())
                && asked.iter().all(|it| it.key != reference.key)
            {
                self.check_reach(reference, kept.stream())?;
                asked.push(reference);
            }
        }
        if self.descriptions.len() < asked.len() {
            return Ok(Step::Ask(asked.iter().map(|it| it.path.clone()).into_vec()));
        }
        for (Reference { path, key, .. }, description) in asked.iter().zip(&self.descriptions) {
            let described = read_all(description.clone(), path.span());
            let Some(item) = described.last() else {
                return Ok(Step::GiveUp(path.to_token_stream()));
            };
            check_algebra(item, path, algebra, &existing)?;
            linker.outside.push((key.clone(), item.id));
            merge(&mut linker.all, described);
        }
        order.iter().for_each(|&index| linker.add(index, &items[index], &references[index]));
        let ids = (0..items.len()).map(|index| linker.id(index)).into_vec();
        let (all, asked) = (linker.all, asked.iter().map(|it| it.key.clone()).into_vec());
        Ok(Step::Generate(Box::new(Fusion {
            existing,
            languages,
            items,
            references,
            ids,
            asked,
            all,
            origin,
        })))
    }

    /// The items, or else the module that holds them.
    fn items(&self, input: ParseStream<'_>) -> syn::Result<Result<Vec<Item>, Module>> {
        let (word, mut items) = (keyword(input), Vec::new());
        if self.module.is_none() && word == "mod" {
            return Module::read(input).map(Err);
        }
        if self.module.is_none()
            && !["async", "const", "extern", "fn", "struct", "unsafe"].contains(&word.as_str())
        {
            return Err(Error::new(
                self.written.span(),
                "this attribute goes on a `fn`, a `mod`, a `struct` or a `const`",
            ));
        }
        while !input.is_empty() {
            items.push(input.parse()?);
        }
        Ok(Ok(items))
    }

    /// Two mistakes that the compiler would put in misleading words. `kept` are the functions that the algebra does not export.
    fn check_reach(
        &self,
        Reference { path, usage, .. }: &Reference,
        kept: TokenStream,
    ) -> syn::Result<()> {
        let (Some(parent), name) = (path.parent(), path.last()) else { return Ok(()) };
        let (module, own) = (parent.last(), self.written.last());
        let message = match usage {
            Usage::Call if module == own && kept.into_iter().any(|it| name == &it.to_string()) => {
                format!(
                    "`{name}` can be called only inside its invocation: add `export = true` to the settings of that"
                )
            }
            Usage::Type if READY_MADE.iter().any(|it| module == it) && module != own => {
                format!(
                    "`{name}` is a type of `{module}`, and this is fused over `{own}`: convert the value outside"
                )
            }
            _ => return Ok(()),
        };
        Err(Error::new(name.span(), message))
    }
}

fn languages(input: ParseStream<'_>) -> syn::Result<Vec<(Language, Span)>> {
    let expected = |span: Span| {
        Error::new(span, "the only setting here is `shaders`, as in `shaders = [wgsl, glsl]`")
    };
    if input.is_empty() {
        return Ok(Vec::new());
    }
    let span = input.span();
    if !input.parse::<Ident>().is_ok_and(|key| key == "shaders")
        || input.parse::<Token![=]>().is_err()
    {
        return Err(expected(span));
    }
    let (list, _) = (input.parse()?, input.parse::<Option<Token![,]>>()?);
    if input.is_empty() { shaders::languages(&list) } else { Err(expected(input.span())) }
}

/// The names of the algebra, with its `constants`, win over those from outside an attribute. So no item may have one, but for a module's `PI`.
fn check_names(
    items: &[Item],
    scope: &Scope<'_>,
    constants: TokenStream,
    is_module: bool,
) -> syn::Result<()> {
    let constants = read_all(constants, Span::call_site());
    let check = |(index, Item { name, content, .. }): (usize, &Item)| {
        let problem = if items[..index].iter().any(|it| it.name.unraw() == name.unraw()) {
            "is defined twice"
        } else if matches!(content, Content::Function(_)) {
            return Ok(());
        } else if !name.to_string().starts_with(char::is_uppercase) {
            "needs a capital first, to differ from variables"
        } else if scope.is_taken(name)
            || Language::ALL.iter().any(|it| name == it.name())
            || constants.iter().any(|it| is_constant_named(it, &name.to_string()))
            || name == "PI" && !is_module
        {
            "is a type, a blade or a constant of the algebra"
        } else {
            return Ok(());
        };
        Err(Error::new(name.span(), format!("`{name}` {problem}: choose another name")))
    };
    all(items.iter().enumerate().map(check)).map(drop)
}

fn is_constant_named(constant: &Portable, name: &str) -> bool {
    constant.source.clone().into_iter().nth(1).is_some_and(|own| own.to_string() == name)
}

/// A function sees the `constants` of its algebra's invocation, as it would inside that. Says whether the path is one of those.
fn link_constant(
    linker: &mut Linker<'_>,
    Reference { path, usage, key, .. }: &Reference,
    constants: TokenStream,
) -> bool {
    if *usage != Usage::Value {
        return false;
    }
    let constants = read_all(constants, path.span());
    let Some(found) = constants.iter().find(|it| is_constant_named(it, key)) else {
        return false;
    };
    linker.outside.push((key.clone(), found.id));
    merge(&mut linker.all, constants);
    true
}

fn check_algebra(item: &Portable, path: &Path, own: u64, existing: &Existing) -> syn::Result<()> {
    let problem = match item.algebra {
        OF_A_ROBOT
            if existing
                .space
                .is_some_and(|it| it.model == Model::Projective && it.dimension == 3) =>
        {
            return Ok(());
        }
        OF_A_ROBOT => {
            "is a robot's, and needs projective geometry in three dimensions: fuse this over `pga3`"
        }
        algebra if algebra == ANY_ALGEBRA || algebra == own => return Ok(()),
        _ => {
            "has the types of another algebra: fuse both over the same one, or convert the values outside"
        }
    };
    Err(Error::new(path.span(), format!("`{}` {problem}", path.last())))
}

fn merge(all: &mut Vec<Portable>, more: Vec<Portable>) {
    for item in more {
        if all.iter().all(|known| known.id != item.id) {
            all.push(item);
        }
    }
}
