//! Every name that the methods in `macros/expander/geometry` use. They are pasted into the user's module, where any other name
//! could mean something else.

pub use crate::constants::{HasIdentity, HasOrigin, HasZero};
pub use crate::derive::plain::*;
pub use crate::frames::sealed::{Motion, Moves};
pub use crate::geometry::*;
pub use chevalley_support::batch::threads::check_lengths;
pub use chevalley_support::batch::{
    Action, Bone, Columnar, Columns, ColumnsMut, Float, Item, Matrix, Sums, Widen, inverse_norm,
};
pub use chevalley_support::element::{Element, convert};
pub use chevalley_support::geometry::parts::*;
pub use chevalley_support::lanes::{FieldOrLanes, Lanes, RealOrLanes};
pub use chevalley_support::numerics::{
    WeightedSum, abs, at_most, atan2, choose, clamp, epsilon, equal, finite, from_f64, less, max,
    min, reciprocal, signum, sin_cos, sqrt, tan, transpose,
};
pub use chevalley_support::ops::{Outer, Regressive, Transform};
pub use chevalley_support::small_matrices::{
    KahanSum, apply, corner, eigen, identity, inverse, series, times, try_inverse,
};
pub use chevalley_support::{Field, Real, Ring};
pub use core::array::from_fn;
pub use core::f64::consts::PI;
pub use core::iter::Sum;
pub use core::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};
pub use core::prelude::v1::{
    AsMut, AsRef, Clone, Copy, Default, DoubleEndedIterator, Err, ExactSizeIterator, FnMut, From,
    Into, IntoIterator, Iterator, None, Ok, Option, Result, Some,
};
pub use num_traits::{ConstOne, ConstZero, One, Zero};

#[doc(hidden)]
#[inline]
pub fn to_single(number: f64) -> f32 {
    number as f32
}
