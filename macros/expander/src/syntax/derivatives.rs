//! `#[jacobian(a, b)]` and `#[hessian(a, b)]`, each of which asks for one more function.

use super::errors::all;
use super::rust::Attribute;
use chevalley_generator::fused::{Definition, Expression, Local};
use chevalley_generator::ordered::IntoVec;
use syn::ext::IdentExt;
use syn::{Error, Ident};

/// The names of the attributes, which are also the ends of those functions' names.
pub const KINDS: [&str; 2] = ["jacobian", "hessian"];

#[derive(Clone)]
pub struct Derivative {
    pub kind: &'static str,
    /// The indices of the parameters that it names.
    varied: Vec<usize>,
}

/// Takes those attributes out.
pub fn take(attributes: &mut Vec<Attribute>, parameters: &[Ident]) -> syn::Result<Vec<Derivative>> {
    let mut derivatives = Vec::new();
    for kind in KINDS {
        let found: Vec<Attribute> = attributes.extract_if(.., |it| it.is(kind)).into_vec();
        match &found[..] {
            [] => {}
            [only] => {
                derivatives.push(Derivative { kind, varied: varied(kind, only, parameters)? })
            }
            [_, second, ..] => {
                return Err(Error::new_spanned(
                    second,
                    format!("name all the parameters in one `#[{kind}]`"),
                ));
            }
        }
    }
    Ok(derivatives)
}

fn varied(kind: &str, attribute: &Attribute, parameters: &[Ident]) -> syn::Result<Vec<usize>> {
    let names = attribute.arguments::<Ident>();
    let Some(names) = names.ok().filter(|it| !it.is_empty()) else {
        let message = format!("name the parameters that vary, as in `#[{kind}(a, b)]`");
        return Err(Error::new_spanned(attribute, message));
    };
    let place = |(index, name): (usize, &Ident)| {
        let is_this = |it: &Ident| it.unraw() == name.unraw();
        let place =
            parameters.iter().position(is_this).filter(|_| !names.iter().take(index).any(is_this));
        place.ok_or_else(|| {
            Error::new(name.span(), format!("`{name}` is no parameter, or is named twice"))
        })
    };
    all(names.iter().enumerate().map(place))
}

pub fn name_of(function: &Ident, kind: &str) -> Ident {
    Ident::new(&format!("{}_{kind}", function.unraw()), function.span())
}

impl Derivative {
    /// It calls the function that has this `index`, and the generator differentiates that call.
    pub fn definition(self, name: &Ident, function: &Definition, index: usize) -> Definition {
        let arguments = (0..function.parameters.len()).map(Local).into_vec();
        Definition {
            name: name.to_string(),
            parameter_names: function.parameter_names.clone(),
            parameters: function.parameters.clone(),
            expressions: vec![Expression::Call(index, arguments)],
            varied: self.varied,
            is_hessian: self.kind == "hessian",
            ..*function
        }
    }
}
