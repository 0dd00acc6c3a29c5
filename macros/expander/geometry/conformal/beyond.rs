// In more than three dimensions, a turn has a plane and no axis.

impl<T: RealOrLanes> Rotation<T> {
    /// A turn in the plane of two directions, from the first towards the second, in radians. NaN if they span no plane.
    #[must_use]
    #[inline]
    pub fn from_plane_angle(from: [T; N], towards: [T; N], angle: T) -> Self {
        turn_in_plane(euclidean(from), euclidean(towards), angle)
    }
}
