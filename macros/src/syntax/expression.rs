//! The body of a function, as a flat list of expressions.
//!
//! syn reads blocks only with its feature `full`, which every user would have to build.

use super::literal;
use super::scope::Scope;
use chevalley_generator::catalog::{Method, Operation, Operator};
use chevalley_generator::fused::{Expression, Local};
use proc_macro2::{Delimiter, Span, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, Lit, LitInt, Token, ext::IdentExt, parenthesized, token};

/// Brackets and signs nest no deeper, so that the compiler's stack holds.
const DEEPEST: usize = 64;

const UNSUPPORTED: &str = "a fused function cannot hold this. It has `let`, numbers, blades, the operators and methods of the types, and calls to earlier functions";

/// Rust's operators, from the one that binds least.
const PRECEDENCE: [&str; 5] = ["|", "^", "&", "+-", "*/"];

pub struct Body<'s> {
    pub(super) scope: Scope<'s>,
    pub(super) variables: Vec<(Ident, Local)>,
    parameters: usize,
    pub expressions: Vec<Expression>,
    pub spans: Vec<Span>,
    depth: usize,
}

impl<'s> Body<'s> {
    pub fn new(scope: Scope<'s>, parameters: &[Ident]) -> Self {
        Self {
            scope,
            variables: parameters.iter().map(IdentExt::unraw).zip((0..).map(Local)).collect(),
            parameters: parameters.len(),
            expressions: Vec::new(),
            spans: Vec::new(),
            depth: 0,
        }
    }

    pub fn push(&mut self, expression: Expression, span: Span) -> Local {
        self.expressions.push(expression);
        self.spans.push(span);
        Local(self.parameters + self.expressions.len() - 1)
    }

    pub fn span_of(&self, local: Local) -> Span {
        self.spans[local.0 - self.parameters]
    }

    /// Some `let`s and a result. `end` is the closing brace.
    pub fn block(&mut self, input: ParseStream<'_>, end: Span) -> syn::Result<Local> {
        let outer = self.variables.len();
        while input.parse::<Option<Token![let]>>()?.is_some() {
            let name = variable(input)?;
            let annotation = input.parse::<Option<Token![:]>>()?;
            let of = annotation.map(|_| self.scope.parse_type(input)).transpose()?;
            input.parse::<Token![=]>()?;
            let mut value = self.binary(input, 0)?;
            if let Some(of) = of {
                value = self.push(Expression::Coerce(value, of), name.span());
            }
            if input.parse::<Option<Token![;]>>()?.is_none() {
                return Err(input.error(if input.is_empty() {
                    "expected `;`"
                } else {
                    UNSUPPORTED
                }));
            }
            self.variables.push((name.unraw(), value));
        }
        if input.is_empty() {
            return Err(Error::new(end, "expected the result before this brace"));
        }
        let result = self.binary(input, 0)?;
        if input.peek(Token![;]) {
            return Err(
                input.error("only a `let` ends in `;` here: remove it, and this is the result")
            );
        }
        self.variables.truncate(outer);
        if input.is_empty() { Ok(result) } else { Err(input.error(UNSUPPORTED)) }
    }

    pub(super) fn binary(&mut self, input: ParseStream<'_>, least: usize) -> syn::Result<Local> {
        let mut left = self.unary(input)?;
        while let Some((symbol, rest)) = input.cursor().punct() {
            let precedence = PRECEDENCE.iter().position(|it| it.contains(symbol.as_char()));
            let Some(precedence) = precedence.filter(|&it| it >= least) else { break };
            let is_written =
                |it: &Operation| it.row().operator.map(Operator::symbol) == Some(symbol.as_char());
            let operation = Operation::ALL.iter().copied().find(is_written);
            if rest.punct().is_some_and(|(next, _)| !"-!".contains(next.as_char())) {
                return Err(input.error(UNSUPPORTED));
            }
            input.parse::<TokenTree>()?;
            let right = self.binary(input, precedence + 1)?;
            let expression = match operation {
                Some(operation) => Expression::Binary(operation, left, right),
                None => Expression::Divide(left, right),
            };
            left = self.push(expression, symbol.span());
        }
        Ok(left)
    }

    fn unary(&mut self, input: ParseStream<'_>) -> syn::Result<Local> {
        let span = input.span();
        if self.depth == DEEPEST {
            return Err(
                input.error(format!("this nests over {DEEPEST} deep: name a part with `let`"))
            );
        }
        self.depth += 1;
        // A fragment of a `macro_rules!` binds as if it were in brackets.
        let is_fragment = input.cursor().group(Delimiter::None).is_some();
        let value = if !is_fragment && input.parse::<Option<Token![-]>>()?.is_some() {
            let operand = self.unary(input)?;
            self.push(Expression::Negate(operand), span)
        } else if !is_fragment && input.parse::<Option<Token![!]>>()?.is_some() {
            let operand = self.unary(input)?;
            self.push(Expression::Method(Method::Dual.row().name.to_owned(), vec![operand]), span)
        } else {
            let mut value = self.primary(input)?;
            while input.peek(Token![.]) && !input.peek(Token![..]) {
                input.parse::<Token![.]>()?;
                value = self.member(input, value)?;
            }
            value
        };
        self.depth -= 1;
        Ok(value)
    }

    fn primary(&mut self, input: ParseStream<'_>) -> syn::Result<Local> {
        let span = input.span();
        let is_bracket = |it: Delimiter| input.cursor().group(it).is_some();
        let is_word = input
            .cursor()
            .group(Delimiter::None)
            .is_some_and(|(inside, ..)| inside.ident().is_some_and(|(_, rest)| rest.eof()));
        if !is_word
            && [Delimiter::None, Delimiter::Parenthesis, Delimiter::Brace]
                .into_iter()
                .any(is_bracket)
        {
            let group: proc_macro2::Group = input.step(|cursor| match cursor.token_tree() {
                Some((TokenTree::Group(group), rest)) => Ok((group, rest)),
                _ => Err(cursor.error(UNSUPPORTED)),
            })?;
            return (|inside: ParseStream<'_>| self.block(inside, group.span_close()))
                .parse2(group.stream());
        }
        if input.peek(Lit) {
            self.refuse_hidden_blade(input)?;
            let (value, _) = literal::signed(input)?;
            return Ok(self.push(Expression::Number(value), span));
        }
        if input.peek(Ident) { self.named(input) } else { Err(input.error(UNSUPPORTED)) }
    }

    /// `2e1` is twenty to Rust, and twice `e1` to a mathematician.
    fn refuse_hidden_blade(&self, input: ParseStream<'_>) -> syn::Result<()> {
        let Some((literal, _)) = input.cursor().literal() else { return Ok(()) };
        let text = literal.to_string();
        match text.find('e').map(|index| text.split_at(index)) {
            Some((factor, blade))
                if !text.starts_with("0x") && self.scope.names.parse(blade).is_ok() =>
            {
                let number = text.to_uppercase();
                Err(input.error(format!(
                    "write `{factor} * {blade}` for the blade, or `{number}` for the number"
                )))
            }
            _ => Ok(()),
        }
    }

    /// What follows a dot.
    fn member(&mut self, input: ParseStream<'_>, receiver: Local) -> syn::Result<Local> {
        let word: Ident = input.parse().map_err(|error| Error::new(error.span(), UNSUPPORTED))?;
        let (name, span) = (word.unraw().to_string(), word.span());
        if name == "grade" && (input.peek(Token![::]) || input.peek(token::Paren)) {
            let read = || -> syn::Result<u32> {
                input.parse::<Token![::]>()?;
                input.parse::<Token![<]>()?;
                let k: LitInt = input.parse()?;
                input.parse::<Token![>]>()?;
                let inside;
                parenthesized!(inside in input);
                if inside.is_empty() { k.base10_parse() } else { Err(inside.error("")) }
            };
            let k = read().map_err(|_| Error::new(span, "write the grade as in `grade::<2>()`"))?;
            return Ok(self.push(Expression::Grade(k, receiver), span));
        }
        if !input.peek(token::Paren) {
            return Ok(self.push(Expression::Field(receiver, name), span));
        }
        let operands = [vec![receiver], self.arguments(input)?].concat();
        // Wherever a type is known, a value takes it unasked.
        let is_conversion = name == "into" && operands.len() == 1;
        Ok(if is_conversion {
            receiver
        } else {
            self.push(Expression::Method(name, operands), span)
        })
    }

    pub(super) fn arguments(&mut self, input: ParseStream<'_>) -> syn::Result<Vec<Local>> {
        let list;
        parenthesized!(list in input);
        let mut arguments = Vec::new();
        while !list.is_empty() {
            arguments.push(self.binary(&list, 0)?);
            separator(&list)?;
        }
        Ok(arguments)
    }
}

/// A comma, or the end of a list.
pub fn separator(list: ParseStream<'_>) -> syn::Result<()> {
    let is_fine = list.is_empty() || list.parse::<Option<Token![,]>>()?.is_some();
    if is_fine { Ok(()) } else { Err(list.error(UNSUPPORTED)) }
}

/// The name of a function, a parameter or a `let`.
pub fn variable(input: ParseStream<'_>) -> syn::Result<Ident> {
    if input.peek(Token![mut]) {
        return Err(input
            .error("nothing changes in a fused function: remove `mut`, and write another `let`"));
    }
    let name: Ident =
        input.parse().map_err(|error| Error::new(error.span(), "expected a plain name"))?;
    if name.unraw().to_string().starts_with(char::is_uppercase) {
        let message =
            format!("`{name}` needs a small letter first, to differ from types and blades");
        return Err(Error::new(name.span(), message));
    }
    Ok(name)
}
