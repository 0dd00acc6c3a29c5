#![doc = include_str!("../README.md")]
#![no_std]
#![allow(missing_docs, reason = "a hidden item has a comment where its name does not say all")]

// `chevalley` exports what rustdoc shows here, under the same paths.
pub mod batch;
mod coefficient;
#[doc(hidden)]
pub mod element;
#[doc(hidden)]
pub mod expansion;
pub mod geometry;
mod interop;
#[doc(hidden)]
pub mod lanes;
mod minors;
#[doc(hidden)]
pub mod numerics;
pub mod ops;
mod outermorphism;
#[doc(hidden)]
pub mod registers;
pub mod simd;
#[doc(hidden)]
pub mod small_matrices;

pub use coefficient::{Field, Real, Ring};
pub use outermorphism::Outermorphism;
