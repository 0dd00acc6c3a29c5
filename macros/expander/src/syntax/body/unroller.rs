//! Runs through a body: every round of each loop, and both sides of each choice.

use super::library::Geometry;
use super::links::Links;
use super::reader::COPIED;
use super::tree::{Block, Constant, Form, Node, Pattern, Statement};
use super::value::{Unrolled, check_size};
use crate::syntax::errors::UntilError;
use crate::syntax::scope::Scope;
use chevalley_generator::fused::{Expression, Local};
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Kind, TypeId};
use proc_macro2::Span;
use std::rc::Rc;
use syn::{Error, Ident};

/// How many names, numbers and operations the loops of one function may come to.
const MOST_UNROLLED: usize = 30_000;
/// Only constants and chains of `else if` can go deeper than brackets nest.
const DEEPEST: usize = 400;

/// A function that can be called.
pub struct Signature {
    pub name: String,
    pub parameters: Vec<TypeId>,
    pub result: TypeId,
    pub author: Author,
    /// What is wrong with it. A call gives the same error, which the compiler shows only once.
    pub mistake: Option<Error>,
}

/// Who has written a function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Author {
    User,
    /// Only the geometry's methods can call it, and they can call no other.
    Geometry,
    /// It can call what those methods can, and its arguments may be references.
    Robot,
}

#[derive(Clone)]
pub struct Variable {
    pub name: Ident,
    pub value: Unrolled,
    pub is_mutable: bool,
}

/// As in Rust, a constant is seen in its whole block, so it is worked out when it is first used.
pub struct Declared {
    pub constant: Rc<Constant>,
    /// How many constants it sees.
    pub visible: usize,
    pub value: Option<Unrolled>,
}

fn declare_all(all: &mut Vec<Declared>, constants: &[Rc<Constant>]) {
    let visible = all.len() + constants.len();
    all.extend(constants.iter().map(|it| Declared {
        constant: Rc::clone(it),
        visible,
        value: None,
    }));
}

pub struct Unroller<'s, 'a> {
    pub geometry: Option<Geometry<'s, 'a>>,
    pub links: Rc<Links>,
    pub(super) scope: Scope<'s>,
    pub(super) earlier: &'s [Signature],
    /// Those of the invocation, and then of each enclosing block.
    pub(super) constants: Vec<Declared>,
    /// The values of those that its links lead to.
    pub(super) linked: Vec<(Rc<Constant>, Unrolled)>,
    pub(super) variables: Vec<Variable>,
    parameters: usize,
    pub expressions: Vec<Expression>,
    pub spans: Vec<Span>,
    depth: usize,
    /// The loop that is being unrolled, and what all loops have come to.
    outermost_loop: Option<Span>,
    unrolled: usize,
}

impl<'s> Unroller<'s, '_> {
    pub fn new(
        scope: Scope<'s>,
        earlier: &'s [Signature],
        constants: &[Rc<Constant>],
        parameters: usize,
    ) -> Self {
        let (shared, mut constants) = (constants, Vec::new());
        declare_all(&mut constants, shared);
        let (variables, expressions, spans, depth, outermost_loop, unrolled) = Default::default();
        Self {
            geometry: None,
            links: Rc::default(),
            scope,
            earlier,
            constants,
            linked: Vec::new(),
            variables,
            parameters,
            expressions,
            spans,
            depth,
            outermost_loop,
            unrolled,
        }
    }

    /// Writes a whole function. Each parameter comes with whether it is `mut`, and `end` is the closing brace.
    pub fn function(
        &mut self,
        signature: &Signature,
        parameters: &[(Ident, bool)],
        body: &Block,
        end: Span,
    ) -> syn::Result<()> {
        for (index, ((name, is_mutable), &of)) in
            parameters.iter().zip(&signature.parameters).enumerate()
        {
            let value = self.scatter(Local(index), of, name.span())?;
            self.declare(name, value, *is_mutable);
        }
        let value = self.block(body)?;
        let Some(result) = &body.result else {
            return Err(Error::new(end, "expected the result before this brace"));
        };
        self.gather(&value, signature.result, result.last_span()).map(drop)
    }

    /// Writes the expression of a `type`, whose value has whatever type it gets.
    pub fn formula(
        &mut self,
        operands: &[(Ident, TypeId)],
        body: &Block,
        span: Span,
    ) -> syn::Result<()> {
        for (index, (name, _)) in operands.iter().enumerate() {
            self.declare(name, Unrolled::Computed(Local(index)), false);
        }
        let value = self.block(body)?;
        let result = self.single(&value, span)?;
        self.push(Expression::CoerceLike(result, result), span);
        Ok(())
    }

    pub(super) fn push(&mut self, expression: Expression, span: Span) -> Local {
        self.expressions.push(expression);
        self.spans.push(self.geometry.as_ref().and_then(|it| it.caller).unwrap_or(span));
        self.unrolled += usize::from(self.outermost_loop.is_some());
        Local(self.parameters + self.expressions.len() - 1)
    }

    pub(super) fn computed(&mut self, expression: Expression, span: Span) -> Unrolled {
        Unrolled::Computed(self.push(expression, span))
    }

    /// The value as one that the generator can take.
    pub(super) fn single(&mut self, value: &Unrolled, span: Span) -> syn::Result<Local> {
        match value {
            Unrolled::Computed(local) | Unrolled::Literal(local, _) => Ok(*local),
            Unrolled::Known(holds) => Ok(self.push(Expression::Truth(*holds), span)),
            _ => Err(value.misfit("a number or a value of the algebra", span)),
        }
    }

    pub(super) fn operand(&mut self, node: &Node) -> syn::Result<Local> {
        let value = self.evaluate(node)?;
        self.single(&value, node.last_span())
    }

    pub(super) fn evaluate(&mut self, node: &Node) -> syn::Result<Unrolled> {
        let value = self.deeper(node.span, |it| it.value_of(node))?;
        if let Some(span) = self.outermost_loop {
            // A value is shared and not copied, but a change or a choice goes through its parts.
            self.unrolled += 1 + value.size() / 16;
            if self.has_unrolled_too_much() {
                let message = format!(
                    "this function's loops unroll to over {MOST_UNROLLED} names, numbers and operations: make one round a function, and loop over it outside"
                );
                return Err(Error::new(span, message));
            }
        }
        Ok(value)
    }

    pub(super) fn has_unrolled_too_much(&self) -> bool {
        self.unrolled > MOST_UNROLLED
    }

    fn deeper(
        &mut self,
        span: Span,
        work: impl FnOnce(&mut Self) -> syn::Result<Unrolled>,
    ) -> syn::Result<Unrolled> {
        if self.depth == DEEPEST {
            return Err(Error::new(
                span,
                format!("this goes over {DEEPEST} deep, or is defined by itself"),
            ));
        }
        self.depth += 1;
        let value = work(self);
        self.depth -= 1;
        value
    }

    fn value_of(&mut self, Node { form, span }: &Node) -> syn::Result<Unrolled> {
        let span = *span;
        match form {
            Form::Number(number, text) => self.literal(number.clone(), text, span),
            Form::Truth(holds) => Ok(Unrolled::Known(*holds)),
            Form::Name(word) => self.named(word),
            Form::Call(path, arguments) => self.call(path, arguments),
            Form::Constant(path) => self.constant_at(path),
            Form::Borrow(_) => Err(Error::new(span, COPIED)),
            Form::Struct(of, fields, base) => self.struct_literal(of, fields, base.as_deref()),
            Form::Tuple(parts) => Unrolled::compound(Kind::Tuple, self.evaluate_all(parts)?, span),
            Form::Array(parts) => Unrolled::compound(Kind::Array, self.evaluate_all(parts)?, span),
            Form::Repeat(element, length) => {
                let (element, length) = (self.evaluate(element)?, self.length(length)?);
                Unrolled::compound(Kind::Array, vec![element; length], span)
            }
            Form::Negate(operand) => self.negate(operand, span),
            Form::Not(operand) => self.evaluate(operand).and_then(|it| self.not(&it, span)),
            Form::Chain(first, links) => {
                let first = self.evaluate(first)?;
                links.iter().try_fold(first, |value, (link, span)| self.follow(value, link, *span))
            }
            Form::Block(block) => self.block(block),
            Form::If(arms, otherwise) => self.conditional(arms, otherwise.as_deref(), span),
            Form::For(pattern, list, body) => self.repeat(pattern, list, body, span),
        }
    }

    pub(super) fn evaluate_all(&mut self, nodes: &[Node]) -> syn::Result<Vec<Unrolled>> {
        nodes.iter().map(|it| self.evaluate(it)).until_error()
    }

    pub(super) fn length(&mut self, node: &Node) -> syn::Result<usize> {
        check_size(self.evaluate(node)?.index(node.last_span())?, node.last_span())
    }

    pub(super) fn block(&mut self, Block { statements, result }: &Block) -> syn::Result<Unrolled> {
        let (outer, outer_constants) = (self.variables.len(), self.constants.len());
        let constants = statements.iter().filter_map(|statement| match statement {
            Statement::Const(constant) => Some(Rc::clone(constant)),
            _ => None,
        });
        declare_all(&mut self.constants, &constants.into_vec());
        for statement in statements {
            match statement {
                Statement::Let(pattern, of, value) => {
                    let value = self.evaluate(value)?;
                    let value = of
                        .iter()
                        .try_fold(value, |it, of| self.annotate(&it, of, pattern.span()))?;
                    self.bind(pattern, value)?;
                }
                Statement::Const(constant) => self.named(&constant.name).map(drop)?,
                Statement::Assign(place, operator, value, span) => {
                    self.assignment(place, *operator, value, *span)?
                }
                Statement::Effect(node) => self.effect(node)?,
            }
        }
        let value = result.as_ref().map_or(Ok(Unrolled::nothing()), |it| self.evaluate(it));
        self.variables.truncate(outer);
        self.constants.truncate(outer_constants);
        value
    }

    fn effect(&mut self, node: &Node) -> syn::Result<()> {
        let message = "this value is not used: assign it, or make it the result";
        if self.evaluate(node)? == Unrolled::nothing() {
            Ok(())
        } else {
            Err(Error::new(node.last_span(), message))
        }
    }

    fn repeat(
        &mut self,
        pattern: &Pattern,
        list: &Node,
        body: &Node,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let items = self.evaluate(list)?.parts(Kind::Array, None, list.last_span())?;
        let (outer, around) = (self.variables.len(), self.outermost_loop);
        self.outermost_loop = around.or(Some(span));
        for item in items.iter() {
            self.bind(pattern, item.clone())?;
            self.effect(body)?;
            self.variables.truncate(outer);
        }
        self.outermost_loop = around;
        Ok(Unrolled::nothing())
    }

    fn conditional(
        &mut self,
        arms: &[(Node, Node)],
        otherwise: Option<&Node>,
        span: Span,
    ) -> syn::Result<Unrolled> {
        let Some(((condition, then), rest)) = arms.split_first() else {
            return otherwise.map_or(Ok(Unrolled::nothing()), |it| self.evaluate(it));
        };
        let other = |it: &mut Self| it.deeper(span, |it| it.conditional(rest, otherwise, span));
        match self.evaluate(condition)? {
            Unrolled::Known(true) => self.evaluate(then),
            Unrolled::Known(false) => other(self),
            holds => {
                let holds = self.condition(&holds, condition.last_span())?;
                let (a, b) = self.both_sides(holds, span, |it| it.evaluate(then), other)?;
                if otherwise.is_none() && a != Unrolled::nothing() {
                    return Err(Error::new(span, "an `if` that gives a value needs an `else`"));
                }
                self.choose(holds, &a, &b, span)
            }
        }
    }

    pub(super) fn condition(&mut self, value: &Unrolled, span: Span) -> syn::Result<Local> {
        let (local, truth) = (self.single(value, span)?, self.scope.types.of(Kind::Truth));
        Ok(self.push(Expression::Coerce(local, truth), span))
    }

    /// Runs each side from the same variables. One that either has assigned is then a choice of the two.
    pub(super) fn both_sides(
        &mut self,
        holds: Local,
        span: Span,
        then: impl FnOnce(&mut Self) -> syn::Result<Unrolled>,
        otherwise: impl FnOnce(&mut Self) -> syn::Result<Unrolled>,
    ) -> syn::Result<(Unrolled, Unrolled)> {
        let before = self.variables.clone();
        let a = then(self)?;
        let after_then = std::mem::replace(&mut self.variables, before);
        let b = otherwise(self)?;
        for (index, variable) in after_then.iter().enumerate() {
            let other = self.variables[index].value.clone();
            self.variables[index].value = self.choose(holds, &variable.value, &other, span)?;
        }
        Ok((a, b))
    }

    pub(super) fn choose(
        &mut self,
        holds: Local,
        a: &Unrolled,
        b: &Unrolled,
        span: Span,
    ) -> syn::Result<Unrolled> {
        match (a, b) {
            _ if a == b => Ok(a.clone()),
            (Unrolled::Compound(kind, parts, _), other)
            | (other, Unrolled::Compound(kind, parts, _)) => {
                other.parts(*kind, Some(parts.len()), span)?;
                let (a, b) = (a.parts(*kind, None, span)?, b.parts(*kind, None, span)?);
                let parts = a.iter().zip(b.iter()).map(|(a, b)| self.choose(holds, a, b, span));
                Unrolled::compound(*kind, parts.until_error()?, span)
            }
            (Unrolled::Index(_), _) | (_, Unrolled::Index(_)) => Err(Error::new(
                span,
                "an index cannot depend on a value: choose between the elements instead",
            )),
            _ => {
                let choice =
                    Expression::Choice(holds, self.single(a, span)?, self.single(b, span)?);
                Ok(self.computed(choice, span))
            }
        }
    }
}
