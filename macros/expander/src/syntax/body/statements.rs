//! Reads blocks, and the patterns and types in their statements.

use super::path::{Path, Usage};
use super::reader::{Reader, is_next, next_mark, skip_mark, unexpected, variable};
use super::tree::{Block, Constant, Form, Node, Pattern, Statement, WrittenType};
use crate::syntax::scope::coefficient;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::rc::Rc;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, Token};

impl Reader {
    /// All of the `tokens`, as the inside of a block.
    pub fn read_block(&mut self, tokens: TokenStream) -> syn::Result<Block> {
        (|input: ParseStream<'_>| self.statements(input)).parse2(tokens)
    }

    /// All of the `tokens`, as a type.
    pub fn read_type(&mut self, tokens: TokenStream) -> syn::Result<WrittenType> {
        (|input: ParseStream<'_>| self.written_type(input)).parse2(tokens)
    }

    /// The inside of a block.
    pub(super) fn statements(&mut self, input: ParseStream<'_>) -> syn::Result<Block> {
        let mut statements = Vec::new();
        while !input.is_empty() {
            if input.peek(Token![let]) {
                statements.push(self.binding(input)?);
                continue;
            }
            if input.peek(Token![const]) {
                statements.push(Statement::Const(self.constant(input)?));
                continue;
            }
            if input.parse::<Option<Token![;]>>()?.is_some() {
                continue;
            }
            // As in Rust, no operator continues these where they start a statement.
            let (span, is_fragment) = (input.span(), is_next(input, Delimiter::None));
            let stands_alone = input.peek(Token![if])
                || input.peek(Token![for])
                || ends_in(input, Delimiter::Brace, ';');
            let node = match !is_fragment && stands_alone {
                true => Node { form: self.nested(span, |it| it.primary(input))?, span },
                false => self.expression(input)?,
            };
            if input.is_empty() {
                return Ok(Block { statements, result: Some(Box::new(node)) });
            }
            statements.push(self.statement(node, input)?);
        }
        Ok(Block { statements, result: None })
    }

    /// The rest of a statement that starts with the expression `node`.
    fn statement(&mut self, node: Node, input: ParseStream<'_>) -> syn::Result<Statement> {
        if let Some(mark) = next_mark(input).filter(|it| it.ends_with('=')) {
            let span = input.span();
            skip_mark(input, mark)?;
            let (operator, value) = (&mark[..mark.len() - 1], self.expression(input)?);
            if !input.is_empty() {
                semicolon(input)?;
            }
            return Ok(Statement::Assign(
                node,
                Some(operator).filter(|it| !it.is_empty()),
                value,
                span,
            ));
        }
        if matches!(node.form, Form::If(..) | Form::For(..) | Form::Block(_)) {
            if next_mark(input).is_some_and(|it| it != "-") || input.peek(Token![.]) {
                return Err(input
                    .error("a statement ends before this: put what comes before in parentheses"));
            }
            return Ok(Statement::Effect(node));
        }
        Err(match input.peek(Token![;]) {
            true => input.error(
                "this value is not used: assign it, or remove the `;` to make it the result",
            ),
            false => unexpected(input, "an operator, or the end of the block"),
        })
    }

    fn binding(&mut self, input: ParseStream<'_>) -> syn::Result<Statement> {
        input.parse::<Token![let]>()?;
        let pattern = self.pattern(input)?;
        let of =
            input.parse::<Option<Token![:]>>()?.map(|_| self.written_type(input)).transpose()?;
        if input.parse::<Option<Token![=]>>()?.is_none() {
            return Err(input.error("expected `=`: a variable gets its first value at once"));
        }
        let value = self.expression(input)?;
        semicolon(input)?;
        Ok(Statement::Let(pattern, of, value))
    }

    pub fn constant(&mut self, input: ParseStream<'_>) -> syn::Result<Rc<Constant>> {
        input.parse::<Token![const]>()?;
        let name: Ident = input.parse()?;
        input.parse::<Token![:]>()?;
        let of = self.written_type(input)?;
        input.parse::<Token![=]>()?;
        let value = self.expression(input)?;
        semicolon(input)?;
        self.constants.push(name.clone());
        Ok(Rc::new(Constant { name, of, value }))
    }

    pub(super) fn conditional(&mut self, input: ParseStream<'_>) -> syn::Result<Form> {
        let mut arms = Vec::new();
        while input.parse::<Option<Token![if]>>()?.is_some() {
            arms.push((self.head(input)?, self.braced(input)?));
            if input.parse::<Option<Token![else]>>()?.is_none() {
                return Ok(Form::If(arms, None));
            }
        }
        Ok(Form::If(arms, Some(Box::new(self.braced(input)?))))
    }

    pub(super) fn repetition(&mut self, input: ParseStream<'_>) -> syn::Result<Form> {
        input.parse::<Token![for]>()?;
        let pattern = self.pattern(input)?;
        input.parse::<Token![in]>()?;
        input.parse::<Option<Token![&]>>()?;
        Ok(Form::For(pattern, Box::new(self.head(input)?), Box::new(self.braced(input)?)))
    }

    /// The expression before the block of an `if` or a `for`.
    fn head(&mut self, input: ParseStream<'_>) -> syn::Result<Node> {
        let was_in_head = std::mem::replace(&mut self.is_in_head, true);
        let head = self.expression(input);
        self.is_in_head = was_in_head;
        head
    }

    fn braced(&mut self, input: ParseStream<'_>) -> syn::Result<Node> {
        let span = input.span();
        Ok(Node {
            form: Form::Block(self.inside(input, Delimiter::Brace, Self::statements)?),
            span,
        })
    }

    pub(super) fn pattern(&mut self, input: ParseStream<'_>) -> syn::Result<Pattern> {
        let span = input.span();
        let mut parts = |delimiter: Delimiter| {
            self.nested(span, |it| {
                it.inside(input, delimiter, |it, list| it.list(list, Self::pattern))
            })
        };
        if is_next(input, Delimiter::Parenthesis) {
            let (has_comma, mut parts) =
                (ends_in(input, Delimiter::Parenthesis, ','), parts(Delimiter::Parenthesis)?);
            Ok(if parts.len() == 1 && !has_comma {
                parts.remove(0)
            } else {
                Pattern::Tuple(parts, span)
            })
        } else if is_next(input, Delimiter::Bracket) {
            Ok(Pattern::Array(parts(Delimiter::Bracket)?, span))
        } else if input.parse::<Option<Token![_]>>()?.is_some() {
            Ok(Pattern::Ignore(span))
        } else if input.peek(Ident) && input.peek2(syn::token::Brace) {
            Err(input.error("a pattern cannot take a struct apart: name it, and read its fields"))
        } else if input.peek(Token![mut]) || input.peek(Ident) {
            let is_mutable = input.parse::<Option<Token![mut]>>()?.is_some();
            Ok(Pattern::Name { name: variable(input)?, is_mutable })
        } else {
            Err(unexpected(input, "a name, `_`, or a tuple or an array of those"))
        }
    }

    /// `Vector`, `Vector<T>`, `T`, `(Point, bool)` or `[Motor; 3]`.
    pub(super) fn written_type(&mut self, input: ParseStream<'_>) -> syn::Result<WrittenType> {
        let span = input.span();
        self.nested(span, |it| {
            if is_next(input, Delimiter::Parenthesis) {
                let has_comma = ends_in(input, Delimiter::Parenthesis, ',');
                let mut parts = it.inside(input, Delimiter::Parenthesis, |it, list| {
                    it.list(list, Self::written_type)
                })?;
                return Ok(if parts.len() == 1 && !has_comma {
                    parts.remove(0)
                } else {
                    WrittenType::Tuple(parts, span)
                });
            }
            if is_next(input, Delimiter::Bracket) {
                return it.inside(input, Delimiter::Bracket, Self::array_type);
            }
            if !Path::is_next(input) {
                return Err(unexpected(input, "a type of the algebra, `T` or `bool`"));
            }
            let path: Path = input.parse()?;
            if input.parse::<Option<Token![<]>>()?.is_some() {
                coefficient(input)?;
            }
            it.mentions.push((path.clone(), Usage::Type));
            Ok(WrittenType::Named(path))
        })
    }

    fn array_type(&mut self, input: ParseStream<'_>) -> syn::Result<WrittenType> {
        let (span, element) = (input.span(), self.written_type(input)?);
        if input.parse::<Option<Token![;]>>()?.is_none() {
            return Err(Error::new(span, "an array has a fixed length, as in `[Vector; 3]`"));
        }
        Ok(WrittenType::Array(Box::new(element), Box::new(self.expression(input)?)))
    }
}

fn semicolon(input: ParseStream<'_>) -> syn::Result<()> {
    input.parse::<Option<Token![;]>>()?.map(drop).ok_or_else(|| unexpected(input, "`;`"))
}

/// Whether a group with this `delimiter` is next, and has the `mark` as its last token.
fn ends_in(input: ParseStream<'_>, delimiter: Delimiter, mark: char) -> bool {
    let last =
        input.cursor().group(delimiter).and_then(|it| it.0.token_stream().into_iter().last());
    matches!(last, Some(TokenTree::Punct(it)) if it.as_char() == mark)
}
