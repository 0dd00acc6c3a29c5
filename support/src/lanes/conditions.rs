//! Comparisons and their results, for one number and for lanes alike.

use chevalley_core::real::Reals;
use core::fmt::Debug;
use core::ops::{BitAnd, BitOr, Not};

/// A `bool` or a `Mask`.
pub trait Condition:
    Copy
    + 'static
    + Debug
    + PartialEq
    + From<bool>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
{
    fn holds_everywhere(condition: Self) -> bool;
}

impl Condition for bool {
    #[inline(always)]
    fn holds_everywhere(condition: bool) -> bool {
        condition
    }
}

/// The comparisons that only fused functions make.
pub trait Choices: Reals {
    fn is_equal(a: Self::Number, b: Self::Number) -> Self::Condition;
    /// It holds for -0 too, in lanes.
    fn has_minus(x: Self::Number) -> Self::Condition;
}
