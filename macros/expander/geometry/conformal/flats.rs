// Lines and hyperplanes. In two dimensions they are the same.

impl<T: RealOrLanes> Line<T> {
    /// The line through `point` along `direction`.
    #[must_use]
    #[inline]
    pub fn from_point_direction(point: Point<T>, direction: [T; N]) -> Self {
        Self::project_from(point ^ euclidean(direction) ^ Infinity::new())
    }

    /// For the line through p and then q, it is q - p.
    #[must_use]
    #[inline(always)]
    pub fn direction(self) -> [T; N] {
        leading(self.to_array())
    }
}

#[inline(always)]
fn leading<T: Ring, const K: usize>(fields: [T; K]) -> [T; N] {
    let mut first = [T::zero(); N];
    for k in 0..N {
        first[k] = fields[k];
    }
    first
}

impl<T: Real> Line<T> {
    /// The distance to `point`. `None` if the line has no direction.
    ///
    /// In a fused function, write `(point ^ line).norm() / line.norm()`.
    #[must_use]
    #[inline]
    pub fn distance(self, point: Point<T>) -> Option<T> {
        Some(rescaled(self).nearest(point)?.distance(point))
    }
}

impl<T: RealOrLanes> Hyperplane<T> {
    /// The one through `point` with this normal.
    #[must_use]
    #[inline]
    pub fn from_point_normal(point: Point<T>, normal: [T; N]) -> Self {
        Self::project_from(point ^ across(normal) ^ Infinity::new())
    }

    /// For the plane through three points, it follows them by the right hand. That of a line in two dimensions points to its left.
    #[must_use]
    #[inline(always)]
    pub fn normal(self) -> [T; N] {
        leading(equation(self))
    }
}

impl<T: Real> Hyperplane<T> {
    /// The distance to `point`, which is negative behind the normal. `None` if there is no normal.
    ///
    /// In a fused function, write `(point ^ flat).norm() / flat.norm()` for its size.
    #[must_use]
    pub fn signed_distance(self, point: Point<T>) -> Option<T> {
        let flat = Self::project_from(self.try_normalize()?);
        Some(
            euclidean(flat.normal()).scalar_product(euclidean(point.coordinates()))
                - equation(flat)[N],
        )
    }
}
