#![doc = include_str!("../README.md")]

mod algebra;
mod basis;
mod coefficient;
mod error;
mod float;
mod functions;
mod inverse;
mod matrix;
mod modular;
mod multivector;
mod names;
mod numbers;
mod operators;
mod product;
#[cfg(feature = "serde")]
mod serialize;
mod size;
mod span;
mod storage;
mod structure;
mod subalgebra;
mod subspace;
mod symbolic;
mod tables;
mod text;

pub use algebra::Algebra;
pub use basis::Basis;
pub use chevalley_core::text::ParseError;
pub use coefficient::{Coefficient, Field};
pub use error::Error;
pub use float::Float;
pub use matrix::Matrix;
pub use modular::{Modular, PrimeField};
pub use multivector::Multivector;
pub use num_bigint::BigInt;
pub use num_complex::Complex;
pub use num_rational::BigRational;
pub use numbers::Octonions;
pub use product::{Algorithm, Route};
pub use structure::{DivisionRing, Spinors, Structure};
pub use subspace::{Lattice, Outermorphism};
pub use symbolic::Symbolic;
