//! The traits and errors that every algebra with a `geometry` shares, and the numerical routines of its methods.

mod euler;
mod everyday;
mod fitting;
mod generic;
mod intrinsics;
mod mesh;
mod nearest;
mod segment;
mod similarity;
mod tolerances;
mod verbs;

pub use euler::EulerOrder;
pub use everyday::{Componentwise, Directed, Finite, InPlane, InSpace, Mirror, Turning};
pub use generic::{Bracket, Coordinates, Euclidean, Linear, MassProperties, RigidMotion, Velocity};
pub use mesh::NotSolid;
pub use similarity::{NotAffine, NotRigid, NotSimilar};

/// What the methods in `macros/expander/geometry` call.
#[doc(hidden)]
pub mod parts {
    pub use super::euler::euler_axes;
    pub use super::fitting::{Clouds, Correlation, best_rotor, total_weight};
    pub use super::intrinsics::{chosen, like, partner, somewhere, undefined};
    pub use super::mesh::Moments;
    pub use super::nearest::{by_singular_values, clear_entry, in_plane, in_space};
    pub use super::segment::crossing;
    pub use super::similarity::{NOT_AFFINE, NOT_RIGID, checked_scale, scale_and_rotation};
    pub use super::tolerances::{agree, flushed, rounding};
    pub use super::verbs::{Angle, Between, Distance, Mapped, Project, Reflect};
}
