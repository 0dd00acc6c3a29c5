//! Constants for the types of your own invocation, such as `Rotor::IDENTITY`.
//!
//! They come by traits, so they never collide with constants that you define yourself. The types of the
//! ready-made modules have the same constants with no import.
//!
//! ```
//! use chevalley::constants::*;
//!
//! chevalley::clifford_algebra! {
//!     p = 2, r = 1;
//!
//!     struct Point { x: e20, y: e01, e12 = 1 }
//!     struct Direction { x: e20, y: e01 }
//! }
//!
//! static REST: Rotor = Rotor::IDENTITY;
//! const UP: Direction<f64> = Direction::Y;
//!
//! fn main() {
//!     assert_eq!(Point::ORIGIN + UP, Point { x: 0.0, y: 1.0 });
//!     assert_eq!(REST.log(), Bivector::ZERO);
//! }
//! ```
//!
//! The coefficients need num-traits' `ConstZero` and `ConstOne`, as floats and integers have. The
//! fallback's types allocate, and so have no constants.

/// A type that has no constant coefficient and is no unit.
pub trait HasZero {
    /// Every field is 0.
    const ZERO: Self;
}

/// A unit type that holds the number 1.
pub trait HasIdentity {
    /// The versor that moves nothing.
    const IDENTITY: Self;
}

/// A type that has both fields and a constant coefficient, as a point has, and is no unit.
pub trait HasOrigin {
    /// Every field is 0.
    const ORIGIN: Self;
}

/// A type that has `ZERO`, and a field named `x`.
pub trait HasX {
    /// `x` is 1, and every other field is 0.
    const X: Self;
}

/// A type that has `ZERO`, and a field named `y`.
pub trait HasY {
    /// `y` is 1, and every other field is 0.
    const Y: Self;
}

/// A type that has `ZERO`, and a field named `z`.
pub trait HasZ {
    /// `z` is 1, and every other field is 0.
    const Z: Self;
}
