#![doc = include_str!("../README.md")]

mod algebra;
mod basis;
mod coefficient;
mod error;
mod inverse;
mod modular;
mod multivector;
mod names;
mod operators;
mod product;
#[cfg(feature = "serde")]
mod serialize;
mod storage;
mod symbolic;
mod tables;
mod text;

pub use algebra::Algebra;
pub use basis::Basis;
pub use chevalley_core::text::ParseError;
pub use coefficient::{Coefficient, Field};
pub use error::Error;
pub use modular::{Modular, PrimeField};
pub use multivector::Multivector;
pub use num_bigint::BigInt;
pub use num_complex::Complex;
pub use num_rational::BigRational;
pub use product::Algorithm;
pub use symbolic::Symbolic;
