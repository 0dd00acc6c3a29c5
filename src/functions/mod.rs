//! The numerical half of inverses, norms, exponentials and logarithms.
//!
//! The macro derives everything that is polynomial. What is left either takes plain numbers
//! (`scalar`, `planes`), or must choose a route by looking at a whole value.

mod blend;
mod dense;
mod drift;
mod exp;
mod inverse;
mod log;
mod narrow;
mod normalize;
mod planes;
mod scalar;
pub(crate) mod size;
mod split;

pub(crate) use blend::WeightedSum;
pub(crate) use drift::is_unit;
pub use exp::{exp_bivector, exp_series};
pub use inverse::{inverse, try_inverse, try_inverse_in_one_step, try_inverse_in_two_steps};
pub use log::{log, try_log};
pub use narrow::{finite, try_from_scaled};
pub use normalize::{normalize, remove_phase, try_new, try_normalize, unless_lost};
pub use planes::{exp_plane, exp_screw, exp_two_planes, exp_two_screws, log_plane, log_screw};
pub use scalar::*;

/// Keeps the code and the registers of `work` out of the usual path.
#[cold]
#[inline(never)]
pub fn rarely<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// Rows as columns.
#[inline]
pub fn transpose<T: Copy, const ROWS: usize, const COLUMNS: usize>(
    matrix: [[T; COLUMNS]; ROWS],
) -> [[T; ROWS]; COLUMNS] {
    core::array::from_fn(|column| core::array::from_fn(|row| matrix[row][column]))
}
