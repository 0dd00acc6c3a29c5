#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

mod binary;
mod blade;
mod catalog;
mod coefficient;
#[cfg(feature = "num-dual")]
mod duals;
mod elimination;
#[cfg(feature = "alloc")]
mod form;
#[cfg(feature = "alloc")]
pub mod involution;
#[cfg(feature = "alloc")]
pub mod matrices;
mod names;
mod null_space;
mod operation;
mod pluecker;
pub mod real;
#[cfg(feature = "alloc")]
mod recursion;
#[cfg(feature = "alloc")]
mod terms;
pub mod text;

pub use binary::{digits, power, whole_number};
pub use blade::{Blade, Sign};
pub use coefficient::{Coefficient, coincide, vanishes};
pub use elimination::{Elimination, Pivot};
#[cfg(feature = "alloc")]
pub use form::Form;
#[cfg(feature = "alloc")]
pub use names::Generators;
pub use names::{NameError, Names};
pub use null_space::{null_space, scattered};
pub use operation::{Operation, Operator, Row, Rule, grades_of_product};
pub use pluecker::Relation;
#[cfg(feature = "alloc")]
pub use recursion::Multiples;
#[cfg(feature = "alloc")]
pub use terms::Terms;
