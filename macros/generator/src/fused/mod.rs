//! Functions that the user writes for the macro to fuse.
//!
//! `typing` gives each operation the type and the function that the operator has. `runs` then traces
//! those steps on polynomials, once to prove the declared types and once to get the whole as one formula.

mod choices;
mod closed;
mod define;
mod definition;
mod fields;
mod follow;
mod hessian;
mod jacobian;
mod methods;
mod numbers;
mod prove;
mod runs;
mod steps;
mod tangents;
mod trace;
mod traced;
mod typing;

pub use define::{Fused, blades_of};
pub use definition::{Comparison, Definition, Expression, Fault, Local, Place};
pub use steps::{MOST_TERMS, Steps};
pub use tangents::result_types;
pub use typing::Typing;
