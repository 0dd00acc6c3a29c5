//! What every group of motions offers an estimator.

use crate::Real;
use chevalley_support::numerics::transpose;
use chevalley_support::small_matrices::{Square, identity, negated, product};
use core::ops::{Mul, Neg};

/// What users cannot implement or call.
pub trait Sealed<const N: usize>: crate::frames::Motion {
    type Number: Real;

    /// The Lie bracket of two tangents.
    fn bracket(a: [Self::Number; N], b: [Self::Number; N]) -> [Self::Number; N];
    /// Without the drift of its norm.
    fn mended(self) -> Self;
}

/// A motion over the numbers `T` that can change in `N` ways: a `Rotation`, a `Motor` or a `Similarity`.
///
/// A *tangent* is `N` numbers: the angular ones of a twist, then its linear ones, and then the logarithm of a scale. A rotation
/// has only the first, and a motor the first two. Every Jacobian is for a change on the right, so `x` varies as `x.retract(d)`,
/// and a result that is a motion is read in the same way.
#[doc(alias("LieGroup", "manifold"))]
pub trait Lie<T: Real, const N: usize>: Copy + Mul<Output = Self> + Sealed<N, Number = T> {
    /// The exponential: the motion in unit time at this rate.
    #[must_use]
    fn from_tangent(tangent: [T; N]) -> Self;

    /// The logarithm, with a turn of at most π.
    #[must_use]
    fn to_tangent(self) -> [T; N];

    /// The A for which `self * exp(d)` is `exp(A d) * self`.
    #[must_use]
    fn adjoint(self) -> [[T; N]; N];

    /// The J for which `exp(tangent + d)` is `exp(tangent) * exp(J d)`, to first order in d.
    #[must_use]
    fn right_jacobian(tangent: [T; N]) -> [[T; N]; N];

    /// The inverse of [`Self::right_jacobian`]. There is none at a full turn.
    #[must_use]
    fn right_jacobian_inverse(tangent: [T; N]) -> [[T; N]; N];

    /// The J for which `exp(tangent + d)` is `exp(J d) * exp(tangent)`, to first order in d.
    #[must_use]
    #[inline]
    fn left_jacobian(tangent: [T; N]) -> [[T; N]; N] {
        Self::right_jacobian(tangent.map(Neg::neg))
    }

    /// The inverse of [`Self::left_jacobian`].
    #[must_use]
    #[inline]
    fn left_jacobian_inverse(tangent: [T; N]) -> [[T; N]; N] {
        Self::right_jacobian_inverse(tangent.map(Neg::neg))
    }

    /// `self * exp(step)`, which applies the step of a solver. It does not drift.
    #[must_use]
    #[inline]
    fn retract(self, step: [T; N]) -> Self {
        (self * Self::from_tangent(step)).mended()
    }

    /// `self * other`, and its Jacobians by `self` and by `other`.
    #[must_use]
    #[inline]
    fn compose_jacobians(self, other: Self) -> (Self, [[T; N]; N], [[T; N]; N]) {
        (self * other, other.undone().adjoint(), identity())
    }

    /// The inverse, and its Jacobian.
    #[must_use]
    #[inline]
    fn inverse_jacobian(self) -> (Self, [[T; N]; N]) {
        (self.undone(), negated(self.adjoint()))
    }

    /// [`Self::to_tangent`], and its Jacobian.
    #[must_use]
    #[inline]
    fn log_jacobian(self) -> ([T; N], [[T; N]; N]) {
        let tangent = self.to_tangent();
        (tangent, Self::right_jacobian_inverse(tangent))
    }

    /// How far the motion from `a` to `b` is from this measured one: the tangent of `self⁻¹ a⁻¹ b`, as in a pose graph.
    #[must_use]
    #[inline]
    fn residual(self, a: Self, b: Self) -> [T; N] {
        (self.undone() * a.undone() * b).to_tangent()
    }

    /// [`Self::residual`], and its Jacobians by `a` and by `b`.
    #[must_use]
    #[inline]
    fn residual_jacobians(self, a: Self, b: Self) -> ([T; N], [[T; N]; N], [[T; N]; N]) {
        let relative = a.undone() * b;
        let (residual, by_b) = (self.undone() * relative).log_jacobian();
        (residual, negated(product(by_b, relative.undone().adjoint())), by_b)
    }

    /// The covariance of `A d`, given that of a tangent d, where A is the [adjoint](Self::adjoint). It takes the uncertainty of
    /// a pose from the body's frame to the world's. The result is exactly symmetric.
    #[must_use]
    fn transform_covariance(self, covariance: [[T; N]; N]) -> [[T; N]; N] {
        let adjoint = self.adjoint();
        let moved: Square<T, N> = product(product(adjoint, covariance), transpose(adjoint));
        core::array::from_fn(|row| {
            core::array::from_fn(|column| moved[row.min(column)][row.max(column)])
        })
    }
}

/// A motion with `N` numbers in its tangent, which moves an `X` with `K` fields: a point, a direction, a line or a plane.
pub trait TransformJacobians<X, T: Real, const K: usize, const N: usize>: Lie<T, N> {
    /// `self.transform(x)`, and the Jacobians of its fields by `self` and by the fields of `x`.
    #[must_use]
    fn transform_jacobians(self, x: X) -> (X, [[T; N]; K], [[T; K]; K]);
}
