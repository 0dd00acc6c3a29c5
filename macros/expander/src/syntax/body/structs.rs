//! Plain structs, such as a `Twist`. Like tuples, they are taken apart where they enter a function.

use super::tree::Node;
use super::unroller::Unroller;
use super::value::Unrolled;
use chevalley_generator::types::{Kind, Type, TypeId};
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Error, Ident};

impl Unroller<'_, '_> {
    /// The index of a field, and the kind of its struct.
    pub(super) fn part_named(&self, value: &Unrolled, label: &Ident) -> syn::Result<(Kind, usize)> {
        let Unrolled::Compound(kind @ Kind::Plain(..), ..) = value else {
            return Err(value.misfit("a struct", label.span()));
        };
        Ok((*kind, self.index_of(self.scope.types.of(*kind), label)?))
    }

    fn index_of(&self, of: TypeId, label: &Ident) -> syn::Result<usize> {
        let Type { name, labels, kind, .. } = &self.scope.types[of];
        if !self.is_in_library()
            && matches!(kind, Kind::Plain(_, 0))
            && self.geometry.as_ref().is_some_and(|it| it.library.is_private(name))
        {
            let message = format!(
                "the fields of `{name}` are private: use its methods, and `{name}::new(..)`"
            );
            return Err(Error::new(label.span(), message));
        }
        let missing = || {
            Error::new(
                label.span(),
                format!("`{name}` has the fields `{}`, once each", labels.join("`, `")),
            )
        };
        let index = labels
            .iter()
            .position(|it| label.unraw() == it.trim_start_matches("r#"))
            .ok_or_else(missing)?;
        let private = || {
            Error::new(
                label.span(),
                format!("the field `{label}` of `{name}` is private: make it `pub`"),
            )
        };
        if self.links.hidden.contains(&(*kind, index)) { Err(private()) } else { Ok(index) }
    }

    /// `Twist { angular, ..other }`.
    pub(super) fn plain_literal(
        &mut self,
        of: TypeId,
        given: &[(Ident, Node)],
        base: Option<&Node>,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let (kind, labels) = (self.scope.types[of].kind, self.scope.types[of].labels.clone());
        let mut parts: Vec<Option<Unrolled>> = vec![None; labels.len()];
        for (label, node) in given {
            let (index, value) = (self.index_of(of, label)?, self.evaluate(node)?);
            let wanted = self.scope.types[of].parts[index];
            if parts[index].replace(self.in_type(&value, wanted, node.last_span())?).is_some() {
                return Err(Error::new(
                    label.span(),
                    format!("`{label}` is given twice: remove one"),
                ));
            }
        }
        let base = base
            .map(|node| self.evaluate(node)?.parts(kind, None, node.last_span()))
            .transpose()?;
        let mut whole = Vec::new();
        for (index, part) in parts.into_iter().enumerate() {
            let missing = || Error::new(span, format!("this lacks its field `{}`", labels[index]));
            whole.push(part.or_else(|| Some(base.as_ref()?[index].clone())).ok_or_else(missing)?);
        }
        Unrolled::compound(kind, whole, span)
    }
}
