// What only three dimensions have.

impl<T: RealOrLanes> Rotation<T> {
    /// A right-handed turn in radians. The axis has any length; if it is zero, the result is NaN.
    #[must_use]
    #[inline]
    pub fn from_axis_angle(axis: [T; N], angle: T) -> Self {
        let [sine, cosine] = sin_cos(half(angle));
        let [x, y, z] = coordinates_of(rescaled(euclidean(axis)).normalize() * -sine);
        Self::from_array_unchecked([cosine, x, y, z])
    }
}
