//! Lines and planes in space.

use super::{Direction, Line, Plane, Point};
use crate::geometry::verbs::{Angle, Distance};
use crate::geometry::{abs, rounding};
use crate::{Real, Ring};

impl<T> Plane<T> {
    /// The plane ax + by + cz + d = 0.
    #[must_use]
    #[inline]
    pub const fn new(a: T, b: T, c: T, d: T) -> Self {
        Self { e1: a, e2: b, e3: c, e0: d }
    }
}

impl<T: Ring> Line<T> {
    /// The line through `point` along `direction`.
    #[must_use]
    #[inline]
    pub fn from_point_direction(point: Point<T>, direction: Direction<T>) -> Self {
        point & direction
    }

    /// For `p.join(q)` it is `q - p`. It has length 1 after `normalize`.
    #[must_use]
    #[inline]
    pub fn direction(self) -> Direction<T> {
        Direction::new(self.e23, self.e31, self.e12)
    }

    /// The cross product of any of its points with its direction.
    #[must_use]
    #[inline]
    pub fn moment(self) -> Direction<T> {
        Direction::new(self.e01, self.e02, self.e03)
    }

    #[inline]
    pub(super) fn from_parts(direction: Direction<T>, moment: Direction<T>) -> Self {
        Self::from_array([direction.x, direction.y, direction.z, moment.x, moment.y, moment.z])
    }
}

impl<T: Real> Distance<Self, T> for Line<T> {
    fn distance_to(self, other: Self) -> T {
        let (a, b) = (self.normalize(), other.normalize());
        let sine = a.direction().cross(b.direction()).length();
        if sine.magnitude() <= rounding::<T>() {
            return Point::origin().project_onto(a).distance(b);
        }
        abs((a & b).s) / sine
    }
}

impl<T: Real> Angle<Plane<T>, T> for Line<T> {
    fn angle_to(self, plane: Plane<T>) -> T {
        let Some((along, normal)) = self.direction().to_unit().zip(plane.normal().to_unit()) else {
            return crate::geometry::undefined();
        };
        along.dot(normal).atan2(along.cross(normal).length())
    }
}

impl<T: Real> Angle<Line<T>, T> for Plane<T> {
    fn angle_to(self, line: Line<T>) -> T {
        line.angle(self)
    }
}
