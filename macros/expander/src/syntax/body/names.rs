//! What a path stands for: a variable, a constant, a blade, a type or a function.

use super::library::Call;
use super::links::{Links, Target};
use super::path::{Path, Usage};
use super::tree::{Constant, Form, Node, WrittenType};
use super::unroller::{Author, Unroller};
use super::value::Unrolled;
use crate::syntax::errors::UntilError;
use crate::syntax::literal::pi;
use chevalley_generator::fused::{Expression, Local};
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Kind, TypeId};
use proc_macro2::Span;
use std::mem::{replace, take};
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
        self.beyond_blocks(word, name)
    }

    /// What neither the function nor its invocation declares.
    fn beyond_blocks(&mut self, word: &Ident, name: Ident) -> syn::Result<Unrolled> {
        if let Some(Target::Constant(constant, links)) =
            self.links.get(&Path::of(name.clone()), Usage::Value).cloned()
        {
            return self.linked_constant(&constant, links);
        }
        let expression = match self.scope.blade(&name.to_string()) {
            Some((sign, blade)) => Expression::Blade(sign, blade),
            None if name == "PI" => Expression::Number(pi()),
            None => {
                let place =
                    if self.links.is_of_attribute { "the function" } else { "the invocation" };
                let message = format!(
                    "`{word}` is no parameter, variable, constant or blade: declare a `const` in {place}, or pass it as a parameter"
                );
                return Err(Error::new(word.span(), message));
            }
        };
        Ok(self.computed(expression, word.span()))
    }

    fn constant(&mut self, index: usize) -> syn::Result<Unrolled> {
        let declared = &self.constants[index];
        if let Some(value) = &declared.value {
            return Ok(value.clone());
        }
        let (constant, visible) = (Rc::clone(&declared.constant), declared.visible);
        let (variables, inner) = (take(&mut self.variables), self.constants.split_off(visible));
        let value = self.value_of_constant(&constant)?;
        self.constants.extend(inner);
        (self.variables, self.constants[index].value) = (variables, Some(value.clone()));
        Ok(value)
    }

    /// Like any other, it is worked out once in a function.
    fn linked_constant(
        &mut self,
        constant: &Rc<Constant>,
        links: Rc<Links>,
    ) -> syn::Result<Unrolled> {
        if let Some((_, value)) = self.linked.iter().find(|known| Rc::ptr_eq(&known.0, constant)) {
            return Ok(value.clone());
        }
        let outer =
            (take(&mut self.variables), take(&mut self.constants), replace(&mut self.links, links));
        let value = self.value_of_constant(constant)?;
        (self.variables, self.constants, self.links) = outer;
        self.linked.push((Rc::clone(constant), value.clone()));
        Ok(value)
    }

    fn value_of_constant(&mut self, constant: &Constant) -> syn::Result<Unrolled> {
        let value = self.evaluate(&constant.value)?;
        self.annotate(&value, &constant.of, constant.name.span())
    }

    /// The value of a constant, if it is a `usize`.
    pub fn index_of_constant(&mut self, constant: &Constant) -> syn::Result<Option<usize>> {
        if !matches!(&constant.of, WrittenType::Named(of) if of.last() == "usize") {
            return Ok(None);
        }
        self.value_of_constant(constant)?.index(constant.name.span()).map(Some)
    }

    pub(super) fn type_at(&self, path: &Path) -> syn::Result<TypeId> {
        match (self.links.get(path, Usage::Type), path.word()) {
            (Some(Target::Struct(of) | Target::Element(of)), _) => Ok(*of),
            (_, Some(word)) => self.scope.type_named(word),
            _ => Err(self.links.dead_end(path)),
        }
    }

    pub(super) fn call(&mut self, path: &Path, arguments: &[Node]) -> syn::Result<Unrolled> {
        if let Some(&Target::Function(index)) = self.links.get(path, Usage::Call) {
            return self.call_earlier(index, arguments, path.span());
        }
        if let Some(owner) = path.parent() {
            return self.associated(&owner, path.last(), arguments);
        }
        let (word, is_inside) = (path.last(), self.is_in_library());
        let (name, author) =
            (word.unraw().to_string(), if is_inside { Author::Geometry } else { Author::User });
        let candidates = if self.links.is_of_attribute { &[] } else { self.earlier };
        if let Some(index) = candidates.iter().position(|it| it.author == author && it.name == name)
        {
            return self.call_earlier(index, arguments, word.span());
        }
        if is_inside {
            let operands = self.evaluate_all(arguments)?;
            if let Some(value) = self.call_geometry(Call::Free, &name, &operands, word.span())? {
                return Ok(value);
            }
        }
        let what = if self.links.is_of_attribute {
            "fused function"
        } else {
            "earlier function of this invocation"
        };
        Err(Error::new(word.span(), format!("`{word}` is no {what}, and only those can be called")))
    }

    fn call_earlier(
        &mut self,
        index: usize,
        arguments: &[Node],
        span: Span,
    ) -> syn::Result<Unrolled> {
        let (callee, mut operands) = (&self.earlier[index], Vec::new());
        callee.mistake.clone().map_or(Ok(()), Err)?;
        for (position, argument) in arguments.iter().enumerate() {
            let value = match &argument.form {
                Form::Borrow(value) if callee.author == Author::Robot => self.evaluate(value)?,
                _ => self.evaluate(argument)?,
            };
            operands.push(match callee.parameters.get(position) {
                Some(&of) if !self.scope.types[of].parts.is_empty() => {
                    self.gather(&value, of, argument.last_span())?
                }
                _ => self.single(&value, argument.last_span())?,
            });
        }
        let result = self.push(Expression::Call(index, operands), span);
        self.scatter(result, callee.result, span)
    }

    fn associated(
        &mut self,
        owner: &Path,
        name: &Ident,
        arguments: &[Node],
    ) -> syn::Result<Unrolled> {
        let of = self.type_at(owner)?;
        if self.scope.types[of].kind == Kind::Truth {
            return Err(Error::new(owner.span(), "write `true`, `false` or a comparison"));
        }
        let (values, span, name) = (self.evaluate_all(arguments)?, name.span(), name.to_string());
        if let Some(value) = self.call_geometry(Call::Associated(of), &name, &values, span)? {
            return Ok(value);
        }
        if let Kind::Plain(owner, _) = self.scope.types[of].kind {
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

    pub(super) fn constant_at(&mut self, path: &Path) -> syn::Result<Unrolled> {
        if let Some(Target::Constant(constant, links)) = self.links.get(path, Usage::Value).cloned()
        {
            return self.linked_constant(&constant, links);
        }
        if ["std::f32::consts::PI", "std::f64::consts::PI"]
            .contains(&path.key(Usage::Value).replace("core", "std").trim_start_matches(':'))
        {
            return Ok(self.computed(Expression::Number(pi()), path.span()));
        }
        let owner =
            path.parent().filter(|owner| self.geometry.is_some() && self.type_at(owner).is_ok());
        let owner = owner.ok_or_else(|| self.links.dead_end(path))?;
        // Each constant of a geometry has a function that gives the same.
        let (word, name) = (owner.last(), path.last());
        let function = match name.to_string().as_str() {
            whole @ ("ZERO" | "IDENTITY" | "ORIGIN") => whole.to_lowercase(),
            axis @ ("X" | "Y" | "Z" | "W" | "V") => format!("unit_{}", axis.to_lowercase()),
            _ => return Err(Error::new(name.span(), format!("`{word}` has no constant `{name}`"))),
        };
        self.associated(&owner, &Ident::new(&function, name.span()), &[])
    }

    /// `Point { x, y: 0, ..p }`.
    pub(super) fn struct_literal(
        &mut self,
        path: &Path,
        given: &[(Ident, Node)],
        base: Option<&Node>,
    ) -> syn::Result<Unrolled> {
        let (id, word) = (self.type_at(path)?, path.last());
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
