//! The numerical half of inverses, norms, exponentials and logarithms.
//!
//! The macro derives everything that is polynomial. What is left either takes plain numbers
//! (`primitives`), or must choose a route by looking at a whole value.
//!
//! | function | it is generated where | and otherwise it takes |
//! |---|---|---|
//! | `inverse` | one or two involutions make a number of x | Gauss-Jordan elimination |
//! | `normalize` | x x~ = s + w, and w² is a number | the iteration of the polar decomposition |
//! | `exp` of a bivector | it has at most two planes | a split into one plane, or an isoclinic part, and the rest |
//! | `log` | at most one plane is not null | a split into planes, checked by `exp`. Where half turns hide the planes, it first turns by a bivector that commutes |

mod blend;
mod choices;
mod dense;
mod drift;
mod elementary;
mod exp;
mod inverse;
mod log;
mod narrow;
mod normalize;
mod primitives;
mod routines;
mod sines;
pub mod size;
mod slopes;
pub mod sparse;
mod split;
mod transpose;

pub use blend::WeightedSum;
pub use choices::*;
pub use drift::is_unit;
pub use elementary::*;
pub use inverse::{try_inverse, try_inverse_in_one_step, try_inverse_in_two_steps};
pub use log::try_log;
pub use narrow::{finite, try_from_scaled};
pub use normalize::{try_new, try_normalize};
pub use primitives::*;
pub use routines::*;
pub use sines::*;
pub use slopes::*;
pub use transpose::transpose;
