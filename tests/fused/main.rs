//! Fused functions against the same tokens as plain Rust, and their Jacobians against num-dual.

#![allow(clippy::useless_conversion, reason = "one test serves algebras whose result types differ")]

#[allow(unused_macros, reason = "`generated` uses the rest")]
#[macro_use]
#[path = "../generated/macros.rs"]
mod macros;

mod anywhere;
mod first_algorithms;
mod hessians;
mod jacobians;
mod language;
mod meaning;
mod modular;
mod names;
mod operators;
mod structs;
