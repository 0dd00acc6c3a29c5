// The least and the largest round: point pairs, and hyperspheres, which in two dimensions are circles.

trait Squared<T> {
    /// The square of the radius, and what rounding may have changed it by.
    fn square_and_rounding(self) -> (T, T);
}

trait Headed<T> {
    /// The direction that says how a round is turned.
    fn heading(self) -> [T; N];
}

/// With a blade of space, it spans the round of that radius about the origin.
#[inline(always)]
fn about_origin<T: RealOrLanes>(radius: T) -> Point<T> {
    Point { ei: half(radius * radius), ..point_at([T::zero(); N]) }
}

impl<T: RealOrLanes> PointPair<T> {
    /// The points at `radius` before and after `center`, along a direction of any length.
    #[must_use]
    #[inline]
    pub fn new(center: Point<T>, direction: [T; N], radius: T) -> Self {
        let pair = about_origin(radius) ^ euclidean(direction);
        Self::project_from(Translation::new(center.coordinates()).transform(pair))
    }

    /// The line through both.
    #[must_use]
    #[inline]
    pub fn line(self) -> Line<T> {
        Line::project_from(self ^ Infinity::new())
    }
}

impl<T: Real> PointPair<T> {
    /// For `p ^ q`, they are p and then q, and for `sphere & line` the entry and then the exit.
    /// `None` if they are imaginary, or one is at infinity.
    ///
    /// In a fused function, go `radius_squared().sqrt()` from the centre, along and against `line().direction()`.
    #[must_use]
    pub fn points(self) -> Option<[Point<T>; 2]> {
        let step = euclidean(Headed::heading(self)).try_normalize()? * self.radius()?;
        let center = Vector::from(self.center()?);
        Some([(center - step).to_point()?, (center + step).to_point()?])
    }
}

impl<T: RealOrLanes> Headed<T> for PointPair<T> {
    fn heading(self) -> [T; N] {
        self.line().direction()
    }
}

impl<T: RealOrLanes> Hypersphere<T> {
    /// From its centre and radius.
    #[must_use]
    #[inline]
    pub fn new(center: Point<T>, radius: T) -> Self {
        let sphere = about_origin(radius) ^ space::<T>();
        Self::project_from(Translation::new(center.coordinates()).transform(sphere))
    }
}

impl<T: Real> Hypersphere<T> {
    /// The distance to `point`, which is negative inside. `None` if it is imaginary, flat or zero.
    ///
    /// In a fused function, take `radius_squared().sqrt()` from the distance to the centre.
    #[must_use]
    pub fn signed_distance(self, point: Point<T>) -> Option<T> {
        Some(self.center()?.distance(point) - self.radius()?)
    }
}

impl<T: Ring> Headed<T> for Hypersphere<T> {
    fn heading(self) -> [T; N] {
        coordinates_of(Vector::e1())
    }
}

impl<T: Real> Rotor<T> {
    /// The motion that takes one point pair, sphere, or round of a plane onto another of its kind. It scales about the centre, turns
    /// the direction or the normal by the least angle, and shifts to the other centre.
    ///
    /// `None` if either is flat or zero, or if their squared radii have different signs.
    #[must_use]
    pub fn between<X: Between<Self>>(from: X, to: X) -> Option<Self> {
        from.motion_to(to)
    }
}
