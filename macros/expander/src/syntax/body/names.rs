//! What a word stands for: a variable, a constant, a blade, a type or an earlier function.

use super::expressions::outside;
use super::library::Call;
use super::tree::Node;
use super::unroller::Unroller;
use super::value::Unrolled;
use crate::syntax::errors::UntilError;
use chevalley_generator::fused::{Expression, Local};
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::Kind;
use std::rc::Rc;
use syn::ext::IdentExt;
use syn::{Error, Ident};

impl Unroller<'_, '_> {
    pub(super) fn named(&mut self, word: &Ident) -> syn::Result<Unrolled> {
        let name = word.unraw();
        if let Some(variable) = self.variables.iter().rfind(|it| it.name == name) {
            return Ok(variable.value.clone());
        }
        if let Some(index) =
            self.constants.iter().rposition(|constant| constant.constant.name.unraw() == name)
        {
            return self.constant(index);
        }
        let Some((sign, blade)) = self.scope.blade(&name.to_string()) else {
            let message = format!(
                "`{word}` is no parameter, variable, constant or blade: declare a `const` in the invocation, or pass it as a parameter"
            );
            return Err(Error::new(word.span(), message));
        };
        Ok(self.computed(Expression::Blade(sign, blade), word.span()))
    }

    fn constant(&mut self, index: usize) -> syn::Result<Unrolled> {
        let declared = &self.constants[index];
        if let Some(value) = &declared.value {
            return Ok(value.clone());
        }
        let (constant, visible) = (Rc::clone(&declared.constant), declared.visible);
        let (variables, inner) =
            (std::mem::take(&mut self.variables), self.constants.split_off(visible));
        let value = self.evaluate(&constant.value)?;
        let value = self.annotate(&value, &constant.of, constant.name.span())?;
        self.constants.extend(inner);
        (self.variables, self.constants[index].value) = (variables, Some(value.clone()));
        Ok(value)
    }

    pub(super) fn call(&mut self, word: &Ident, arguments: &[Node]) -> syn::Result<Unrolled> {
        let is_inside = self.is_in_library();
        let index = self
            .earlier
            .iter()
            .position(|it| it.name == word.unraw() && it.is_of_geometry == is_inside);
        if is_inside && index.is_none() {
            let operands = self.evaluate_all(arguments)?;
            if let Some(value) =
                self.call_geometry(Call::Free, &word.to_string(), &operands, word.span())?
            {
                return Ok(value);
            }
        }
        let Some(index) = index else {
            let message = format!(
                "`{word}` is no earlier function of this invocation, and only those can be called"
            );
            return Err(Error::new(word.span(), message));
        };
        let (callee, mut operands) = (&self.earlier[index], Vec::new());
        for (position, argument) in arguments.iter().enumerate() {
            let value = self.evaluate(argument)?;
            operands.push(match callee.parameters.get(position) {
                Some(&of) if !self.scope.types[of].parts.is_empty() => {
                    self.gather(&value, of, argument.last_span())?
                }
                _ => self.single(&value, argument.last_span())?,
            });
        }
        let result = self.push(Expression::Call(index, operands), word.span());
        self.scatter(result, callee.result, word.span())
    }

    pub(super) fn associated(
        &mut self,
        word: &Ident,
        name: &Ident,
        arguments: &[Node],
    ) -> syn::Result<Unrolled> {
        let of = self.scope.type_named(word)?;
        if self.scope.types[of].kind == Kind::Truth {
            return Err(Error::new(word.span(), "write `true`, `false` or a comparison"));
        }
        let (values, span, name) = (self.evaluate_all(arguments)?, name.span(), name.to_string());
        if let Some(value) = self.call_geometry(Call::Associated(of), &name, &values, span)? {
            return Ok(value);
        }
        if let Kind::Plain(owner) = self.scope.types[of].kind {
            return Err(Error::new(
                span,
                format!("`{owner}` has no function `{name}` that a fused function can call"),
            ));
        }
        let operands =
            values.iter().zip(arguments).map(|(value, node)| self.single(value, node.last_span()));
        let operands = operands.until_error()?;
        Ok(self.computed(Expression::Associated(of, name, operands), span))
    }

    /// Each constant of a geometry has a function that gives the same.
    pub(super) fn associated_constant(
        &mut self,
        word: &Ident,
        name: &Ident,
    ) -> syn::Result<Unrolled> {
        let function = match name.to_string().as_str() {
            _ if self.geometry.is_none() || self.scope.type_named(word).is_err() => {
                return Err(outside(word));
            }
            whole @ ("ZERO" | "IDENTITY" | "ORIGIN") => whole.to_lowercase(),
            axis @ ("X" | "Y" | "Z" | "W" | "V") => format!("unit_{}", axis.to_lowercase()),
            _ => return Err(Error::new(name.span(), format!("`{word}` has no constant `{name}`"))),
        };
        self.associated(word, &Ident::new(&function, name.span()), &[])
    }

    /// `Point { x, y: 0, ..p }`.
    pub(super) fn struct_literal(
        &mut self,
        word: &Ident,
        given: &[(Ident, Node)],
        base: Option<&Node>,
    ) -> syn::Result<Unrolled> {
        let id = self.scope.type_named(word)?;
        let of = &self.scope.types[id];
        if !of.labels.is_empty() {
            return self.plain_literal(id, given, base, word.span());
        }
        if of.is_unit || of.kind.is_bare() {
            let remedy = if of.is_unit {
                format!("`{word}::new_unchecked(..)`")
            } else {
                "a plain value".to_owned()
            };
            return Err(Error::new(
                word.span(),
                format!("`{word}` has no fields that can be written: use {remedy}"),
            ));
        }
        let names: Vec<String> = of.field_names().into_iter().map(str::to_owned).into_vec();
        let mut fields: Vec<Option<Local>> = vec![None; names.len()];
        for (name, value) in given {
            let place = names.iter().position(|it| name.unraw() == it);
            let Some(place) = place.filter(|&place| fields[place].is_none()) else {
                let message =
                    format!("`{word}` has the fields `{}`, once each", names.join("`, `"));
                return Err(Error::new(name.span(), message));
            };
            fields[place] = Some(self.operand(value)?);
        }
        let base = base
            .map(|node| self.evaluate(node).and_then(|it| self.gather(&it, id, node.last_span())));
        let base = base.transpose()?;
        let field = |(given, name): (Option<Local>, String)| {
            let inherited = || Some(self.push(Expression::Field(base?, name.clone()), word.span()));
            let missing =
                || Error::new(word.span(), format!("this `{word}` lacks its field `{name}`"));
            given.or_else(inherited).ok_or_else(missing)
        };
        let fields = fields.into_iter().zip(names).map(field).until_error()?;
        Ok(self.computed(Expression::Struct(id, fields), word.span()))
    }
}
