//! The impls of an expansion, as text.
//!
//! They are printed where `_c` is `chevalley::__private` and the structs are in scope. The macro writes the
//! structs, since they carry the user's tokens.
//!
//! rustc spends about as long on an impl with one method as on ten terms of a formula. These things keep an expansion
//! small.
//!
//! - A large product is a sum of *part products*, each of which is one grade of the product of two grades. Most products share
//!   theirs with the geometric one.
//! - There is no impl for each operation on each pair of types. Each type has one row of a table, written as associated types,
//!   and one impl in `support/src/ops` reads it.
//! - A pair that spans several grades only names its result types there. Each operation is generated once for all such pairs,
//!   and skips absent grades at compile time.
//! - Each operator has one impl for each type, which forwards to a trait in `chevalley::ops`. That also lets us word the error
//!   for a wrong operand.
//!
//! The time that is left is spread evenly over some 900 impls for (3,0,1), most of which are public. Fewer would need
//! formulas that add zeros, and calls in place of operators would slow debug builds.

mod bodies;
mod constants;
mod derives;
mod dialect;
mod docs;
mod fallback;
mod fused;
mod impls;
mod inherent;
mod kernels;
mod large;
mod matrices;
mod operators;
mod plain;
mod printer;
mod sines;
mod standard;
mod table;

pub use dialect::Rust;
pub use docs::type_doc;
pub use fallback::fallback_impls;
pub use plain::count_of_numbers;
pub use printer::{FLOATS, INTEGERS, Printer, Profile, fields_struct};
