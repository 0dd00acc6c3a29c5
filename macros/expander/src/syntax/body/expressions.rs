//! Reads expressions.

use super::path::{Path, Usage};
use super::reader::{Reader, is_next, next_mark, separator, skip_mark, unexpected};
use super::tree::{Form, Link, Node};
use crate::syntax::literal;
use proc_macro2::{Delimiter, Span};
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{Error, Ident, Lit, LitBool, LitInt, Token};

/// Rust's operators, from those that bind least.
const PRECEDENCE: [&[&str]; 9] = [
    &["..", "..="],
    &["||"],
    &["&&"],
    &["==", "!=", "<", "<=", ">", ">="],
    &["|"],
    &["^"],
    &["&"],
    &["+", "-"],
    &["*", "/", "%"],
];

impl Reader {
    pub(super) fn expression(&mut self, input: ParseStream<'_>) -> syn::Result<Node> {
        self.binary(input, 0)
    }

    fn binary(&mut self, input: ParseStream<'_>, least: usize) -> syn::Result<Node> {
        let (first, mut links) = (self.unary(input)?, Vec::new());
        while let Some(cast) = input.parse::<Option<Token![as]>>()? {
            links.push((Link::Cast(input.parse()?), cast.span));
        }
        while let Some(mark) = next_mark(input) {
            if matches!(mark, "<<" | ">>") {
                return Err(
                    input.error("there are no shifts here: multiply or divide by a power of two")
                );
            }
            let precedence = PRECEDENCE.iter().position(|it| it.contains(&mark));
            let Some(precedence) = precedence.filter(|&it| it >= least) else { break };
            let span = input.span();
            skip_mark(input, mark)?;
            links.push((Link::Operator(mark, self.binary(input, precedence + 1)?), span));
        }
        Ok(chain(first, links))
    }

    fn unary(&mut self, input: ParseStream<'_>) -> syn::Result<Node> {
        // A fragment of a `macro_rules!` binds as if it were in brackets.
        let (span, is_fragment) = (input.span(), is_next(input, Delimiter::None));
        self.nested(span, |it| {
            if !is_fragment && input.parse::<Option<Token![-]>>()?.is_some() {
                return Ok(Node { form: Form::Negate(Box::new(it.unary(input)?)), span });
            }
            if !is_fragment && input.parse::<Option<Token![!]>>()?.is_some() {
                return Ok(Node { form: Form::Not(Box::new(it.unary(input)?)), span });
            }
            let (first, mut links) = (Node { form: it.primary(input)?, span }, Vec::new());
            loop {
                if is_next(input, Delimiter::Bracket) {
                    let index = it.inside(input, Delimiter::Bracket, Self::expression)?;
                    let span = index.last_span();
                    links.push((Link::Index(index), span));
                } else if input.peek(Token![.]) && !input.peek(Token![..]) {
                    input.parse::<Token![.]>()?;
                    it.member(input, &mut links)?;
                } else {
                    return Ok(chain(first, links));
                }
            }
        })
    }

    pub(super) fn primary(&mut self, input: ParseStream<'_>) -> syn::Result<Form> {
        let fragment = input.cursor().group(Delimiter::None);
        if fragment.is_some_and(|(inside, ..)| syn::parse2::<Path>(inside.token_stream()).is_err())
        {
            self.inside(input, Delimiter::None, Self::statements).map(Form::Block)
        } else if is_next(input, Delimiter::Brace) {
            self.inside(input, Delimiter::Brace, Self::statements).map(Form::Block)
        } else if is_next(input, Delimiter::Parenthesis) {
            self.inside(input, Delimiter::Parenthesis, Self::in_parentheses)
        } else if is_next(input, Delimiter::Bracket) {
            self.inside(input, Delimiter::Bracket, Self::in_brackets)
        } else if input.peek(Token![if]) {
            self.conditional(input)
        } else if input.peek(Token![for]) {
            self.repetition(input)
        } else if input.peek(LitBool) {
            Ok(Form::Truth(input.parse::<LitBool>()?.value))
        } else if input.peek(Lit) {
            let text = input.fork().parse::<Lit>()?.to_token_stream().to_string();
            Ok(Form::Number(literal::exact(input)?.0, text))
        } else if Path::is_next(input) {
            self.named(input)
        } else {
            Err(unexpected(input, "a value"))
        }
    }

    fn in_parentheses(&mut self, input: ParseStream<'_>) -> syn::Result<Form> {
        if input.peek(Token![let]) {
            return self.statements(input).map(Form::Block);
        }
        if input.is_empty() {
            return Ok(Form::Tuple(Vec::new()));
        }
        let first = self.expression(input)?;
        if input.is_empty() {
            return Ok(Form::Chain(Box::new(first), Vec::new()));
        }
        self.list_after(first, input).map(Form::Tuple)
    }

    fn in_brackets(&mut self, input: ParseStream<'_>) -> syn::Result<Form> {
        if input.is_empty() {
            return Ok(Form::Array(Vec::new()));
        }
        let first = self.expression(input)?;
        if input.parse::<Option<Token![;]>>()?.is_some() {
            return Ok(Form::Repeat(Box::new(first), Box::new(self.expression(input)?)));
        }
        self.list_after(first, input).map(Form::Array)
    }

    fn list_after(&mut self, first: Node, input: ParseStream<'_>) -> syn::Result<Vec<Node>> {
        separator(input)?;
        let mut all = self.list(input, Self::expression)?;
        all.insert(0, first);
        Ok(all)
    }

    fn arguments(&mut self, input: ParseStream<'_>) -> syn::Result<Vec<Node>> {
        self.inside(input, Delimiter::Parenthesis, |it, list| it.list(list, Self::expression))
    }

    /// An expression that starts with a path.
    fn named(&mut self, input: ParseStream<'_>) -> syn::Result<Form> {
        let path: Path = input.parse()?;
        if is_next(input, Delimiter::Brace) && !self.is_in_head {
            self.mentions.push((path.clone(), Usage::Type));
            self.inside(input, Delimiter::Brace, |it, list| it.struct_literal(path, list))
        } else if input.peek(Token![!]) && !input.peek(Token![!=]) {
            Err(Error::new(path.span(), "a fused function cannot call a macro"))
        } else if is_next(input, Delimiter::Parenthesis) {
            self.mentions.push((path.clone(), Usage::Call));
            let read = |it: &mut Self, list: ParseStream<'_>| it.list(list, Self::argument);
            Ok(Form::Call(path, self.inside(input, Delimiter::Parenthesis, read)?))
        } else {
            let form = path
                .word()
                .map_or_else(|| Form::Constant(path.clone()), |it| Form::Name(it.clone()));
            self.mentions.push((path, Usage::Value));
            Ok(form)
        }
    }

    fn argument(&mut self, input: ParseStream<'_>) -> syn::Result<Node> {
        let span = input.span();
        match input.parse::<Option<Token![&]>>()? {
            Some(_) => Ok(Node { form: Form::Borrow(Box::new(self.expression(input)?)), span }),
            None => self.expression(input),
        }
    }

    /// The inside of `Point { x, y: 0, ..p }`.
    fn struct_literal(&mut self, path: Path, list: ParseStream<'_>) -> syn::Result<Form> {
        let mut fields = Vec::new();
        while !list.is_empty() && !list.peek(Token![..]) {
            let name: Ident = list.parse()?;
            let value = match list.parse::<Option<Token![:]>>()? {
                Some(_) => self.expression(list)?,
                None => {
                    self.mentions.push((Path::of(name.clone()), Usage::Value));
                    Node { form: Form::Name(name.clone()), span: name.span() }
                }
            };
            fields.push((name, value));
            separator(list)?;
        }
        let base =
            list.parse::<Option<Token![..]>>()?.map(|_| self.expression(list)).transpose()?;
        Ok(Form::Struct(path, fields, base.map(Box::new)))
    }

    /// What follows a dot.
    fn member(&mut self, input: ParseStream<'_>, links: &mut Vec<(Link, Span)>) -> syn::Result<()> {
        let span = input.span();
        let refuse = || Error::new(span, "expected a field or a method");
        if input.peek(Lit) {
            // In `pair.0.1`, the two numbers are one token.
            for item in input.parse::<Lit>()?.to_token_stream().to_string().split('.') {
                links.push((Link::Item(item.parse().map_err(|_| refuse())?), span));
            }
            return Ok(());
        }
        let name: Ident = input.parse().map_err(|_| refuse())?;
        let is_call = is_next(input, Delimiter::Parenthesis);
        let link = if name == "grade" && (is_call || input.peek(Token![::])) {
            let mut read = || -> syn::Result<u32> {
                input.parse::<Token![::]>()?;
                input.parse::<Token![<]>()?;
                let k: LitInt = input.parse()?;
                input.parse::<Token![>]>()?;
                if self.arguments(input)?.is_empty() { k.base10_parse() } else { Err(refuse()) }
            };
            Link::Grade(
                read().map_err(|_| Error::new(span, "write the grade as in `grade::<2>()`"))?,
            )
        } else if is_call {
            Link::Method(name, self.arguments(input)?)
        } else {
            Link::Field(name)
        };
        links.push((link, span));
        Ok(())
    }
}

fn chain(first: Node, links: Vec<(Link, Span)>) -> Node {
    if links.is_empty() {
        first
    } else {
        Node { span: first.span, form: Form::Chain(Box::new(first), links) }
    }
}
