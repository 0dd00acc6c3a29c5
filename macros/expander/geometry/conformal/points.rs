// Points, and the motions that are made from their coordinates.

#[inline(always)]
fn point_at<T: RealOrLanes>(coordinates: [T; N]) -> Point<T> {
    let vector = euclidean(coordinates);
    Point::project_from(Vector { ei: half(vector.norm_squared()), ..vector })
}

#[inline(always)]
fn offset<T: RealOrLanes>(from: Point<T>, to: Point<T>) -> Vector<T> {
    euclidean(to.coordinates()) - euclidean(from.coordinates())
}

impl<T> Infinity<T> {
    /// The one value.
    #[must_use]
    #[inline(always)]
    pub const fn new() -> Self
    where
        T: Copy,
    {
        Self::from_array([])
    }
}

impl<T: RealOrLanes> Point<T> {
    /// Its position, without `ei`.
    #[must_use]
    #[inline(always)]
    pub fn coordinates(self) -> [T; N] {
        coordinates_of(Vector::from(self))
    }

    /// The distance between them.
    #[must_use]
    #[inline(always)]
    pub fn distance(self, other: Self) -> T {
        offset(other, self).norm()
    }
}

impl<T: Real> Vector<T> {
    /// The point that this is a multiple of, as after a dilation, or else the centre of the sphere that
    /// it is dual to. `None` if that is at infinity.
    ///
    /// In a fused function, divide by the weight: `x / x.eo` is a `Point`.
    #[must_use]
    #[inline]
    pub fn to_point(self) -> Option<Point<T>> {
        finite(point_at(coordinates_of(self / self.eo)))
    }
}

impl<T: Real> FlatPoint<T> {
    /// The finite point. `None` if there is none, as where a line is parallel to a plane.
    ///
    /// In a fused function, give `Point::new` its fields, each divided by `eoi`.
    #[must_use]
    pub fn to_point(self) -> Option<Point<T>> {
        Vector { eo: self.eoi, ..euclidean(from_fn(|k| self.to_array()[k])) }.to_point()
    }
}

impl<T: RealOrLanes> Translation<T> {
    /// The motion that adds `offset` to every point.
    #[must_use]
    #[inline(always)]
    pub fn new(mut offset: [T; N]) -> Self {
        for k in 0..N {
            offset[k] = -half(offset[k]);
        }
        Self::from_array_unchecked(offset)
    }
}

impl<T: RealOrLanes> Dilation<T> {
    /// Multiplies every distance from the origin by `factor`. NaN unless that is positive.
    #[must_use]
    #[inline]
    pub fn new(factor: T) -> Self {
        let root = choose(less(T::zero(), factor), sqrt(factor), undefined(factor));
        Self::from_array_unchecked([
            half((factor + T::one()) / root),
            half((factor - T::one()) / root),
        ])
    }

    /// The same about any point.
    #[must_use]
    #[inline]
    pub fn about(center: Point<T>, factor: T) -> Rotor<T> {
        let there = Translation::new(center.coordinates());
        Rotor::new_unchecked(Even::project_from(there * Self::new(factor) * there.reverse()))
    }
}

impl<T: RealOrLanes> LocalOrigin<T> {
    /// From its coordinates in the world.
    #[must_use]
    #[inline]
    pub const fn new(coordinates: [T; N]) -> Self {
        Self(coordinates)
    }

    /// The point that has these coordinates in the world.
    #[must_use]
    #[inline]
    pub fn point(self, coordinates: [T; N]) -> Point<T> {
        point_at(from_fn(|axis| coordinates[axis] - self.0[axis]))
    }

    /// The coordinates in the world of a point about this origin.
    #[must_use]
    #[inline]
    pub fn coordinates(self, point: Point<T>) -> [T; N] {
        from_fn(|axis| point.coordinates()[axis] + self.0[axis])
    }
}
