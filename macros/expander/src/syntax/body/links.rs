//! What the paths of an item under the attribute stand for.

use super::path::{Path, Usage};
use super::tree::Constant;
use chevalley_generator::types::{Kind, TypeId};
use std::rc::Rc;
use syn::Error;

#[derive(Clone)]
pub enum Target {
    /// Its index among the functions.
    Function(usize),
    Struct(TypeId),
    /// With the links of its own paths.
    Constant(Rc<Constant>, Rc<Links>),
    /// A path to a type of the algebra.
    Element(TypeId),
}

/// The items of an invocation have none, and see one another by their names.
#[derive(Default)]
pub struct Links {
    /// By the [`Path::key`] of each.
    pub targets: Vec<(String, Target)>,
    /// The fields that are private to another module, each by its struct and its index.
    pub hidden: Vec<(Kind, usize)>,
    pub is_of_attribute: bool,
}

impl Links {
    pub fn get(&self, path: &Path, usage: Usage) -> Option<&Target> {
        let key = (!self.targets.is_empty()).then(|| path.key(usage))?;
        self.targets.iter().find(|target| target.0 == key).map(|target| &target.1)
    }

    /// The error for a path that leads nowhere.
    pub fn dead_end(&self, path: &Path) -> Error {
        let message = match self.is_of_attribute {
            true => {
                "a fused function cannot read plain Rust: make this a `const` of a fused module, or pass it as a parameter"
            }
            false => {
                "nothing outside the invocation can be named: declare a `const` inside it, or use `#[chevalley::fused]`"
            }
        };
        Error::new(path.segments[0].span(), message)
    }
}
