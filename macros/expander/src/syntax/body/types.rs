//! Written types, and the tuples and arrays that enter and leave a function.

use super::tree::WrittenType;
use super::unroller::Unroller;
use super::value::{Unrolled, check_size};
use crate::syntax::errors::UntilError;
use chevalley_generator::fused::{Expression, Local};
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Kind, TypeId};
use proc_macro2::Span;
use syn::Error;

impl Unroller<'_, '_> {
    /// The type of a parameter or a result.
    pub fn type_of(&mut self, written: &WrittenType) -> syn::Result<TypeId> {
        let (kind, parts, span) = match written {
            WrittenType::Named(path) => return self.type_at(path),
            WrittenType::Tuple(parts, span) => {
                (Kind::Tuple, parts.iter().map(|part| self.type_of(part)).until_error()?, *span)
            }
            WrittenType::Array(element, length) => {
                (Kind::Array, vec![self.type_of(element)?; self.length(length)?], length.span)
            }
        };
        self.check_parts(&parts, span)?;
        Ok(self.scope.types.compound(kind, parts))
    }

    /// Those of a tuple, an array or a plain struct.
    pub fn check_parts(&self, parts: &[TypeId], span: Span) -> syn::Result<()> {
        if parts.is_empty() || parts.iter().any(|&part| self.scope.types[part].is_empty()) {
            return Err(Error::new(
                span,
                "this holds nothing, or has a part that holds nothing: leave that out",
            ));
        }
        check_size(parts.iter().map(|&part| 1 + self.size_of(part)).sum(), span).map(drop)
    }

    fn size_of(&self, of: TypeId) -> usize {
        self.scope.types[of].parts.iter().map(|&part| 1 + self.size_of(part)).sum()
    }

    /// The value, which must fit the type of a `let` or a `const`.
    pub(super) fn annotate(
        &mut self,
        value: &Unrolled,
        written: &WrittenType,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let (kind, types): (Kind, Vec<&WrittenType>) = match written {
            WrittenType::Named(path) if path.last() == "usize" => {
                return value.index(span).map(Unrolled::Index);
            }
            WrittenType::Named(path)
                if path.last() == "bool" && matches!(value, Unrolled::Known(_)) =>
            {
                return Ok(value.clone());
            }
            WrittenType::Named(path) => return self.in_type(value, self.type_at(path)?, span),
            WrittenType::Tuple(parts, _) => (Kind::Tuple, parts.iter().into_vec()),
            WrittenType::Array(element, length) => {
                (Kind::Array, vec![element; self.length(length)?])
            }
        };
        let parts = value.parts(kind, Some(types.len()), span)?;
        let parts = parts.iter().zip(types).map(|(part, of)| self.annotate(part, of, span));
        Unrolled::compound(kind, parts.until_error()?, span)
    }

    /// The value, which must fit a type.
    pub(super) fn in_type(
        &mut self,
        value: &Unrolled,
        of: TypeId,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let (kind, types) = (self.scope.types[of].kind, self.scope.types[of].parts.clone());
        if types.is_empty() {
            let local = self.single(value, span)?;
            return Ok(self.computed(Expression::Coerce(local, of), span));
        }
        let mut fitted = Vec::new();
        for (part, of) in value.parts(kind, Some(types.len()), span)?.iter().zip(types) {
            fitted.push(self.in_type(part, of, span)?);
        }
        Unrolled::compound(kind, fitted, span)
    }

    /// Takes a tuple, an array or a plain struct apart.
    pub(super) fn scatter(
        &mut self,
        whole: Local,
        of: TypeId,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let (kind, types) = (self.scope.types[of].kind, self.scope.types[of].parts.clone());
        if types.is_empty() {
            return Ok(Unrolled::Computed(whole));
        }
        let parts = types.into_iter().enumerate().map(|(index, of)| {
            let part = self.push(Expression::Part(whole, index), span);
            self.scatter(part, of, span)
        });
        Unrolled::compound(kind, parts.until_error()?, span)
    }

    /// Puts a value together in a type that it must fit.
    pub(super) fn gather(
        &mut self,
        value: &Unrolled,
        of: TypeId,
        span: Span,
    ) -> syn::Result<Local> {
        let (kind, types) = (self.scope.types[of].kind, self.scope.types[of].parts.clone());
        let expression = if types.is_empty() {
            Expression::Coerce(self.single(value, span)?, of)
        } else {
            let parts = value.parts(kind, Some(types.len()), span)?;
            let parts = parts.iter().zip(types).map(|(part, of)| self.gather(part, of, span));
            Expression::Gather(of, parts.until_error()?)
        };
        Ok(self.push(expression, span))
    }
}
