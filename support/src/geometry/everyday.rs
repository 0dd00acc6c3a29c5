//! The small calls that a game makes all day. They come by traits, since many programs have methods of these names already.

use crate::lanes::RealOrLanes;

/// A point, a direction, a flat, a motion or any other value of a geometry.
pub trait Finite<T: RealOrLanes> {
    /// Whether none of its numbers is infinite or NaN. On lanes it gives a mask.
    #[must_use]
    #[expect(clippy::wrong_self_convention, reason = "the values are `Copy`")]
    fn is_finite(self) -> T::Condition;
}

/// A `Point` or a `Direction`, by its coordinates.
pub trait Componentwise<T> {
    /// What is halfway to `other`.
    #[must_use]
    fn midpoint(self, other: Self) -> Self;
    /// Goes the distance `step` towards `target`, and stops there. A negative step goes away from it.
    #[must_use]
    fn move_towards(self, target: Self, step: T) -> Self;
    /// The square of the distance to `other`.
    #[must_use]
    fn distance_squared(self, other: Self) -> T;
    /// The lesser of each pair of coordinates: the lower corner of the box around both. It passes over a NaN.
    #[must_use]
    fn min(self, other: Self) -> Self;
    /// The greater of each pair of coordinates. It passes over a NaN.
    #[must_use]
    fn max(self, other: Self) -> Self;
    /// What is nearest to it in the box from `low` to `high`. Where those are out of order, `high` wins.
    #[must_use]
    fn clamp(self, low: Self, high: Self) -> Self;
    /// The absolute value of each coordinate.
    #[must_use]
    fn abs(self) -> Self;
    /// The least coordinate.
    #[must_use]
    fn min_element(self) -> T;
    /// The greatest coordinate.
    #[must_use]
    fn max_element(self) -> T;
}

/// A `Direction`. No argument needs the length 1.
pub trait Directed<T: RealOrLanes> {
    /// Its part at right angles to `other`. NaN if that is zero.
    #[must_use]
    fn reject_from(self, other: Self) -> Self;
    /// How it bounces off a surface with this `normal`. NaN if that is zero.
    #[doc(alias("reflect", "bounce"))]
    #[must_use]
    fn reflect_off(self, normal: Self) -> Self;
    /// How it bends at a surface whose `normal` points against it, where `ratio` is the index of refraction that it leaves over
    /// the one that it enters. It keeps its length, and is zero if all of it is reflected.
    #[must_use]
    fn refract(self, normal: Self, ratio: T) -> Self;
    /// Some direction of length 1 at right angles to it. NaN if it is zero.
    #[doc(alias("any_orthonormal_vector", "any_orthogonal_vector"))]
    #[must_use]
    fn any_orthonormal(self) -> Self;
    /// The same direction, with the nearest length from `least` to `most`. Zero stays zero.
    #[doc(alias("clamp_length_max", "clamp_length_min"))]
    #[must_use]
    fn clamp_length(self, least: T, most: T) -> Self;
    /// The same direction with length 1, from any scale, or `fallback` if it is zero or not finite.
    #[must_use]
    fn normalize_or(self, fallback: Self) -> Self;
    /// `normalize_or` with zero as the fallback.
    #[must_use]
    fn normalize_or_zero(self) -> Self;
    /// Whether its squared length is 1 to half the digits of `T`. On lanes it gives a mask.
    #[must_use]
    #[expect(clippy::wrong_self_convention, reason = "the values are `Copy`")]
    fn is_normalized(self) -> T::Condition;
    /// What is `t` of the way to `end`, where its angle and its length both change steadily.
    #[must_use]
    fn slerp(self, end: Self, t: T) -> Self;
}

/// A `Direction` or a `Rotation`.
pub trait Turning<T> {
    /// The angle of the least turn that takes it to `other`. It is NaN for a direction that is zero.
    ///
    /// It is at most π, but for a rotation beyond three dimensions. That can turn in two planes, and then this is the root of the sum
    /// of their squared angles.
    #[must_use]
    fn angle_between(self, other: Self) -> T;
    /// Turns by the angle `step` towards `target`, and stops there. A negative step turns away from it.
    ///
    /// A direction keeps its length, and stays as it is if either is zero.
    #[must_use]
    fn rotate_towards(self, target: Self, step: T) -> Self;
}

/// A `Direction` in two dimensions.
pub trait InPlane<T> {
    /// The direction of length 1 at this angle from x towards y.
    #[must_use]
    fn from_angle(angle: T) -> Self;
    /// The angle from it to `other`, from -π to π, and positive to the left. NaN if either is zero.
    #[doc(alias("angle_to", "to_angle"))]
    #[must_use]
    fn signed_angle(self, other: Self) -> T;
    /// It, after a quarter turn to the left.
    #[must_use]
    fn perp(self) -> Self;
}

/// A `Direction` in three dimensions.
pub trait InSpace<T>: Sized {
    /// The right-handed angle about `axis` from it to `other`, from -π to π. Their parts along the axis do not count. NaN if one of
    /// the three is zero.
    #[doc(alias("angle_to"))]
    #[must_use]
    fn signed_angle(self, other: Self, axis: Self) -> T;
    /// Two directions of length 1 that are x and y of a right-handed frame whose z is along it. NaN if it is zero.
    #[must_use]
    fn any_orthonormal_pair(self) -> (Self, Self);
}

/// A `Reflection` or a hyperplane, which mirrors whole slices of points, directions or flats.
pub trait Mirror<X> {
    /// `reflect` of each element, through a matrix, so the last bits may differ.
    ///
    /// Normals are directions, and still point out of the mirrored mesh. Its triangles then wind the other way.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    fn reflect_slice(self, from: &[X], to: &mut [X]);
    /// `reflect_slice`, with the images in place of the values.
    fn reflect_in_place(self, values: &mut [X]);
}
