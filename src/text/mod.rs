//! Values as text: `1 + 2*e1 - 0.5*e12`.

mod error;
mod number;
mod read;
mod write;

pub use error::ParseError;
pub use read::{parse, parse_unit};
pub use write::{debug, display};
