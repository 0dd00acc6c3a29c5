//! The traits through which code is written once for every dimension.

use super::everyday::{Componentwise, Directed, Finite, Turning};
use crate::lanes::RealOrLanes;
use crate::ops::Transform;
use core::ops::{Add, Mul, Neg, Sub};

/// The `Motor` of any projective geometry over the numbers `T`, and the types that go with it.
///
/// `transform` moves each of those. The page `chevalley::guide::geometry` has an example.
pub trait RigidMotion<T: RealOrLanes>:
    Copy
    + Finite<T>
    + Mul<Output = Self>
    + Transform<<Self as RigidMotion<T>>::Point, Output = <Self as RigidMotion<T>>::Point>
    + Transform<<Self as RigidMotion<T>>::Direction, Output = <Self as RigidMotion<T>>::Direction>
    + Transform<<Self as RigidMotion<T>>::Twist, Output = <Self as RigidMotion<T>>::Twist>
    + Transform<<Self as RigidMotion<T>>::Wrench, Output = <Self as RigidMotion<T>>::Wrench>
    + Transform<<Self as RigidMotion<T>>::Inertia, Output = <Self as RigidMotion<T>>::Inertia>
{
    /// A position.
    type Point: Coordinates<T>
        + Componentwise<T>
        + Finite<T>
        + Sub<Output = Self::Direction>
        + Add<Self::Direction, Output = Self::Point>;
    /// The difference of two points.
    type Direction: Coordinates<T>
        + Linear<T>
        + Euclidean<T>
        + Componentwise<T>
        + Directed<T>
        + Turning<T>
        + Finite<T>;
    /// The velocity of a body.
    type Twist: Coordinates<T>
        + Finite<T>
        + Linear<T>
        + Velocity<T, Self>
        + Bracket<Self::Twist>
        + Bracket<Self::Wrench>;
    /// The forces on a body, or its momentum.
    type Wrench: Coordinates<T> + Finite<T> + Linear<T>;
    /// What takes a body's velocity to its momentum.
    type Inertia: MassProperties<T, Self>
        + Finite<T>
        + Add<Output = Self::Inertia>
        + Mul<Self::Twist, Output = Self::Wrench>;

    /// The motion that moves nothing.
    #[must_use]
    fn identity() -> Self;
    /// What undoes it.
    #[must_use]
    fn inverse(self) -> Self;
    /// Removes the drift that rounding adds up over many products.
    #[must_use]
    fn renormalize(self) -> Self;
    /// What is `t` of the way to `end`, along a screw.
    #[must_use]
    fn slerp(self, end: Self, t: T) -> Self;

    /// How far it moves the origin.
    #[must_use]
    fn translation(self) -> Self::Direction;

    /// The motion that adds `offset` to every point.
    #[must_use]
    fn from_translation(offset: Self::Direction) -> Self;
    /// The `force` that acts at `point`.
    #[must_use]
    fn wrench(point: Self::Point, force: Self::Direction) -> Self::Wrench;
}

/// The operators of a vector space.
pub trait Linear<T>:
    Sized + Add<Output = Self> + Sub<Output = Self> + Neg<Output = Self> + Mul<T, Output = Self>
{
}

impl<T, X: Add<Output = X> + Sub<Output = X> + Neg<Output = X> + Mul<T, Output = X>> Linear<T>
    for X
{
}

/// A `Direction`, which has a length.
pub trait Euclidean<T> {
    /// The dot product.
    #[must_use]
    fn dot(self, other: Self) -> T;

    /// The root of its dot product with itself.
    #[must_use]
    fn length(self) -> T;
}

/// The numbers of a point, a direction, a twist or a wrench, in the order of its `to_array`. Its default is all zeros.
pub trait Coordinates<T>: Copy + Default {
    /// How many it has.
    const COUNT: usize;

    /// The value that has this number at each index.
    #[must_use]
    fn from_fn(number: impl FnMut(usize) -> T) -> Self;
    /// Its numbers.
    fn numbers(self) -> impl ExactSizeIterator<Item = T> + Clone;
}

/// The `Twist` of the motor `M`.
pub trait Velocity<T: RealOrLanes, M: RigidMotion<T>> {
    /// The motion in unit time at this velocity.
    #[must_use]
    fn exp(self) -> M;
    /// The inverse of `exp`, with turns of at most π.
    #[must_use]
    fn from_motor(motor: M) -> Self;
    /// The velocity of the part of the body that is at `point`.
    #[must_use]
    fn velocity_at(self, point: M::Point) -> M::Direction;
    /// The work that `wrench` does in unit time on a body with this velocity.
    #[must_use]
    fn power(self, wrench: M::Wrench) -> T;
}

/// A `Twist`, which carries an `X` along.
pub trait Bracket<X> {
    /// How fast a twist or a wrench changes, if a body with this velocity carries it along.
    #[must_use]
    fn bracket(self, other: X) -> X;
}

/// The `Inertia` of the motor `M`. Its default has no mass.
pub trait MassProperties<T: RealOrLanes, M: RigidMotion<T>>: Copy + Default {
    /// Of a mass at each point.
    #[must_use]
    fn from_points(masses: impl IntoIterator<Item = (M::Point, T)>) -> Self;
    /// The whole mass.
    #[must_use]
    fn mass(self) -> T;
    /// The mean of the body's points, weighted by their masses.
    #[must_use]
    fn center_of_mass(self) -> M::Point;
    /// The velocity at which the body has this `momentum`, or the acceleration that a force gives it from rest.
    #[must_use]
    fn solve(self, momentum: M::Wrench) -> M::Twist;
}
