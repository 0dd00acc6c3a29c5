//! The algebra itself: its numbers, its blades, what its products do to them, and samples of its values.

mod blades;
mod matrices;
mod number;
mod residue;
mod sample;
mod tables;
mod unit_sample;

pub use blades::{Blades, MOST_BLADES, MOST_UNROLLED, PerBlade};
pub use matrices::{Matrices, Sparse, requirement_of};
pub use number::Number;
pub use residue::Residue;
pub use sample::Sample;
pub use tables::Algebra;
