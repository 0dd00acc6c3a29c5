// Rotations in more than three dimensions, where a turn has a plane and no axis.

impl<T: RealOrLanes> Rotation<T> {
    /// A turn in the plane of two directions, from the first towards the second, in radians. NaN if they span no plane.
    #[must_use]
    #[inline]
    pub fn from_plane_angle(from: Direction<T>, towards: Direction<T>, angle: T) -> Self {
        turn_in_plane(euclidean(from), euclidean(towards), angle)
    }
}

fn least_turn<T: Real>(from: Direction<T>, to: Direction<T>) -> Option<Rotation<T>> {
    Some(turn(euclidean(from), euclidean(to)))
}

/// The product of the Givens rotations that make the matrix triangular.
fn rotation_of<T: Real>(mut rows: [[T; N]; N]) -> Option<Rotation<T>> {
    let mut total = Rotation::identity();
    for [i, j] in PLANES {
        let angle = clear_entry(&mut rows, [i, j]);
        total *= Rotation::from_plane_angle(axis(i), axis(j), angle);
    }
    finite(if total.s < T::zero() { -total } else { total }.renormalize())
}

fn rotation_nearest_to<T: Real>(rows: [[T; N]; N]) -> Option<Rotation<T>> {
    let (rows, values) = by_singular_values(rows);
    Rotation::from_rotation_matrix(rows).filter(|_| values[N - 1] > values[0] * noise())
}
