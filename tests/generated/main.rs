//! Tests of generated code. They share one binary, so that each algebra is compiled once.

#[macro_use]
mod support;

mod algebras;
mod coefficients;
mod counts;
mod declared;
mod hard_cases;
mod laws;
mod pairs;
mod sweeps;
mod text;
mod vectors;
