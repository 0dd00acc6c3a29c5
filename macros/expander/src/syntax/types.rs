//! The types of an invocation. A `type` gets its blades from those before it.

use super::body::{Constant, Reader, Unroller};
use super::check::{Context, check_size};
use super::declaration::{Declaration, Entry};
use super::errors::all;
use super::rust::stream;
use super::scope::Scope;
use chevalley_core::Generators;
use chevalley_generator::algebra::Algebra;
use chevalley_generator::fused::{Definition, blades_of};
use chevalley_generator::ir::OPERANDS;
use chevalley_generator::ordered::{IntoVec, sort_by_key};
use chevalley_generator::types::{Kind, Type, TypeId, Types};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::format_ident;
use std::rc::Rc;
use syn::Error;

/// Fills in the entries of each `type`.
pub fn resolve(
    declarations: &mut [Declaration],
    constants: &[Rc<Constant>],
    algebra: &Algebra,
    generators: &Generators,
    aliases: &[(&'static str, &'static str)],
) -> syn::Result<Types> {
    let built_in = Type::built_in(&algebra.form, &generators.names());
    let context = Context { algebra, names: generators.names(), built_in: &built_in };
    let mut checked: Vec<syn::Result<Type>> = Vec::new();
    let types_of = |checked: &[syn::Result<Type>]| -> syn::Result<Types> {
        let mut types = Types::new(built_in.clone(), all(checked.iter().cloned())?, generators);
        types.aliases = aliases.to_vec();
        Ok(types)
    };
    for index in 0..declarations.len() {
        if let Some(expression) = declarations[index].expression.take() {
            let mut earlier = types_of(&checked)?;
            let scope = Scope { types: &mut earlier, names: &context.names };
            let later = declarations[index..].iter().map(|it| it.name.to_string());
            let unknown = later.chain(built_in.iter().map(|it| it.name.clone())).into_vec();
            let mut operands = Operands { scope: &scope, unknown, list: Vec::new() };
            let body = operands.replace_in(expression)?;
            let (name, operands) = (&declarations[index].name, operands.list);
            declarations[index].entries =
                entries(name, body, &operands, scope, constants, algebra)?;
        }
        checked.push(context.check(declarations, index));
    }
    types_of(&checked)
}

/// The expression is the body of a function, with a parameter for each time that it names a type.
fn entries(
    name: &Ident,
    body: TokenStream,
    operands: &[(Ident, TypeId)],
    Scope { types, names }: Scope<'_>,
    constants: &[Rc<Constant>],
    algebra: &Algebra,
) -> syn::Result<Vec<Entry>> {
    let body = Reader::default().read_block(body)?;
    let mut unroller = Unroller::new(Scope { types, names }, &[], constants, operands.len());
    unroller.formula(operands, &body, name.span())?;
    let (expressions, spans) = (unroller.expressions, unroller.spans);
    let parameters = operands.iter().map(|operand| operand.1).into_vec();
    let definition = Definition::new(parameters, types.of(Kind::Number), expressions);
    let blades = blades_of(algebra, types, names, &definition);
    let mut blades =
        blades.map_err(|(index, message)| Error::new(spans[index], message))?.iter().into_vec();
    check_size(name, blades.len())?;
    sort_by_key(&mut blades, |&it| it);
    all(blades.into_iter().map(|blade| {
        let blade = names.display(blade).to_string();
        let message = format!(
            "`{name}` would have a field `{blade}`, which is a keyword: rename a generator"
        );
        match syn::parse_str::<Ident>(&blade).is_ok() && blade != "gen" {
            true => Ok(Entry::of_blade(Ident::new(&blade, name.span()))),
            false => Err(Error::new(name.span(), message)),
        }
    }))
}

/// The types that stand as values in an expression.
struct Operands<'a, 's> {
    scope: &'a Scope<'s>,
    /// Names that look like types: this declaration, the later ones, and the built-in types that one may have replaced.
    unknown: Vec<String>,
    list: Vec<(Ident, TypeId)>,
}

impl Operands<'_, '_> {
    /// Puts a new variable in the place of each.
    fn replace_in(&mut self, tokens: TokenStream) -> syn::Result<TokenStream> {
        let mut tokens = tokens.into_iter().into_vec();
        let mut is_in_binding = false;
        for index in 0..tokens.len() {
            let is = |offset: isize, text: &str| {
                let token = index.checked_add_signed(offset).and_then(|it| tokens.get(it));
                token.is_some_and(|it| match it {
                    TokenTree::Group(group) => group.delimiter() == Delimiter::Brace && text == "{",
                    _ => it.to_string() == text,
                })
            };
            is_in_binding = (is_in_binding || is(0, "let") || is(0, "const")) && !is(0, "=");
            let is_value = !(is(1, ":") || is(1, "{") || is(-1, "as") || is(-1, "."));
            match &mut tokens[index] {
                _ if is_in_binding => {}
                TokenTree::Group(group) => {
                    let span = group.span();
                    *group = Group::new(group.delimiter(), self.replace_in(group.stream())?);
                    group.set_span(span);
                }
                TokenTree::Ident(word) if is_value => self.replace(word)?,
                _ => {}
            }
        }
        Ok(stream(&tokens))
    }

    fn replace(&mut self, word: &mut Ident) -> syn::Result<()> {
        let of = match self.scope.type_named(word) {
            Ok(of) => of,
            Err(error) if self.unknown.contains(&word.to_string()) => {
                let message = format!("{error}. A `type` can name only the types before it");
                return Err(Error::new(word.span(), message));
            }
            Err(_) => return Ok(()),
        };
        if self.list.len() == OPERANDS {
            let message = format!(
                "an expression names at most {OPERANDS} types: declare a `type` for a part of it"
            );
            return Err(Error::new(word.span(), message));
        }
        *word = format_ident!("operand{}", self.list.len(), span = word.span());
        self.list.push((word.clone(), of));
        Ok(())
    }
}
