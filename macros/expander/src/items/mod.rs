//! The items of an expansion that repeat the user's tokens or point at them, built with `quote`.
//!
//! The impls are far larger. The generator prints them as text, which the compiler lexes in one go.
//!
//! Streams are joined by `quote!` too. Each `collect` of them compiles to hundreds of functions, which every user would build.

mod blades;
mod chain;
mod exports;
mod fallback;
mod functions;
mod geometry;
mod outside;
mod structs;
mod stubs;
mod unrolled;

pub use chain::{ask, begin, enter};
pub use fallback::fallback;
pub use outside::outside;
pub use stubs::{failed_exports, failed_items, with_errors};
pub use unrolled::unrolled;
