//! From functions as they are written to the generator's definitions.

use super::body::{Author, Constant, Geometry, Library, Signature, Unroller, WrittenType};
use super::errors::all;
use super::function::{Function, Head};
use super::scope::Scope;
use crate::geometry::{Space, parts};
use chevalley_core::Names;
use chevalley_generator::algebra::Algebra;
use chevalley_generator::fused::{Definition, Steps, Typing};
use chevalley_generator::operations::Deriver;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Kind, Types};
use std::rc::Rc;
use syn::ext::IdentExt;
use syn::{Error, Ident};

/// Each function with its types and its body resolved, and then their derivatives, or all the errors.
pub fn resolve(
    functions: Vec<Function>,
    constants: &[Rc<Constant>],
    types: &mut Types,
    names: &Names<'_, String>,
    algebra: &Algebra,
    space: Option<Space>,
) -> syn::Result<Vec<(Definition, Head)>> {
    check_constants(constants, &Scope { types, names })?;
    let (mut signatures, mut derivatives) = (Vec::new(), Vec::new());
    for (index, function) in functions.iter().enumerate() {
        signatures
            .push(signature(function, Unroller::new(Scope { types, names }, &[], constants, 0)));
        for derivative in function.derivatives.iter().filter(|_| !function.is_imported) {
            derivatives.push((index, derivative.clone()));
        }
    }
    // A geometry chooses its methods by the types of their operands, which takes a deriver before the model has one.
    let (known, parts) = (types.copy_of_named(), space.map(parts).unwrap_or_default());
    let library = space.filter(|_| !functions.is_empty()).map(|it| Library::new(it, &parts));
    let mut typed = library.as_ref().map(|it| (it, Deriver::new(algebra, &known), Vec::new()));
    let (mut earlier, mut taken): (Vec<Signature>, Vec<(String, Author)>) = Default::default();
    let resolved = functions.into_iter().zip(signatures).map(|(function, signature)| {
        let (name, author) = (function.head.name.unraw(), function.head.author);
        let is_taken = !function.is_imported && taken.contains(&(name.to_string(), author));
        taken.extend((!function.is_imported).then(|| (name.to_string(), author)));
        let (signature, resolved) = match signature {
            Ok(signature) if !is_taken => {
                let count = signature.parameters.len();
                let mut unroller =
                    Unroller::new(Scope { types, names }, &earlier, constants, count);
                unroller.geometry = typed.as_mut().map(|(library, deriver, steps)| {
                    let typing = Typing::new(deriver, &signature.parameters, names, steps);
                    Geometry::new(library, typing, (author != Author::User).then(|| name.span()))
                });
                let resolved = define(function, &signature, unroller);
                (signature, resolved)
            }
            // Its callers still find its name.
            failed => {
                let twice = || {
                    Error::new(
                        name.span(),
                        format!("`{name}` is defined twice: choose another name"),
                    )
                };
                let (result, error) = (types.of(Kind::Number), failed.err().unwrap_or_else(twice));
                let (name, mistake) = (name.to_string(), Some(error.clone()));
                (Signature { name, parameters: Vec::new(), result, author, mistake }, Err(error))
            }
        };
        if let Some((_, deriver, steps)) = &mut typed {
            steps.push(Steps::stand_in(deriver, &signature.parameters, signature.result));
        }
        earlier.push(signature);
        resolved
    });
    let mut resolved = all(resolved)?;
    for (index, derivative) in derivatives {
        let (function, head) = &resolved[index];
        let head = head.of_derivative(derivative.kind);
        if taken.contains(&(head.name.to_string(), head.author)) {
            let kind = derivative.kind[..1].to_uppercase() + &derivative.kind[1..];
            let message =
                format!("its {kind} is `{}`, which is defined already: rename one", head.name);
            return Err(Error::new(head.name.span(), message));
        }
        resolved.push((derivative.definition(&head.name, function, index), head));
    }
    Ok(resolved)
}

fn signature(function: &Function, mut unroller: Unroller<'_, '_>) -> syn::Result<Signature> {
    unroller.links = Rc::clone(&function.links);
    let mut resolve =
        |of: &syn::Result<WrittenType>| unroller.type_of(of.as_ref().map_err(Error::clone)?);
    let parameters = all(function.parameters.iter().map(|parameter| resolve(&parameter.0)))?;
    let (result, Head { name, author, .. }) = (resolve(&function.result)?, &function.head);
    Ok(Signature {
        name: name.unraw().to_string(),
        parameters,
        result,
        author: *author,
        mistake: None,
    })
}

fn define(
    function: Function,
    signature: &Signature,
    mut unroller: Unroller<'_, '_>,
) -> syn::Result<(Definition, Head)> {
    let Function { mut head, parameters, body, end, links, is_public, is_imported, .. } = function;
    let mutable = parameters.iter().map(|parameter| parameter.1);
    let parameters: Vec<(Ident, bool)> = head.parameters.iter().cloned().zip(mutable).into_vec();
    unroller.links = links;
    unroller.function(signature, &parameters, &body?, end)?;
    head.spans = unroller.spans;
    let definition = Definition {
        name: signature.name.clone(),
        is_public,
        is_imported,
        is_recorded: head.author == Author::Robot,
        parameter_names: head.parameters.iter().map(ToString::to_string).into_vec(),
        ..Definition::new(signature.parameters.clone(), signature.result, unroller.expressions)
    };
    Ok((definition, head))
}

fn check_constants(constants: &[Rc<Constant>], scope: &Scope<'_>) -> syn::Result<()> {
    let check = |(index, constant): (usize, &Rc<Constant>)| {
        let name = &constant.name;
        let is_taken = scope.is_taken(name) || constants[..index].iter().any(|it| it.name == *name);
        let message =
            format!("`{name}` is a type, a blade or another constant: choose another name");
        if is_taken { Err(Error::new(name.span(), message)) } else { Ok(()) }
    };
    all(constants.iter().enumerate().map(check)).map(drop)
}
