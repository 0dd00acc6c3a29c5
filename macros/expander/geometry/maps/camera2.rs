// The usual camera of two dimensions.

impl<T: RealOrLanes> Projective<T> {
    /// A camera at the origin that looks along x, and sees this angle in radians. The x of an image runs from -1 on the left to 1 on the
    /// right, and its y is the depth. The other arguments are those of [`Self::perspective_off_center`].
    ///
    /// It is NaN unless the angle is between 0 and π.
    #[must_use]
    #[inline]
    pub fn perspective(field_of_view: T, near: T, far: T, depths: [T; 2]) -> Self {
        let right = near * half_width(field_of_view);
        Self::perspective_off_center([[-right, right]], near, far, depths)
    }
}
