//! The traits that go with [a geometry](crate::guide::geometry): everyday calls, and code for every dimension.
//!
//! ```
//! use chevalley::geometry::*;
//!
//! chevalley::clifford_algebra!(p = 2, r = 1, geometry = projective);
//!
//! fn main() {
//!     let (here, goal): (Point, Point) = (Point::new(1.0, 1.0), Point::new(1.0, 9.0));
//!     assert_eq!(here.move_towards(goal, 2.0), Point::new(1.0, 3.0));
//! }
//! ```

pub use chevalley_support::geometry::{
    Bracket, Componentwise, Coordinates, Directed, Euclidean, EulerOrder, Finite, InPlane, InSpace,
    Linear, MassProperties, Mirror, NotAffine, NotRigid, NotSimilar, NotSolid, RigidMotion,
    Turning, Velocity,
};
