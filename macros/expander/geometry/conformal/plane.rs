// What only two dimensions have.

/// The normal, and then its dot product with the line's points.
#[inline(always)]
fn equation<T: Ring>(line: Line<T>) -> [T; H] {
    [-line.eo2i, line.eo1i, -line.e12i]
}

impl<T: RealOrLanes> Rotation<T> {
    /// A turn from x towards y, in radians.
    #[must_use]
    #[inline]
    pub fn from_angle(angle: T) -> Self {
        let [sine, cosine] = sin_cos(half(angle));
        Self::from_array_unchecked([cosine, -sine])
    }
}
