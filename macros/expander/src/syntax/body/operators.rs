//! Literals and operators. On indices and known conditions they are worked out here.

use super::library::Call;
use super::tree::Node;
use super::unroller::Unroller;
use super::value::{Unrolled, Whole, as_index, check_size};
use chevalley_generator::algebra::Exact;
use chevalley_generator::catalog::{Operation, Operator};
use chevalley_generator::fused::{Comparison, Expression};
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::Kind;
use proc_macro2::Span;
use syn::{Error, LitInt};

impl Unroller<'_, '_> {
    pub(super) fn literal(
        &mut self,
        number: Exact,
        text: &str,
        span: Span,
    ) -> syn::Result<Unrolled> {
        // `2e1` is twenty to Rust, and twice `e1` to a mathematician.
        if let Some((factor, blade)) = text.find('e').map(|index| text.split_at(index))
            && !text.starts_with("0x")
            && self.scope.names.parse(blade).is_ok()
        {
            let number = text.to_uppercase();
            let message =
                format!("write `{factor} * {blade}` for the blade, or `{number}` for the number");
            return Err(Error::new(span, message));
        }
        let integer = syn::parse_str::<LitInt>(text).and_then(|it| it.base10_parse()).ok();
        let whole = integer.map(|value| Whole { value, is_exact: true });
        Ok(self.number(Expression::Number(number), whole, span))
    }

    fn number(&mut self, expression: Expression, whole: Option<Whole>, span: Span) -> Unrolled {
        let local = self.push(expression, span);
        whole.map_or(Unrolled::Computed(local), |it| Unrolled::Literal(local, it))
    }

    pub(super) fn negate(&mut self, operand: &Node, span: Span) -> syn::Result<Unrolled> {
        let value = self.evaluate(operand)?;
        if value.is_struct()
            && let Some(negated) =
                self.call_geometry(Call::Method, "neg", std::slice::from_ref(&value), span)?
        {
            return Ok(negated);
        }
        let whole =
            whole_of(&value).and_then(|it| Some(Whole { value: it.value.checked_neg()?, ..it }));
        let local = self.single(&value, span)?;
        Ok(self.number(Expression::Negate(local), whole, span))
    }

    pub(super) fn not(&mut self, value: &Unrolled, span: Span) -> syn::Result<Unrolled> {
        if let Unrolled::Known(holds) = value {
            return Ok(Unrolled::Known(!holds));
        }
        let local = self.single(value, span)?;
        Ok(self.computed(Expression::Not(local), span))
    }

    /// `a && right`, or if the left side `decides` by being true, `a || right`.
    pub(super) fn lazy(
        &mut self,
        a: &Unrolled,
        decides: bool,
        right: &Node,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let truth = |it: &mut Self| match it.evaluate(right)? {
            known @ Unrolled::Known(_) => Ok(known),
            value => it.condition(&value, right.last_span()).map(Unrolled::Computed),
        };
        if let Unrolled::Known(holds) = a {
            return if *holds == decides { Ok(a.clone()) } else { truth(self) };
        }
        let (holds, nothing) = (self.condition(a, span)?, |_: &mut Self| Ok(Unrolled::nothing()));
        let b = match decides {
            true => self.both_sides(holds, span, nothing, truth)?.1,
            false => self.both_sides(holds, span, truth, nothing)?.0,
        };
        self.operate(a, if decides { "|" } else { "&" }, &b, span)
    }

    pub(super) fn operate(
        &mut self,
        a: &Unrolled,
        mark: &str,
        b: &Unrolled,
        span: Span,
    ) -> syn::Result<Unrolled> {
        match mark {
            ".." | "..=" => {
                let (start, end) = (a.index(span)?, b.index(span)? + usize::from(mark == "..="));
                check_size(end.saturating_sub(start), span)?;
                Unrolled::compound(Kind::Array, (start..end).map(Unrolled::Index).into_vec(), span)
            }
            "<" => self.compare(Comparison::Less, a, b, span),
            ">" => self.compare(Comparison::Less, b, a, span),
            "<=" => self.compare(Comparison::AtMost, a, b, span),
            ">=" => self.compare(Comparison::AtMost, b, a, span),
            "==" => self.compare(Comparison::Equal, a, b, span),
            "!=" => self.compare(Comparison::Equal, a, b, span).and_then(|it| self.not(&it, span)),
            _ if a.is_struct() || b.is_struct() => self.operate_on_structs(a, mark, b, span),
            _ => self.arithmetic(a, mark, b, span),
        }
    }

    fn compare(
        &mut self,
        comparison: Comparison,
        a: &Unrolled,
        b: &Unrolled,
        span: Span,
    ) -> syn::Result<Unrolled> {
        if let (Unrolled::Compound(kind, parts, _), Comparison::Equal) = (a, comparison) {
            let (others, mut all) =
                (b.parts(*kind, Some(parts.len()), span)?, Unrolled::Known(true));
            for (a, b) in parts.iter().zip(others.iter()) {
                let is_equal = self.compare(comparison, a, b, span)?;
                all = if all == Unrolled::Known(true) {
                    is_equal
                } else {
                    self.arithmetic(&all, "&", &is_equal, span)?
                };
            }
            return Ok(all);
        }
        let is_exact = |it: &Unrolled| whole_of(it).is_some_and(|it| it.is_exact);
        if let (Some(x), Some(y)) = (a.integer(), b.integer())
            && (has_index(a, b) || (is_exact(a) && is_exact(b)))
        {
            return Ok(Unrolled::Known(match comparison {
                Comparison::Less => x < y,
                Comparison::AtMost => x <= y,
                Comparison::Equal => x == y,
            }));
        }
        let expression =
            Expression::Compare(comparison, self.single(a, span)?, self.single(b, span)?);
        Ok(self.computed(expression, span))
    }

    fn arithmetic(
        &mut self,
        a: &Unrolled,
        mark: &str,
        b: &Unrolled,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let integers = a.integer().zip(b.integer());
        let whole = integers.and_then(|(x, y)| on_integers(x, mark, y));
        if integers.is_some() && (has_index(a, b) || mark == "%") {
            let message = "indices have `+`, `-`, `*`, `/` and `%`, which must not overflow or divide by zero";
            return as_index(whole.ok_or_else(|| Error::new(span, message))?.value, span)
                .map(Unrolled::Index);
        }
        let (x, y) = (self.single(a, span)?, self.single(b, span)?);
        let is_written =
            |it: &&Operation| it.row().operator.map(Operator::symbol) == mark.chars().next();
        let expression = match Operation::ALL.iter().find(is_written) {
            Some(&operation) => Expression::Binary(operation, x, y),
            None if mark == "/" => Expression::Divide(x, y),
            None => {
                return Err(Error::new(
                    span,
                    "only indices have `%`: take the remainder outside the function",
                ));
            }
        };
        let is_exact = [a, b].into_iter().filter_map(whole_of).all(|it| it.is_exact);
        Ok(self.number(
            expression,
            whole.map(|it| Whole { is_exact: it.is_exact && is_exact, ..it }),
            span,
        ))
    }
}

fn has_index(a: &Unrolled, b: &Unrolled) -> bool {
    matches!((a, b), (Unrolled::Index(_), _) | (_, Unrolled::Index(_)))
}

fn whole_of(value: &Unrolled) -> Option<Whole> {
    if let Unrolled::Literal(_, whole) = value { Some(*whole) } else { None }
}

fn on_integers(x: i64, mark: &str, y: i64) -> Option<Whole> {
    let value = match mark {
        "+" => x.checked_add(y),
        "-" => x.checked_sub(y),
        "*" => x.checked_mul(y),
        "/" => x.checked_div(y),
        "%" => x.checked_rem(y),
        _ => None,
    }?;
    Some(Whole { value, is_exact: mark != "/" || x % y == 0 })
}
