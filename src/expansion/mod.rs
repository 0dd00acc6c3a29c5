//! What expansions call. They reach it through `__private`, and none of it is part of the public interface.

pub mod by_grades;
pub mod derive;
pub mod element;
#[cfg(feature = "runtime")]
pub mod fallback;
pub mod lanes;
pub mod literals;
pub mod numerics;
pub mod plans;
pub mod recast;
pub mod sums;
pub mod table;
pub mod text;
