// What rotations have in every dimension. In an algebra without points, `Rotation` stands for its `Rotor`.

impl<T: Ring> Rotation<T> {
    /// The rows of the matrix that does the same to column vectors.
    #[must_use]
    #[inline]
    pub fn to_rotation_matrix(self) -> [[T; N]; N] {
        let mut columns = [[T::zero(); N]; N];
        for k in 0..N {
            columns[k] = self.transform(axis::<T>(k)).to_array();
        }
        transposed(columns)
    }
}

#[inline(always)]
fn transposed<T: Ring, const K: usize>(rows: [[T; K]; K]) -> [[T; K]; K] {
    let mut columns = rows;
    for i in 0..rows.len() {
        for j in 0..rows.len() {
            columns[j][i] = rows[i][j];
        }
    }
    columns
}

impl<T: Real> Rotation<T> {
    /// Takes rows. `None` unless each entry is that of a rotation, to 3E-4 in `f32` and to 2E-6
    /// in `f64`. For a matrix with fewer digits, use [`Self::from_rotation_matrix_nearest`].
    #[doc(alias("from_mat3"))]
    #[must_use]
    pub fn from_rotation_matrix(rows: [[T; N]; N]) -> Option<Self> {
        let agrees = |it: &Self| agree(it.to_rotation_matrix().as_flattened(), rows.as_flattened());
        rotation_of(rows).filter(agrees)
    }

    /// Takes rows, and gives the rotation whose matrix is nearest to them, by the sum of the
    /// squared differences. So it removes rounding, drift, scale and shear. `None` for a mirror,
    /// and for a matrix that is singular or not finite.
    #[must_use]
    pub fn from_rotation_matrix_nearest(rows: [[T; N]; N]) -> Option<Self> {
        rotation_nearest_to(rows)
    }

    /// The least turn that points `from` along `to`. `None` if either is zero or not finite. If they are opposite,
    /// it is a half turn in some plane that holds them.
    ///
    /// In a fused function, turn a direction with `from.rotate_towards(to, angle)`.
    #[doc(alias("from_rotation_arc", "rotation_between"))]
    #[must_use]
    pub fn between(from: Direction<T>, to: Direction<T>) -> Option<Self> {
        least_turn(from.try_normalize()?, to.try_normalize()?)
    }
}

impl<T: RealOrLanes> Turning<T> for Rotation<T> {
    #[inline]
    fn angle_between(self, other: Self) -> T {
        let half = (self.reverse() * other).log().norm();
        half + half
    }

    #[inline]
    fn rotate_towards(self, target: Self, step: T) -> Self {
        let angle = Turning::angle_between(self, target);
        let share = clamp(step, min(angle - from_f64::<T>(PI), T::zero()), angle) / angle;
        chosen(at_most(angle, max(step, T::zero())), target, self.slerp(target, share))
    }
}
