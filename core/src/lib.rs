//! The mathematics under [chevalley](https://docs.rs/chevalley): basis blades, their names,
//! bilinear forms, and the Clifford product of any form over any commutative ring.
//!
//! Depend on `chevalley` instead. This crate follows its needs and promises no stable interface.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

mod blade;
#[cfg(feature = "alloc")]
mod form;
mod names;
#[cfg(feature = "alloc")]
mod recursion;
#[cfg(feature = "alloc")]
mod terms;

pub use blade::{Blade, Sign};
#[cfg(feature = "alloc")]
pub use form::Form;
pub use names::{NameError, Names};
#[cfg(feature = "alloc")]
pub use terms::{Coefficient, Terms};
