//! The types and the blades that a function can name.

use chevalley_core::{Blade, Names, Sign};
use chevalley_generator::algebra::MOST_IN_SMALL;
use chevalley_generator::ordered::IntoVec;
use chevalley_generator::types::{Kind, TypeId, Types};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Ident, Token};

pub struct Scope<'s> {
    /// Each new tuple or array of a signature is added to them.
    pub types: &'s mut Types,
    pub names: &'s Names<'s, String>,
}

impl Scope<'_> {
    pub fn type_named(&self, word: &Ident) -> syn::Result<TypeId> {
        self.find_type(word).ok_or_else(|| self.no_type(word))
    }

    pub fn find_type(&self, word: &Ident) -> Option<TypeId> {
        self.type_of_name(&word.unraw().to_string())
    }

    pub fn type_of_name(&self, name: &str) -> Option<TypeId> {
        match name == "Pseudoscalar" && self.names.labels.len() <= MOST_IN_SMALL {
            true => Some(self.types.of(Kind::Grade(self.names.labels.len() as u32))),
            false => self.types.named(name),
        }
    }

    fn no_type(&self, word: &Ident) -> Error {
        let names: Vec<&str> = self.types.iter().map(|(_, it)| it.name.as_str()).into_vec();
        let names = names.join("`, `");
        let message = match word.to_string().as_str() {
            "usize" => {
                "an index is known when the function is compiled: make it a `const`".to_owned()
            }
            "f32" | "f64" => "a fused function takes any coefficient type: write `T`".to_owned(),
            _ => format!(
                "`{word}` is no type of this algebra: it has `{names}`, and `T` for a plain number"
            ),
        };
        Error::new(word.span(), message)
    }

    /// Whether a type or a blade has this name.
    pub fn is_taken(&self, name: &Ident) -> bool {
        self.blade(&name.to_string()).is_some() || self.find_type(name).is_some()
    }

    /// `E12` as the constants are named, or `e12`. A stray `s` is no blade, but a missing variable.
    pub fn blade(&self, word: &str) -> Option<(Sign, Blade)> {
        let mut spellings = [word.to_owned(), word.to_lowercase()].into_iter();
        let read = spellings.find_map(|it| self.names.parse(&it).ok()).filter(|_| word != "s");
        read.or_else(|| constant_named(self.names, word).map(|it| (Sign::Plus, it)))
    }
}

/// The blade whose constant has this name, which is its own in capitals.
pub fn constant_named(names: &Names<'_, String>, word: &str) -> Option<Blade> {
    let labels: Vec<String> = names.labels.iter().map(|label| label.to_uppercase()).into_vec();
    let capitals = Names { prefix: &names.prefix.to_uppercase(), labels: &labels };
    let blade = capitals.parse(if word == "S" { "s" } else { word }).ok()?.1;
    (names.display(blade).to_string().to_uppercase() == word).then_some(blade)
}

/// `T>`.
pub fn coefficient(input: ParseStream<'_>) -> syn::Result<()> {
    let span = input.span();
    let is_generic =
        input.parse::<Ident>().is_ok_and(|it| it == "T") && input.parse::<Token![>]>().is_ok();
    let message = "a fused function takes any coefficient type: write `T`, or leave it out";
    if is_generic { Ok(()) } else { Err(Error::new(span, message)) }
}
