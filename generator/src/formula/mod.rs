//! What formulas are written with: multivectors of polynomials, and a builder that names their parts.

mod builder;
mod memory;
mod origins;
mod value;
mod versor;

pub use builder::FormulaBuilder;
pub use value::Value;
pub use versor::Relations;
