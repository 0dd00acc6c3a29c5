//! Variables: how a pattern declares them, and how an assignment changes them.

use super::methods::part;
use super::tree::{Block, Form, Link, Node, Pattern};
use super::unroller::{Unroller, Variable};
use super::value::Unrolled;
use crate::syntax::errors::UntilError;
use chevalley_generator::fused::Expression;
use chevalley_generator::types::Kind;
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Error, Ident};

const NO_PLACE: &str = "only a variable, or a field or an element of one, can be assigned";

impl Unroller<'_, '_> {
    pub(super) fn declare(&mut self, name: &Ident, value: Unrolled, is_mutable: bool) {
        self.variables.push(Variable { name: name.unraw(), value, is_mutable });
    }

    pub(super) fn bind(&mut self, pattern: &Pattern, value: Unrolled) -> syn::Result<()> {
        let (kind, patterns, span) = match pattern {
            Pattern::Ignore(_) => return Ok(()),
            Pattern::Name { name, is_mutable } => {
                self.declare(name, value, *is_mutable);
                return Ok(());
            }
            Pattern::Tuple(patterns, span) => (Kind::Tuple, patterns, *span),
            Pattern::Array(patterns, span) => (Kind::Array, patterns, *span),
        };
        let parts = value.parts(kind, Some(patterns.len()), span)?;
        patterns
            .iter()
            .zip(parts.iter())
            .try_for_each(|(pattern, part)| self.bind(pattern, part.clone()))
    }

    pub(super) fn assignment(
        &mut self,
        place: &Node,
        operator: Option<&str>,
        value: &Node,
        span: Span,
    ) -> syn::Result<()> {
        let mut value = self.evaluate(value)?;
        if let Some(mark) = operator {
            let old = self.evaluate(place)?;
            value = self.operate(&old, mark, &value, span)?;
        }
        self.assign(place, &value, span)
    }

    fn assign(&mut self, place: &Node, value: &Unrolled, span: Span) -> syn::Result<()> {
        let (root, links) = match &place.form {
            Form::Tuple(places) | Form::Array(places) => {
                let kind =
                    if matches!(place.form, Form::Tuple(_)) { Kind::Tuple } else { Kind::Array };
                let parts = value.parts(kind, Some(places.len()), span)?;
                return places
                    .iter()
                    .zip(parts.iter())
                    .try_for_each(|(place, part)| self.assign(place, part, span));
            }
            // A fragment of a `macro_rules!`.
            Form::Block(Block { statements, result: Some(place) }) if statements.is_empty() => {
                return self.assign(place, value, span);
            }
            Form::Chain(root, links) => (&**root, &links[..]),
            _ => (place, &[][..]),
        };
        let Form::Name(word) = &root.form else { return Err(Error::new(place.span, NO_PLACE)) };
        let Some(index) = self.variables.iter().rposition(|variable| variable.name == word.unraw())
        else {
            return Err(Error::new(
                word.span(),
                format!("`{word}` is no variable: declare it with `let mut`"),
            ));
        };
        if !self.variables[index].is_mutable {
            return Err(Error::new(
                word.span(),
                format!("`{word}` cannot change: declare it as `mut {word}`"),
            ));
        }
        let old = self.variables[index].value.clone();
        self.variables[index].value = self.changed(&old, links, value, span)?;
        Ok(())
    }

    /// `old`, with `new` in the place that the `links` lead to.
    fn changed(
        &mut self,
        old: &Unrolled,
        links: &[(Link, Span)],
        new: &Unrolled,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let (kind, index, at) = match links {
            [] => return self.like(old, new, span),
            [(Link::Field(name), at), ..] if old.is_struct() => {
                let (kind, index) = self.part_named(old, name)?;
                (kind, index, *at)
            }
            [(Link::Field(name), at)] => {
                let (old, new) = (self.single(old, *at)?, self.single(new, span)?);
                return Ok(
                    self.computed(Expression::WithField(old, name.unraw().to_string(), new), *at)
                );
            }
            [(Link::Item(index), at), ..] => (Kind::Tuple, *index, *at),
            [(Link::Index(index), at), ..] => (Kind::Array, self.evaluate(index)?.index(*at)?, *at),
            [(_, at), ..] => return Err(Error::new(*at, NO_PLACE)),
        };
        let changed = self.changed(&part(old, kind, index, at)?, &links[1..], new, span)?;
        let mut parts = old.parts(kind, None, at)?.to_vec();
        parts[index] = changed;
        Unrolled::compound(kind, parts, span)
    }

    /// A variable keeps its type, so `new` must fit that of `old`.
    fn like(&mut self, old: &Unrolled, new: &Unrolled, span: Span) -> syn::Result<Unrolled> {
        match (old, new) {
            (Unrolled::Compound(kind, olds, _), _) => {
                let news = new.parts(*kind, Some(olds.len()), span)?;
                let parts =
                    olds.iter().zip(news.iter()).map(|(old, new)| self.like(old, new, span));
                Unrolled::compound(*kind, parts.until_error()?, span)
            }
            (Unrolled::Index(_), _) => new.index(span).map(Unrolled::Index),
            (Unrolled::Literal(..), Unrolled::Literal(..) | Unrolled::Index(_))
            | (Unrolled::Known(_), Unrolled::Known(_)) => Ok(new.clone()),
            _ => {
                let expression =
                    Expression::CoerceLike(self.single(new, span)?, self.single(old, span)?);
                Ok(self.computed(expression, span))
            }
        }
    }
}
