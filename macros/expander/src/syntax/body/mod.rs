//! The body of a function: from tokens to a tree, and from that to the generator's flat list of expressions.
//!
//! Loops, indices, tuples, arrays and assignments all end here. The generator sees only values and choices.
//!
//! An assignment under an `if` becomes a choice between the old value and the new one. Tuples and arrays remain only where
//! they enter or leave a function.

mod expressions;
mod inlining;
mod intrinsics;
mod library;
mod links;
mod methods;
mod names;
mod operators;
mod path;
mod places;
mod reader;
mod statements;
mod structs;
mod tree;
mod types;
mod unroller;
mod value;

pub use library::{Geometry, Library};
pub use links::{Links, Target};
pub use path::{Path, Usage};
pub use reader::{Reader, variable};
pub use tree::{Block, Constant, WrittenType};
pub use unroller::{Author, Signature, Unroller};
