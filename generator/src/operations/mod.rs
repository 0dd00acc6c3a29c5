//! The formula of each operation, a file each, and which operations each type has.

mod calls;
mod deriver;
mod exp;
mod interpolation;
mod inverse;
mod linear;
mod matrices;
mod members;
mod normalize;
mod pairs;
mod powers;
mod products;
mod shaders;
mod transform;

pub use deriver::Deriver;
pub use inverse::{adjugate, involutions};
pub use matrices::{from_matrix, to_matrix};
pub use members::{Member, Role};
pub use pairs::{ByGrades, Outcome, Pair};
pub use shaders::Export;
pub use transform::Sandwich;
