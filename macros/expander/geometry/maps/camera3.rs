// The usual camera of three dimensions.

impl<T: RealOrLanes> Projective<T> {
    /// A right-handed camera at the origin that looks along -z, and sees this angle in radians from bottom to top. `aspect` is the
    /// width over the height. The other arguments are those of [`Self::perspective_off_center`].
    ///
    /// It is NaN unless the angle is between 0 and π.
    #[doc(alias("perspective_rh", "perspective_infinite_reverse_rh"))]
    #[must_use]
    #[inline]
    pub fn perspective(field_of_view: T, aspect: T, near: T, far: T, depths: [T; 2]) -> Self {
        let top = near * half_width(field_of_view);
        Self::perspective_off_center(
            [[-top * aspect, top * aspect], [-top, top]],
            near,
            far,
            depths,
        )
    }
}
