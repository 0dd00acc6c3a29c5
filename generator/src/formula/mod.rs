//! What formulas are written with: multivectors of polynomials, and a builder that names their parts.

mod builder;
mod derivative;
mod memory;
mod origins;
mod partials;
mod value;
mod versor;

pub use builder::FormulaBuilder;
pub use derivative::{Column, Derivatives, Row};
pub use value::Value;
pub use versor::Relations;
