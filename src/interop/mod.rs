//! Other crates' types, one feature and one file each.

pub mod nalgebra;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-dual")]
mod num_dual;
#[cfg(feature = "num-rational")]
mod num_rational;
