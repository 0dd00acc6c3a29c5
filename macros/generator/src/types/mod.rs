//! The built-in and the declared types, their layout, and the one rule that gives each result its type.
//!
//! In a large algebra, a value that no declared type holds gets an unnamed type, which is an array in Rust. So every
//! formula still has a result.

mod all;
mod arena;
mod fallback;
mod layout;
mod rule;
mod unrolled;

pub use all::{Motions, Types, compound_name};
pub use fallback::{Fallback, GradeSet, built_in_names, named_blades};
pub use rule::Candidate;
pub use unrolled::{
    Field, GRADE_NAMES, Home, Kind, MOST_BLADES, MOST_DECLARED, MOST_FIELDS, Type, TypeId,
};
