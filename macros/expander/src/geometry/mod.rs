//! What the setting `geometry` adds to an invocation, as text.
//!
//! The methods are plain generic Rust, in the folder `geometry` beside `src`. An expansion pastes the files that suit its space, and a
//! fused function reads the same text, and takes in the body of each method that it calls. So a formula stands once, and costs
//! the generator nothing until a fused function asks for it.

mod declarations;
mod glue;
mod index;
mod parts;
mod space;

pub use declarations::{aliases, declarations, names_of_types};
pub use glue::derived_functions;
pub use index::{BY_TRAIT, Index, Method, plain_structs};
pub use parts::{Part, parts, public_items};
pub use space::{Model, Space};
