//! The methods of a geometry, read when a fused function first calls one of their name.

use super::reader::Reader;
use super::tree::{Block, Pattern, WrittenType};
use crate::geometry::{Index, Method, Part, Space, plain_structs};
use crate::syntax::rust::{stream, type_tokens};
use chevalley_generator::fused::Typing;
use chevalley_generator::ordered::{IntoVec, Map};
use chevalley_generator::types::TypeId;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use syn::Token;
use syn::parse::{ParseStream, Parser};

/// What a function knows of the geometry of its invocation.
pub struct Geometry<'s, 'a> {
    pub library: &'s Library<'s>,
    pub typing: Typing<'s, 'a>,
    /// The user's call, while the body of a method runs. Whatever goes wrong there is put down to that call.
    pub caller: Option<Span>,
    /// The methods that are running, each with the types of its operands.
    pub running: Vec<String>,
    /// Whether one of those has found no method for its operands.
    pub has_misfit: bool,
}

impl<'s, 'a> Geometry<'s, 'a> {
    pub fn new(library: &'s Library<'s>, typing: Typing<'s, 'a>, caller: Option<Span>) -> Self {
        Self { library, typing, caller, running: Vec::new(), has_misfit: false }
    }
}

/// How a function is called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Call {
    /// On its first operand.
    Method,
    Associated(TypeId),
    Free,
}

pub struct Library<'p> {
    pub space: Space,
    index: Index<'p>,
    found: RefCell<Map<String, Rc<Vec<Callee>>>>,
}

pub struct Callee {
    pub method: Method,
    read: OnceCell<Option<Read>>,
}

/// A type is missing where a fused function has no such type. Then it takes whatever comes, as a generic parameter does.
pub struct Read {
    pub has_receiver: bool,
    /// With the receiver, if there is one.
    pub parameters: Vec<(Pattern, Option<WrittenType>)>,
    pub result: Option<WrittenType>,
    /// `Option` or `Result`, if it gives one.
    pub fails_by: Option<String>,
    /// It is missing if it goes beyond the language of fused functions.
    pub body: Option<Block>,
}

impl<'p> Library<'p> {
    pub fn new(space: Space, parts: &'p [Part]) -> Self {
        Self { space, index: Index::new(space, parts), found: RefCell::default() }
    }

    pub fn named(&self, name: &str) -> Rc<Vec<Callee>> {
        let (mut found, key) = (self.found.borrow_mut(), name.to_owned());
        if let Some(known) = found.get(&key) {
            return Rc::clone(known);
        }
        let callee = |method: Method| Callee { method, read: OnceCell::new() };
        Rc::clone(
            found.or_insert(key, Rc::new(self.index.find(name).into_iter().map(callee).into_vec())),
        )
    }

    /// Whether only the methods may name the fields of this struct.
    pub fn is_private(&self, name: &str) -> bool {
        plain_structs(self.space).iter().any(|plain| plain.name == name && !plain.is_public)
    }
}

impl Callee {
    pub fn read(&self) -> Option<&Read> {
        self.read.get_or_init(|| read(self.method.text.parse().ok()?)).as_ref()
    }
}

fn read(tokens: TokenStream) -> Option<Read> {
    let is_list = |it: &TokenTree| matches!(it, TokenTree::Group(it) if it.delimiter() == Delimiter::Parenthesis);
    let tokens = tokens.into_iter().skip_while(|it| !is_list(it)).into_vec();
    let [TokenTree::Group(list), rest @ .., TokenTree::Group(body)] = &tokens[..] else {
        return None;
    };
    let written = |tokens: TokenStream| Reader::default().read_type(tokens).ok();
    let read_list = |input: ParseStream<'_>| {
        let mut parameters = Vec::new();
        while !input.is_empty() {
            let pattern = Reader::default().pattern(input)?;
            let is_typed = input.parse::<Option<Token![:]>>()?.is_some();
            parameters.push((pattern, if is_typed { written(type_tokens(input)?) } else { None }));
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(parameters)
    };
    // The result stands between the arrow and any bounds.
    let end = rest.iter().position(|it| it.to_string() == "where").unwrap_or(rest.len());
    Some(Read {
        has_receiver: list.stream().into_iter().next().is_some_and(|it| it.to_string() == "this"),
        parameters: read_list.parse2(list.stream()).ok()?,
        result: written(stream(&rest[..end][2.min(end)..])),
        fails_by: rest
            .get(2)
            .map(ToString::to_string)
            .filter(|it| it == "Option" || it == "Result"),
        body: Reader::default().read_block(body.stream()).ok(),
    })
}
