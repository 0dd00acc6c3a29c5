// Where a plane cuts a sphere, as `Rim`: a circle in three dimensions. And the fields of a plane.

/// The normal, and then its dot product with the plane's points.
#[inline(always)]
fn equation<T: Ring>(plane: Plane<T>) -> [T; H] {
    plane.to_array()
}

impl<T: RealOrLanes> Rim<T> {
    /// The normal has any length.
    #[must_use]
    #[inline]
    pub fn new(center: Point<T>, normal: [T; N], radius: T) -> Self {
        let rim = about_origin(radius) ^ across(normal);
        Self::project_from(Translation::new(center.coordinates()).transform(rim))
    }

    /// The normal of its plane.
    #[must_use]
    #[inline]
    pub fn normal(self) -> [T; N] {
        self.plane().normal()
    }

    /// The plane that it lies in.
    #[must_use]
    #[inline]
    pub fn plane(self) -> Plane<T> {
        Plane::project_from(self ^ Infinity::new())
    }
}

impl<T: Real> Rim<T> {
    /// The distance from its rim to `point`. `None` if it is imaginary, flat or zero.
    #[must_use]
    pub fn distance(self, point: Point<T>) -> Option<T> {
        let (offset, normal) =
            (offset(self.center()?, point), euclidean(self.normal()).try_normalize()?);
        let (up, outwards) =
            (offset.scalar_product(normal), (offset ^ normal).norm() - self.radius()?);
        Some((up * up + outwards * outwards).sqrt())
    }
}

impl<T: RealOrLanes> Headed<T> for Rim<T> {
    fn heading(self) -> [T; N] {
        self.normal()
    }
}
