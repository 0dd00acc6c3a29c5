//! Values as text: `1 + 2*e1 - 0.5*e12`. Nothing here allocates.

mod error;
mod number;
mod read;
mod write;

pub use error::{Cause, Excerpt, ParseError};
pub use number::checked_add;
pub use read::{Term, terms};
pub use write::write_sum;
