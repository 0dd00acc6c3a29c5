//! Tokens to a checked description. Every error about the input's form is raised here.

mod body;
mod check;
mod declaration;
mod derives;
mod errors;
mod form;
mod function;
mod generators;
mod geometry;
mod invocation;
mod jacobian;
mod literal;
mod outline;
mod rust;
mod scope;
mod settings;
mod shaders;
mod types;

pub use declaration::{Labelled, Written};
pub use derives::Derive;
pub use function::Head;
pub use invocation::{Plan, Tokens, parse};
pub use outline::{Outline, sound_part};
