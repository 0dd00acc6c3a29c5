// Directions and rotations in two dimensions.

impl<T: Ring> Direction<T> {
    /// The signed area that the two span: positive if `other` is to the left.
    #[doc(alias("perp_dot"))]
    #[must_use]
    #[inline(always)]
    pub fn cross(self, other: Self) -> T {
        Bivector::project_from(euclidean(self) ^ euclidean(other)).e12
    }
}

impl<T: RealOrLanes> InPlane<T> for Direction<T> {
    #[inline(always)]
    fn from_angle(angle: T) -> Self {
        let [sine, cosine] = sin_cos(angle);
        Self::new(cosine, sine)
    }

    #[inline]
    fn signed_angle(self, other: Self) -> T {
        let (from, to) = (unit(self), unit(other));
        atan2(from.cross(to), from.dot(to))
    }

    #[inline(always)]
    fn perp(self) -> Self {
        Self::new(-self.y, self.x)
    }
}

impl<T: RealOrLanes> Rotation<T> {
    /// A turn from x towards y, in radians.
    #[must_use]
    #[inline(always)]
    pub fn from_angle(angle: T) -> Self {
        let [sine, cosine] = sin_cos(half(angle));
        Self::from_array_unchecked([cosine, -sine])
    }

    /// The angle of the turn, from -π to π.
    #[must_use]
    #[inline(always)]
    pub fn angle(self) -> T {
        let image = self.transform(Direction::unit_x());
        atan2(image.y, image.x)
    }
}

fn least_turn<T: Real>(from: Direction<T>, to: Direction<T>) -> Option<Rotation<T>> {
    Some(Rotation::from_angle(from.cross(to).atan2(from.dot(to))))
}

fn rotation_of<T: Real>(rows: [[T; N]; N]) -> Option<Rotation<T>> {
    Some(Rotation::from_angle(rows[1][0].atan2(rows[0][0])))
}

fn rotation_nearest_to<T: Real>(rows: [[T; N]; N]) -> Option<Rotation<T>> {
    let [cosine, sine] = in_plane(rows)?;
    Some(Rotation::from_angle(sine.atan2(cosine)))
}
