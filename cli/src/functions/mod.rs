//! One table of functions, for calls, `help` and completion.

mod table;

mod convert;

mod multiplication;

mod section;

// The sections.
mod algebra;
mod matrices;
mod products;
mod subspaces;

mod analysis;

pub use multiplication::{multiplication_table, tabulate};
pub use table::GRAMMAR;

use table::Table;

pub const FUNCTIONS: Table = Table(&[
    algebra::SECTION,
    products::SECTION,
    subspaces::SECTION,
    matrices::SECTION,
    analysis::SECTION,
]);
