//! `fn onto(p: Point, plane: Vector) -> Trivector { (p | plane) * plane }`.

use super::body::{Constant, Geometry, Library, Reader, Signature, Unroller, variable};
use super::errors::all;
use super::jacobian;
use super::rust::{Attribute, Visibility, type_tokens};
use super::scope::Scope;
use crate::geometry::{Space, parts};
use chevalley_core::Names;
use chevalley_generator::algebra::Algebra;
use chevalley_generator::fused::{Definition, Steps, Typing};
use chevalley_generator::ir::OPERANDS;
use chevalley_generator::operations::Deriver;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Kind, Types};
use proc_macro2::{Span, TokenStream};
use std::rc::Rc;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Ident, Token, braced, parenthesized, token};

/// A function whose types and body wait until all types are declared.
pub struct Function {
    head: Head,
    /// The type of each, and whether it is `mut`.
    parameters: Vec<(TokenStream, bool)>,
    result: TokenStream,
    body: TokenStream,
    /// The parameters of its `#[jacobian]`.
    varied: Vec<usize>,
    /// The closing brace.
    end: Span,
}

/// The tokens of a function that the expansion repeats, or points at.
pub struct Head {
    pub attributes: Vec<Attribute>,
    /// `pub(crate)` and its kin. Any other function is public.
    pub restriction: Option<TokenStream>,
    pub name: Ident,
    pub parameters: Vec<Ident>,
    /// Where each expression is.
    pub spans: Vec<Span>,
    /// Whether the geometry has written it, and not the user.
    pub is_of_geometry: bool,
}

impl Head {
    fn of_jacobian(&self) -> Self {
        let is_kept =
            |it: &&Attribute| ["allow", "deprecated", "inline"].iter().any(|word| it.is(word));
        Self {
            attributes: self.attributes.iter().filter(is_kept).cloned().into_vec(),
            restriction: self.restriction.clone(),
            name: jacobian::name_of(&self.name),
            parameters: self.parameters.clone(),
            spans: vec![self.name.span()],
            is_of_geometry: self.is_of_geometry,
        }
    }
}

impl Function {
    pub fn is_next(input: ParseStream<'_>) -> bool {
        let ahead = input.fork();
        let _ = (Attribute::parse_outer(&ahead), ahead.parse::<Visibility>());
        let qualifiers = ["const", "async", "unsafe", "extern", "fn"];
        Ident::parse_any(&ahead).is_ok_and(|word| qualifiers.iter().any(|it| word == it))
    }

    pub fn name(&self) -> &Ident {
        &self.head.name
    }

    pub fn of_the_geometry(mut self) -> Self {
        self.head.is_of_geometry = true;
        self
    }

    fn signature(&self, unroller: &mut Unroller<'_, '_>) -> syn::Result<Signature> {
        let mut resolve = |tokens: &TokenStream| {
            let read = |input: ParseStream<'_>| Reader::default().written_type(input);
            unroller.type_of(&read.parse2(tokens.clone())?)
        };
        let parameters = all(self.parameters.iter().map(|parameter| resolve(&parameter.0)))?;
        let (result, is_of_geometry) = (resolve(&self.result)?, self.head.is_of_geometry);
        Ok(Signature { name: self.name().unraw(), parameters, result, is_of_geometry })
    }

    fn define(
        self,
        signature: &Signature,
        mut unroller: Unroller<'_, '_>,
    ) -> syn::Result<(Definition, Head)> {
        let Self { mut head, parameters, body, end, .. } = self;
        let body = (|input: ParseStream<'_>| Reader::default().statements(input)).parse2(body)?;
        let mutable = parameters.iter().map(|parameter| parameter.1);
        let parameters: Vec<(Ident, bool)> =
            head.parameters.iter().cloned().zip(mutable).into_vec();
        unroller.function(signature, &parameters, &body, end)?;
        head.spans = unroller.spans;
        let definition = Definition {
            name: signature.name.to_string(),
            is_public: head.restriction.is_none(),
            parameter_names: head.parameters.iter().map(ToString::to_string).into_vec(),
            parameters: signature.parameters.clone(),
            result: signature.result,
            expressions: unroller.expressions,
            varied: Vec::new(),
        };
        Ok((definition, head))
    }
}

/// Each function with its types and its body resolved, or all the errors.
pub fn resolve(
    functions: Vec<Function>,
    constants: &[Rc<Constant>],
    types: &mut Types,
    names: &Names<'_, String>,
    algebra: &Algebra,
    space: Option<Space>,
) -> syn::Result<Vec<(Definition, Head)>> {
    check_constants(constants, &Scope { types, names })?;
    let varied: Vec<Vec<usize>> =
        functions.iter().map(|function| function.varied.clone()).into_vec();
    let mut signatures = Vec::new();
    for function in &functions {
        signatures.push(function.signature(&mut Unroller::new(
            Scope { types, names },
            &[],
            constants,
            0,
        )));
    }
    // A geometry chooses its methods by the types of their operands, which takes a deriver before the model has one.
    let (known, parts) = (types.copy_of_named(), space.map(parts).unwrap_or_default());
    let library = space.filter(|_| !functions.is_empty()).map(|it| Library::new(it, &parts));
    let mut typed = library.as_ref().map(|it| (it, Deriver::new(algebra, &known), Vec::new()));
    let mut earlier: Vec<Signature> = Vec::new();
    let resolved = functions.into_iter().zip(signatures).map(|(function, signature)| {
        let (name, is_of_geometry) = (function.name().unraw(), function.head.is_of_geometry);
        if earlier.iter().any(|it| it.name == name && it.is_of_geometry == is_of_geometry) {
            return Err(Error::new(
                name.span(),
                format!("`{name}` is defined twice: choose another name"),
            ));
        }
        let (signature, resolved) = match signature {
            Ok(signature) => {
                let count = signature.parameters.len();
                let mut unroller =
                    Unroller::new(Scope { types, names }, &earlier, constants, count);
                unroller.geometry = typed.as_mut().map(|(library, deriver, steps)| {
                    let typing = Typing::new(deriver, &signature.parameters, names, steps);
                    Geometry::new(library, typing, is_of_geometry.then(|| name.span()))
                });
                let resolved = function.define(&signature, unroller);
                (signature, resolved)
            }
            // Its callers still find its name.
            Err(error) => {
                let result = types.of(Kind::Number);
                (Signature { name, parameters: Vec::new(), result, is_of_geometry }, Err(error))
            }
        };
        if let Some((_, deriver, steps)) = &mut typed {
            steps.push(Steps::stand_in(deriver, &signature.parameters, signature.result));
        }
        earlier.push(signature);
        resolved
    });
    let mut resolved = all(resolved)?;
    for (index, varied) in varied.into_iter().enumerate().filter(|it| !it.1.is_empty()) {
        let (function, head) = &resolved[index];
        let head = head.of_jacobian();
        if earlier.iter().any(|it| it.name == head.name && it.is_of_geometry == head.is_of_geometry)
        {
            let message =
                format!("its Jacobian is `{}`, which is defined already: rename one", head.name);
            return Err(Error::new(head.name.span(), message));
        }
        resolved.push((jacobian::definition(&head.name, function, index, varied), head));
    }
    Ok(resolved)
}

fn check_constants(constants: &[Rc<Constant>], scope: &Scope<'_>) -> syn::Result<()> {
    let check = |(index, constant): (usize, &Rc<Constant>)| {
        let name = &constant.name;
        let is_taken = constants[..index].iter().any(|it| it.name == *name)
            || scope.blade(&name.to_string()).is_some()
            || scope.type_named(name).is_ok();
        let message =
            format!("`{name}` is a type, a blade or another constant: choose another name");
        if is_taken { Err(Error::new(name.span(), message)) } else { Ok(()) }
    };
    all(constants.iter().enumerate().map(check)).map(drop)
}

/// A `const` item, if one is next.
pub fn constant(input: ParseStream<'_>) -> syn::Result<Option<Rc<Constant>>> {
    let ahead = input.fork();
    let attributes = Attribute::parse_outer(&ahead).unwrap_or_default();
    let visibility: Visibility = ahead.parse()?;
    if !(ahead.peek(Token![const]) && ahead.peek2(Ident)) {
        return Ok(None);
    }
    if let Some(other) = attributes.iter().find(|attribute| !attribute.is("doc")) {
        return Err(Error::new_spanned(
            other,
            "this constant is no Rust item, and takes only doc comments",
        ));
    }
    if !visibility.tokens.is_empty() {
        let message = "only this invocation's functions see its constants: remove this";
        return Err(Error::new_spanned(visibility.tokens, message));
    }
    Attribute::parse_outer(input)?;
    Reader::default().constant(input).map(Some)
}

impl Parse for Function {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut attributes = Attribute::parse_outer(input)?;
        if let Some(cfg) = attributes.iter().find(|attribute| attribute.is("cfg")) {
            let message = "later functions and shaders hold this one, so it cannot be conditional: put `#[cfg]` on the whole invocation";
            return Err(Error::new_spanned(cfg, message));
        }
        let visibility: Visibility = input.parse()?;
        let restriction = visibility.is_restricted.then_some(visibility.tokens);
        if input.parse::<Option<Token![fn]>>()?.is_none() {
            return Err(input.error("a fused function is a plain `fn`: remove this"));
        }
        let name = variable(input)?;
        if input.peek(Token![<]) {
            return Err(
                input.error("the coefficient type `T` is added for you: remove the generics")
            );
        }

        let list;
        parenthesized!(list in input);
        let (mut names, mut parameters): (Vec<Ident>, _) = (Vec::new(), Vec::new());
        while !list.is_empty() {
            let is_mutable = list.parse::<Option<Token![mut]>>()?.is_some();
            let parameter = variable(&list)?;
            let refuse = |message: String| Err(Error::new(parameter.span(), message));
            if names.iter().any(|name| name.unraw() == parameter.unraw()) {
                return refuse(format!("two parameters are named `{parameter}`: rename one"));
            }
            if names.len() == OPERANDS {
                return refuse(format!(
                    "a function has at most {OPERANDS} parameters: put some into a tuple or an array"
                ));
            }
            list.parse::<Token![:]>()?;
            parameters.push((type_tokens(&list)?, is_mutable));
            names.push(parameter);
            list.parse::<Option<Token![,]>>()?;
        }
        if input.parse::<Option<Token![->]>>()?.is_none() {
            return Err(
                input.error("expected the type of the result, such as `-> Vector` or `-> T`")
            );
        }
        let result = type_tokens(input)?;
        if !input.peek(token::Brace) {
            return Err(
                input.error("expected the body in braces: the bounds of `T` are found for you")
            );
        }
        let body;
        let end = braced!(body in input).span.close();
        let varied = jacobian::take(&mut attributes, &names)?;
        let head = Head {
            attributes,
            restriction,
            name,
            parameters: names,
            spans: Vec::new(),
            is_of_geometry: false,
        };
        Ok(Self { head, parameters, result, body: body.parse()?, varied, end })
    }
}
