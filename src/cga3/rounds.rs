//! Point pairs, circles and spheres, from and to their centres and radii.
//!
//! The formulas are from table 14.1 of Dorst, Fontijne and Mann, "Geometric Algebra for Computer Science".

use super::{
    Circle, Infinity, Line, Plane, Point, PointPair, Sphere, Translation, Trivector, Vector,
};
use super::{across, euclidean, unit};
use crate::Real;
use crate::functions::size::{norm_bound, rescale};
use crate::geometry::{half, rounding};

/// With a blade of space, it spans the round of that radius about the origin.
fn about_origin<T: Real>(radius: T) -> Point<T> {
    Point { ei: half(radius * radius), ..Point::default() }
}

macro_rules! rounds {
    ($($name:ident),*) => {$(
        impl<T: Real> $name<T> {
            /// The centre, which an imaginary round has too. `None` if it is flat or zero.
            #[must_use]
            pub fn center(self) -> Option<Point<T>> {
                let (round, _) = rescale(self);
                (round * Infinity::new().left_contraction(round)).grade::<1>().to_point()
            }

            /// It is negative if the round is imaginary, and zero if it is a point of contact, as far as
            /// its digits tell. It is not finite if the round is flat or zero.
            #[must_use]
            pub fn radius_squared(self) -> T {
                let (round, _) = rescale(self);
                let (square, weight) = (-round.norm_squared(), Infinity::new().left_contraction(round).norm());
                let is_lost = square.magnitude() <= rounding::<T>() * norm_bound(round);
                (if is_lost { T::zero() } else { square }) / (weight * weight)
            }

            /// `None` if it is imaginary, flat or zero.
            #[must_use]
            pub fn radius(self) -> Option<T> {
                Some(self.radius_squared()).filter(|it| *it >= T::zero() && it.magnitude().is_finite()).map(T::sqrt)
            }

            /// Whether it has finite points. The intersection of two elements does if they cross or
            /// touch, and not if they miss or one holds the other.
            #[must_use]
            pub fn is_real(self) -> bool {
                self.radius_squared() >= T::zero()
            }
        }
    )*};
}
rounds!(PointPair, Circle, Sphere);

impl<T: Real> PointPair<T> {
    /// The points at `radius` before and after `center`, along a direction of any length.
    #[must_use]
    pub fn new(center: Point<T>, direction: [T; 3], radius: T) -> Self {
        Translation::new(center.coordinates())
            .transform(about_origin(radius) ^ euclidean(direction))
    }

    /// For `p ^ q`, they are p and then q, and for `sphere & line` the entry and then the exit.
    /// `None` if they are imaginary, or one is at infinity.
    #[must_use]
    pub fn points(self) -> Option<[Point<T>; 2]> {
        let step = euclidean(unit(self.line().direction())?) * self.radius()?;
        let center = Vector::from(self.center()?);
        Some([(center - step).to_point()?, (center + step).to_point()?])
    }

    /// The line through both.
    #[must_use]
    pub fn line(self) -> Line<T> {
        self ^ Infinity::new()
    }
}

impl<T: Real> Circle<T> {
    /// The normal has any length.
    #[must_use]
    pub fn new(center: Point<T>, normal: [T; 3], radius: T) -> Self {
        Translation::new(center.coordinates()).transform(about_origin(radius) ^ across(normal))
    }

    /// The normal of its plane.
    #[must_use]
    pub fn normal(self) -> [T; 3] {
        self.plane().normal()
    }

    /// The plane that it lies in.
    #[must_use]
    pub fn plane(self) -> Plane<T> {
        self ^ Infinity::new()
    }
}

impl<T: Real> Sphere<T> {
    /// From its centre and radius.
    #[must_use]
    pub fn new(center: Point<T>, radius: T) -> Self {
        Translation::new(center.coordinates()).transform(about_origin(radius) ^ -Trivector::e123())
    }
}
