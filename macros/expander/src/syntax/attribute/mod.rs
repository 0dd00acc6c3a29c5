//! The input of `#[fused(..)]`.
//!
//! A procedural macro sees only its own tokens. So each algebra and each fused item has a `macro_rules!` of its name, which adds a
//! description of it to its input and calls the next macro. The attribute expands to the algebra's, and from there to a chain of
//! those of all that its paths lead to. The last macro of that chain is procedural again, and has all that it needs.

mod fusion;
mod module;
mod request;
mod stubs;

pub use fusion::{Constant, Resolved, Struct};
pub use module::Module;
pub use request::{Request, Step, request, start};
pub use stubs::Stub;
