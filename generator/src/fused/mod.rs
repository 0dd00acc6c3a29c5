//! Functions that the user writes inside the macro.
//!
//! `typing` gives each operation the type and the function that the operator has. `trace` then runs
//! those steps on polynomials, which proves the declared types and gives the whole as one formula.

mod choices;
mod closed;
mod define;
mod definition;
mod fields;
mod jacobian;
mod methods;
mod numbers;
mod prove;
mod steps;
mod tangents;
mod trace;
mod traced;
mod typing;

pub use define::{Fused, blades_of};
pub use definition::{Comparison, Definition, Expression, Fault, Local, Place};
pub use steps::MOST_TERMS;
pub use tangents::result_types;
