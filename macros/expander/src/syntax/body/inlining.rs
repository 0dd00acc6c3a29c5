//! Calls of a geometry's methods. Each is chosen by the types of its operands, and its body is run in place of the call.

use super::library::{Call, Callee, Geometry, Read};
use super::tree::WrittenType;
use super::unroller::Unroller;
use super::value::Unrolled;
use crate::geometry::BY_TRAIT;
use chevalley_generator::catalog::is_method_name;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Kind, TypeId};
use proc_macro2::Span;
use std::mem::take;
use syn::Error;

impl Unroller<'_, '_> {
    /// Whether the code that runs is the geometry's own.
    pub(super) fn is_in_library(&self) -> bool {
        self.geometry.as_ref().is_some_and(|it| it.caller.is_some())
    }

    /// The type of a single value or of a plain struct. It needs a geometry.
    pub(super) fn id_of(&mut self, value: &Unrolled) -> syn::Result<Option<TypeId>> {
        let Some(Geometry { typing, .. }) = &mut self.geometry else { return Ok(None) };
        let blame = |(index, message): (usize, String)| Error::new(self.spans[index], message);
        typing.catch_up(&self.expressions).map_err(blame)?;
        Ok(match value {
            Unrolled::Computed(local) | Unrolled::Literal(local, _) => Some(typing.type_of(*local)),
            Unrolled::Compound(kind @ Kind::Plain(..), ..) => Some(self.scope.types.of(*kind)),
            _ => None,
        })
    }

    /// `None` if the geometry has nothing of this name for these operands.
    pub(super) fn call_geometry(
        &mut self,
        call: Call,
        name: &str,
        operands: &[Unrolled],
        span: Span,
    ) -> syn::Result<Option<Unrolled>> {
        let Some(geometry) = &self.geometry else { return Ok(None) };
        let (call, name) = match name.strip_prefix(BY_TRAIT).filter(|_| geometry.caller.is_some()) {
            Some(method) => (Call::Method, method),
            None => (call, name),
        };
        let (callees, is_inside) = (geometry.library.named(name), geometry.caller.is_some());
        if callees.is_empty() || call == Call::Free && !is_inside {
            return self.intrinsic(call, name, operands, span);
        }
        let (mut ids, mut names) = (Vec::new(), Vec::new());
        for operand in operands {
            let id = self.id_of(operand)?;
            names.push(id.map_or("..".to_owned(), |it| self.scope.types[it].name.clone()));
            ids.push(id);
        }
        let owner = match call {
            Call::Method => ids[0],
            Call::Associated(of) => Some(of),
            Call::Free => None,
        };
        let key = format!("{name} {owner:?} {names:?}");
        // A trait's method may call the inherent one of its name.
        let is_running = self.geometry.as_ref().is_some_and(|it| it.running.contains(&key));
        let mut candidates: Vec<(&Callee, &Read)> = Vec::new();
        for callee in callees.iter().filter(|it| !is_running && (is_inside || it.method.is_public))
        {
            let is_owned = match &callee.method.owner {
                Some(own) => owner.is_some() && self.scope.types.named(own) == owner,
                None => call == Call::Free,
            };
            let read = if is_owned { callee.read() } else { None };
            candidates.extend(
                read.filter(|it| it.has_receiver || call != Call::Method).map(|it| (callee, it)),
            );
        }

        let takes = |of: Option<&WrittenType>, id: Option<TypeId>| match of {
            Some(WrittenType::Array(..) | WrittenType::Tuple(..)) => id.is_none(),
            _ => self.id_written(of).is_none_or(|of| Some(of) == id),
        };
        let fits = |(_, read): &&(&Callee, &Read)| {
            let mut pairs = read.parameters.iter().zip(&ids);
            read.parameters.len() == ids.len() && pairs.all(|((_, of), &id)| takes(of.as_ref(), id))
        };
        let is_of_algebra =
            |id: &Option<TypeId>| id.is_some_and(|it| self.scope.types[it].parts.is_empty());
        let is_generated = (is_method_name(name) || name == "from")
            && is_of_algebra(&owner)
            && ids.iter().all(is_of_algebra);
        let (callee, read) = match (candidates.iter().find(fits), &candidates[..]) {
            (Some(found), _) => *found,
            (None, []) => return self.intrinsic(call, name, operands, span),
            (None, _) if is_generated && (candidates.len() > 1 || name == "from") => {
                return Ok(None);
            }
            // The user's operands may still be proved to fit.
            (None, [only]) if !is_inside => *only,
            (None, _) => return Err(self.misfit(name, &names, span)),
        };
        if let Some(kind) = &read.fails_by {
            let article = if kind == "Option" { "an" } else { "a" };
            let remedy = callee
                .method
                .remedy
                .as_deref()
                .unwrap_or("call it outside, and pass what it holds as a parameter");
            return Err(Error::new(
                span,
                format!(
                    "`{name}` gives {article} `{kind}`, which a fused function cannot hold: {remedy}"
                ),
            ));
        }
        let (wanted, receivers) = (read.parameters.len(), usize::from(call == Call::Method));
        if wanted != operands.len() {
            let (wanted, given) = (wanted - receivers, operands.len() - receivers);
            let plural = if wanted == 1 { "" } else { "s" };
            return Err(Error::new(
                span,
                format!("`{name}` takes {wanted} argument{plural}, not {given}"),
            ));
        }
        let mut fitted = Vec::new();
        for (operand, (_, of)) in operands.iter().zip(&read.parameters) {
            fitted.push(self.fitted(operand, of.as_ref(), span)?);
        }
        self.id_of(&Unrolled::nothing())?;
        match self.run(read, fitted, key, span) {
            Err(_) if !is_inside && self.geometry.as_ref().is_some_and(|it| it.has_misfit) => {
                Err(self.misfit(name, &names, span))
            }
            Err(error) if !is_inside && self.has_unrolled_too_much() => {
                Err(Error::new(span, error))
            }
            Err(_) if !is_inside => {
                let message = format!(
                    "a fused function cannot call `{name}` with these values: call it outside, and pass its result as a parameter"
                );
                Err(Error::new(span, message))
            }
            result => result.map(Some),
        }
    }

    pub(super) fn misfit(&mut self, name: &str, types: &[String], span: Span) -> Error {
        self.geometry.iter_mut().for_each(|it| it.has_misfit = true);
        Error::new(span, format!("the geometry has no `{name}` for `{}`", types.join("` and `")))
    }

    /// The type that has this name, if a single one does.
    fn id_written(&self, written: Option<&WrittenType>) -> Option<TypeId> {
        let Some(WrittenType::Named(path)) = written else { return None };
        self.scope.types.named(&path.last().to_string())
    }

    /// The value in the type that a method asks for or gives.
    fn fitted(
        &mut self,
        value: &Unrolled,
        of: Option<&WrittenType>,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let id = self.id_written(of);
        match of {
            Some(WrittenType::Named(_)) if id.is_none() || id == self.id_of(value)? => {
                Ok(value.clone())
            }
            // The length of an array may be a generic parameter.
            Some(written) if !self.is_in_library() || id.is_some() => {
                self.annotate(value, written, span)
            }
            _ => Ok(value.clone()),
        }
    }

    fn run(
        &mut self,
        read: &Read,
        operands: Vec<Unrolled>,
        key: String,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let body = read
            .body
            .as_ref()
            .ok_or_else(|| Error::new(span, "this is beyond a fused function"))?;
        let outer = (take(&mut self.variables), take(&mut self.constants), take(&mut self.links));
        let mut caller = None;
        if let Some(geometry) = &mut self.geometry {
            caller = geometry.caller;
            geometry.caller = caller.or(Some(span));
            geometry.running.push(key);
        }
        let mut value = || {
            for ((pattern, _), operand) in read.parameters.iter().zip(&operands) {
                self.bind(pattern, operand.clone())?;
            }
            let value = self.block(body)?;
            self.id_of(&value)?;
            self.fitted(&value, read.result.as_ref(), span)
        };
        let value = value();
        if let Some(geometry) = &mut self.geometry {
            geometry.caller = caller;
            geometry.running.pop();
        }
        (self.variables, self.constants, self.links) = outer;
        value
    }

    /// `a + b` and its kin, where one is a plain struct.
    pub(super) fn operate_on_structs(
        &mut self,
        a: &Unrolled,
        mark: &str,
        b: &Unrolled,
        span: Span,
    ) -> syn::Result<Unrolled> {
        if [a, b].iter().any(|it| matches!(it, Unrolled::Compound(Kind::Plain(_, 1..), ..))) {
            return Err(Error::new(
                span,
                format!("a plain struct has no `{mark}`: work with its fields"),
            ));
        }
        let ids = [self.id_of(a)?, self.id_of(b)?];
        let is_scaling = mark == "*" && ids[0] == Some(self.scope.types.of(Kind::Number));
        let operands = if is_scaling { [b.clone(), a.clone()] } else { [a.clone(), b.clone()] };
        let name = [("+", "add"), ("-", "sub"), ("*", "mul"), ("/", "div")]
            .into_iter()
            .find(|it| it.0 == mark);
        let names = ids
            .iter()
            .map(|id| id.map_or("..".to_owned(), |it| self.scope.types[it].name.clone()))
            .into_vec();
        let value =
            name.and_then(|it| self.call_geometry(Call::Method, it.1, &operands, span).transpose());
        match value {
            Some(Err(error)) if self.has_unrolled_too_much() => Err(error),
            Some(Ok(value)) => Ok(value),
            _ => Err(self.misfit(mark, &names, span)),
        }
    }
}
