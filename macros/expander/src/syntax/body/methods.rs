//! What follows a value: an operator, a field, an index, a cast or a method.

use super::library::Call;
use super::tree::{Link, Node};
use super::unroller::Unroller;
use super::value::{Unrolled, Whole};
use crate::syntax::errors::UntilError;
use chevalley_generator::algebra::Exact;
use chevalley_generator::fused::Expression;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::Kind;
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Error, Ident};

impl Unroller<'_, '_> {
    pub(super) fn follow(
        &mut self,
        value: Unrolled,
        link: &Link,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let expression = match link {
            Link::Operator(mark @ ("&&" | "||"), right) => {
                return self.lazy(&value, *mark == "||", right, span);
            }
            Link::Operator(mark, right) => {
                return self.evaluate(right).and_then(|it| self.operate(&value, mark, &it, span));
            }
            Link::Item(index) => return part(&value, Kind::Tuple, *index, span),
            Link::Index(index) => {
                return part(&value, Kind::Array, self.evaluate(index)?.index(span)?, span);
            }
            Link::Cast(to) => return self.cast(value, to, span),
            Link::Method(name, arguments) => {
                return self.method(value, &name.unraw().to_string(), arguments, span);
            }
            Link::Field(name) if value.is_struct() => {
                let (kind, index) = self.part_named(&value, name)?;
                return part(&value, kind, index, span);
            }
            Link::Field(name) => {
                Expression::Field(self.single(&value, span)?, name.unraw().to_string())
            }
            Link::Grade(k) => Expression::Grade(*k, self.single(&value, span)?),
        };
        Ok(self.computed(expression, span))
    }

    fn cast(&mut self, value: Unrolled, to: &Ident, span: Span) -> syn::Result<Unrolled> {
        match (value.integer(), to.to_string().as_str()) {
            (Some(integer), "T") => {
                Ok(self.computed(Expression::Number(Exact::integer(integer)), span))
            }
            (Some(_), "usize") => value.index(span).map(Unrolled::Index),
            // For the exponent of `powi`, which can be negative.
            (Some(value), "i32") => {
                let number = self.push(Expression::Number(Exact::integer(value)), span);
                Ok(Unrolled::Literal(number, Whole { value, is_exact: true }))
            }
            (Some(_), _) => {
                Err(Error::new(to.span(), "write `as T`, which serves every coefficient type"))
            }
            (None, _) => Err(Error::new(
                span,
                "only an index can be cast: a number is a `T` already, and a `bool` needs an `if`",
            )),
        }
    }

    fn method(
        &mut self,
        receiver: Unrolled,
        name: &str,
        arguments: &[Node],
        span: Span,
    ) -> syn::Result<Unrolled> {
        let values = self.evaluate_all(arguments)?;
        if self.geometry.is_some()
            && (receiver.is_struct() || matches!(receiver, Unrolled::Computed(_)))
        {
            let operands = [std::slice::from_ref(&receiver), &values].concat();
            if let Some(value) = self.call_geometry(Call::Method, name, &operands, span)? {
                return Ok(value);
            }
        }
        let expression = match (&receiver, name, &values[..]) {
            // Wherever a type is known, a value takes it unasked.
            (_, "into", []) => return Ok(receiver),
            (Unrolled::Compound(Kind::Array, items, _), ..) => {
                return of_list(items, name, &values, span);
            }
            (Unrolled::Compound(Kind::Plain(owner, _), ..), ..) => {
                return Err(Error::new(
                    span,
                    format!(
                        "`{owner}` has no method `{name}` that a fused function can call: write a fused function that takes a `{owner}`"
                    ),
                ));
            }
            (Unrolled::Index(own), "min", [other]) => {
                return Ok(Unrolled::Index(other.index(span)?.min(*own)));
            }
            (Unrolled::Index(own), "max", [other]) => {
                return Ok(Unrolled::Index(other.index(span)?.max(*own)));
            }
            (_, "sin_cos", []) => {
                let both = [
                    self.method(receiver.clone(), "sin", &[], span)?,
                    self.method(receiver, "cos", &[], span)?,
                ];
                return Unrolled::compound(Kind::Tuple, both.into(), span);
            }
            (_, "powi", [exponent]) => {
                let message = "the exponent of `powi` is a whole number that is known when the function is compiled: for any other, use `powf`";
                let exponent = exponent.integer().and_then(|it| i32::try_from(it).ok());
                Expression::Power(
                    self.single(&receiver, span)?,
                    exponent.ok_or_else(|| Error::new(span, message))?,
                )
            }
            _ => {
                let mut operands = vec![self.single(&receiver, span)?];
                for (value, node) in values.iter().zip(arguments) {
                    operands.push(self.single(value, node.last_span())?);
                }
                Expression::Method(name.to_owned(), operands)
            }
        };
        Ok(self.computed(expression, span))
    }
}

pub fn part(whole: &Unrolled, kind: Kind, index: usize, span: Span) -> syn::Result<Unrolled> {
    let parts = whole.parts(kind, None, span)?;
    let message = || format!("there is no part {index}: this has {}, counted from 0", parts.len());
    parts.get(index).cloned().ok_or_else(|| Error::new(span, message()))
}

/// The methods of arrays and ranges. An iterator is an array too.
fn of_list(
    items: &[Unrolled],
    name: &str,
    arguments: &[Unrolled],
    span: Span,
) -> syn::Result<Unrolled> {
    let (length, items) = (items.len(), items.iter().cloned());
    let pair = |(a, b): (Unrolled, Unrolled)| Unrolled::compound(Kind::Tuple, vec![a, b], span);
    let items: Vec<Unrolled> = match (name, arguments) {
        ("len", []) => return Ok(Unrolled::Index(length)),
        ("iter" | "into_iter", []) => items.into_vec(),
        ("rev", []) => items.rev().into_vec(),
        ("enumerate", []) => (0..).map(Unrolled::Index).zip(items).map(pair).until_error()?,
        ("zip", [other]) => {
            let others = other.parts(Kind::Array, None, span)?;
            items.zip(others.iter().cloned()).map(pair).until_error()?
        }
        ("step_by", [step]) if step.index(span)? > 0 => items.step_by(step.index(span)?).into_vec(),
        _ => {
            let message = "an array or a range has `len()`, `iter()`, `into_iter()`, `rev()`, `enumerate()`, `zip(other)` and `step_by` of a positive step: for the rest, write a `for` loop";
            return Err(Error::new(span, message));
        }
    };
    Unrolled::compound(Kind::Array, items, span)
}
