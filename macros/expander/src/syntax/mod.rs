//! Tokens to a checked description. Every error about the input's form is raised here.

mod attribute;
mod body;
mod check;
mod declaration;
mod derivatives;
mod derives;
mod errors;
mod exports;
mod form;
mod function;
mod generators;
mod geometry;
mod invocation;
mod item;
mod linking;
mod literal;
mod outline;
mod portable;
mod resolve;
mod rust;
mod scope;
mod settings;
mod shaders;
mod types;

pub use attribute::{Constant, Module, Request, Resolved, Step, Struct, Stub, request, start};
pub use body::{Author, Path, Usage};
pub use declaration::{Labelled, Written};
pub use derives::Derive;
pub use exports::{ALGEBRA, Export, PRIVATE_ALGEBRA};
pub use function::Head;
pub use invocation::{Plan, Tokens, blame, parse};
pub use item::Field;
pub use outline::{Outline, sound_part};
pub use portable::Origin;
