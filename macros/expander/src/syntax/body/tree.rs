//! A body as it is written.

use super::path::Path;
use chevalley_generator::algebra::Exact;
use proc_macro2::Span;
use std::rc::Rc;
use syn::Ident;

pub struct Node {
    pub form: Form,
    pub span: Span,
}

pub enum Form {
    /// Its value, and its text.
    Number(Exact, String),
    Truth(bool),
    Name(Ident),
    /// `name(..)`, `module::name(..)` or `Type::name(..)`.
    Call(Path, Vec<Node>),
    /// `Type::NAME` or `module::NAME`.
    Constant(Path),
    /// `&argument`, as the functions of a robot take them.
    Borrow(Box<Node>),
    /// A type, its fields, and what follows `..`.
    Struct(Path, Vec<(Ident, Node)>, Option<Box<Node>>),
    Tuple(Vec<Node>),
    Array(Vec<Node>),
    /// `[element; length]`.
    Repeat(Box<Node>, Box<Node>),
    Negate(Box<Node>),
    Not(Box<Node>),
    /// A value and what is done to it, from left to right. As a list, a long sum is no deep tree.
    Chain(Box<Node>, Vec<(Link, Span)>),
    Block(Block),
    /// Each condition with its block, and the last `else`.
    If(Vec<(Node, Node)>, Option<Box<Node>>),
    For(Pattern, Box<Node>, Box<Node>),
}

pub enum Link {
    Operator(&'static str, Node),
    Field(Ident),
    /// `.0`.
    Item(usize),
    Index(Node),
    Grade(u32),
    Method(Ident, Vec<Node>),
    Cast(Ident),
}

pub struct Block {
    pub statements: Vec<Statement>,
    pub result: Option<Box<Node>>,
}

pub enum Statement {
    Let(Pattern, Option<WrittenType>, Node),
    Const(Rc<Constant>),
    /// The place, the operator before the `=` if there is one, and the value.
    Assign(Node, Option<&'static str>, Node, Span),
    /// An `if`, a `for` or a block, which can only assign.
    Effect(Node),
}

pub struct Constant {
    pub name: Ident,
    pub of: WrittenType,
    pub value: Node,
}

pub enum Pattern {
    Ignore(Span),
    Name { name: Ident, is_mutable: bool },
    Tuple(Vec<Pattern>, Span),
    Array(Vec<Pattern>, Span),
}

pub enum WrittenType {
    Named(Path),
    Tuple(Vec<WrittenType>, Span),
    Array(Box<WrittenType>, Box<Node>),
}

impl Node {
    /// Where its value comes from, for an error about that value.
    pub fn last_span(&self) -> Span {
        match &self.form {
            Form::Chain(first, links) => links.last().map_or_else(|| first.last_span(), |it| it.1),
            Form::Block(Block { result: Some(result), .. }) => result.last_span(),
            Form::Call(path, _) => path.span(),
            _ => self.span,
        }
    }
}

impl Pattern {
    pub fn span(&self) -> Span {
        match self {
            Self::Name { name, .. } => name.span(),
            Self::Ignore(span) | Self::Tuple(_, span) | Self::Array(_, span) => *span,
        }
    }
}
