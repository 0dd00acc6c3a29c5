//! What only expansions call. They reach it through `__private`, and none of it is part of the public interface.

pub mod plain;
pub mod products;
pub mod recast;
pub mod sums;
pub mod text;
