// The flats of grade 1, which are lines in two dimensions and planes in more. And what lines have in every dimension.

trait Headed<T> {
    /// The direction of a line, or the normal of a hyperplane.
    fn heading(self) -> Direction<T>;
}

impl<T: Ring> Headed<T> for Hyperplane<T> {
    #[inline(always)]
    fn heading(self) -> Direction<T> {
        self.normal()
    }
}

impl<T: Ring> Line<T> {
    /// The line through `point` along `direction`.
    #[must_use]
    #[inline(always)]
    pub fn from_point_direction(point: Point<T>, direction: Direction<T>) -> Self {
        Self::project_from(point & direction)
    }

    /// For `p.join(q)` it is `q - p`. It has length 1 after `normalize`. In two dimensions, the normal points to its left.
    #[must_use]
    #[inline(always)]
    pub fn direction(self) -> Direction<T> {
        Wrench::from(self).force
    }
}

impl<T: Ring> Hyperplane<T> {
    /// The one through `point`, with the positive side that `normal` points to.
    #[must_use]
    #[inline(always)]
    pub fn from_point_normal(point: Point<T>, normal: Direction<T>) -> Self {
        Self { e0: -normal.dot(point - Point::origin()), ..euclidean(normal) }
    }

    /// The direction of its positive side. It has length 1 after `normalize`.
    #[must_use]
    #[inline(always)]
    pub fn normal(self) -> Direction<T> {
        direction_of(self)
    }
}

/// The distance, times the length of the normal.
#[inline(always)]
fn height<T: Ring>(flat: Hyperplane<T>, point: Point<T>) -> T {
    Scalar::project_from(flat & point).s
}

impl<T: RealOrLanes> Hyperplane<T> {
    /// The distance to `point`, which is negative behind the normal.
    #[must_use]
    #[inline(always)]
    pub fn signed_distance(self, point: Point<T>) -> T {
        height(self, point) / self.norm()
    }
}

impl<T: Real> Hyperplane<T> {
    /// Where the segment from `a` to `b` crosses it. `None` if both ends are on one side, by the sign of
    /// `self & end`, or if the normal is zero or anything is not finite.
    ///
    /// The point is always on the segment, however shallow the crossing. It is the same for `b` and `a`, and
    /// for `-self`, so clipping leaves no gaps. An end that lies on `self` is the result, and if both do, their middle is.
    ///
    /// In a fused function, take the `signed_distance` of each end, as `u` and `v`, and write `a.lerp(b, u / (u - v))`.
    #[must_use]
    pub fn intersect_segment(self, a: Point<T>, b: Point<T>) -> Option<Point<T>> {
        let has_normal = self.normal().to_array().iter().any(|it| it.magnitude() > 0.0);
        crossing(self, [a, b], height).filter(|_| has_normal)
    }
}

impl<T: Real> Reflection<T> {
    /// The reflection in `mirror`. `None` if its normal is zero or it is not finite.
    ///
    /// In a fused function, write `Reflection::new_unchecked(mirror.normalize())`, or `mirror.reflect(x)`.
    #[must_use]
    pub fn from_mirror(mirror: Hyperplane<T>) -> Option<Self> {
        Self::try_new(mirror.into())
    }
}
