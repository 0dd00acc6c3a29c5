// The ways to make and read a rigid motion in every dimension.

impl<T: RealOrLanes> Translation<T> {
    /// The motion that adds `offset` to every point.
    #[must_use]
    #[inline(always)]
    pub fn new(offset: Direction<T>) -> Self {
        Self::from_array_unchecked((offset * from_f64::<T>(-0.5)).to_array())
    }

    /// What it adds to every point.
    #[must_use]
    #[inline(always)]
    pub fn offset(self) -> Direction<T> {
        Direction::from_array(self.to_array()) * from_f64::<T>(-2.0)
    }
}

impl<T: RealOrLanes> Motor<T> {
    /// The motion that adds `offset` to every point.
    #[must_use]
    #[inline(always)]
    pub fn from_translation(offset: Direction<T>) -> Self {
        Self::from(Translation::new(offset))
    }

    /// Turns about the origin, and then translates.
    #[doc(alias("from_parts"))]
    #[must_use]
    #[inline(always)]
    pub fn from_rotation_translation(rotation: Rotation<T>, offset: Direction<T>) -> Self {
        Translation::new(offset) * rotation
    }

    /// What it does to directions.
    #[must_use]
    #[inline(always)]
    pub fn rotation(self) -> Rotation<T> {
        Rotation::new_unchecked(Even::from(self))
    }

    /// How far it moves the origin.
    #[must_use]
    #[inline]
    pub fn translation(self) -> Direction<T> {
        Translation::new_unchecked(Even::from(self * self.rotation().reverse())).offset()
    }

    /// The motion in unit time at this angular velocity, while what is at the origin has the velocity `linear`.
    #[must_use]
    #[inline(always)]
    pub fn from_twist(angular: Angular<T>, linear: Direction<T>) -> Self {
        (Twist { angular, linear }).exp()
    }

    /// The inverse of [`Motor::from_twist`], with a turn of at most π.
    #[must_use]
    #[inline(always)]
    pub fn to_twist(self) -> (Angular<T>, Direction<T>) {
        let twist = Twist::from_motor(self);
        (twist.angular, twist.linear)
    }

    /// The pose after `time`, at velocities that are constant in the body's own frame. It does not drift.
    #[must_use]
    #[inline(always)]
    pub fn step(self, angular: Angular<T>, linear: Direction<T>, time: T) -> Self {
        (self * (Twist { angular, linear } * time).exp()).renormalize()
    }

    /// The rows of the homogeneous matrix, which acts on column vectors.
    #[doc(alias("Mat4", "to_mat4"))]
    #[must_use]
    #[inline]
    pub fn to_homogeneous(self) -> [[T; H]; H] {
        homogeneous(self.rotation().to_rotation_matrix(), self.translation())
    }
}

#[inline(always)]
fn homogeneous<T: Ring>(linear: [[T; N]; N], offset: Direction<T>) -> [[T; H]; H] {
    // Each entry is written once, in order. To fill in the blocks instead measures 1.6 times as slow in two dimensions.
    let (mut rows, offset) = ([[T::zero(); H]; H], offset.to_array());
    for i in 0..H {
        for j in 0..H {
            let entry = if i == j { T::one() } else { T::zero() };
            rows[i][j] = if i == N {
                entry
            } else if j == N {
                offset[i]
            } else {
                linear[i][j]
            };
        }
    }
    rows
}

/// The inverse of `homogeneous`, but for the last row.
#[inline]
fn blocks<T: Ring>(rows: [[T; H]; H]) -> ([[T; N]; N], Direction<T>) {
    (corner(rows), Direction::from_array(from_fn(|row| rows[row][N])))
}

#[inline]
fn is_affine<T: Real>(rows: [[T; H]; H]) -> bool {
    agree(&rows[N], &identity::<T, H>()[N])
}

impl<T: Real> Motor<T> {
    /// Takes rows. `None` unless they are a finite rigid motion: each entry but the offset must be
    /// right to 3E-4 in `f32`, and to 2E-6 in `f64`. For a matrix with fewer digits, use
    /// [`Self::from_homogeneous_nearest`].
    #[must_use]
    pub fn from_homogeneous(rows: [[T; H]; H]) -> Option<Self> {
        let (linear, offset) = blocks(rows);
        let rotation = Rotation::from_rotation_matrix(linear).filter(|_| is_affine(rows))?;
        finite(Self::from_rotation_translation(rotation, offset))
    }

    /// Takes rows, and gives the motion with their offset and with
    /// [`Rotation::from_rotation_matrix_nearest`] of the rest. `None` for a mirror, and for a
    /// matrix that is singular or not finite.
    ///
    /// The matrix is first divided by its last entry. The rest of the last row is dropped, so a
    /// matrix that is stored by columns must be transposed, or it loses its offset.
    #[must_use]
    pub fn from_homogeneous_nearest(rows: [[T; H]; H]) -> Option<Self> {
        let rows = rows.map(|row| row.map(|entry| entry / rows[N][N]));
        let (linear, offset) = blocks(rows);
        let rotation =
            Rotation::from_rotation_matrix_nearest(linear).filter(|_| all_finite(rows[N]))?;
        finite(Self::from_rotation_translation(rotation, offset))
    }

    /// A motion that takes `from` to `to`, which are two points, directions, lines or planes. `None`
    /// if either is zero or not finite.
    ///
    /// A point is translated, and a direction takes `Rotation::between`. A flat is turned in
    /// that way about its point nearest the origin, which then goes straight to the other
    /// flat. So parallel flats are only translated, opposite ones get a half turn, and no
    /// motion is far larger than its inputs.
    ///
    /// In a fused function, write `Motor::new_unchecked((to / from + 1).normalize())` for two normalized flats that are not opposite.
    #[must_use]
    pub fn between<X: Between<Self>>(from: X, to: X) -> Option<Self> {
        from.motion_to(to)
    }

    /// The weighted mean of many motions, as skinning needs. The weights need not sum to 1,
    /// and each motor takes the sign that is nearer to the first with a weight. `None` if
    /// they cancel.
    ///
    /// In a fused function, write `Motor::new_unchecked((a * u + b * v).normalize())` for motors of like sign.
    #[doc(alias("DLB", "nlerp"))]
    #[must_use]
    pub fn blend(weighted: impl IntoIterator<Item = (Self, T)>) -> Option<Self> {
        let mut total = 0.0;
        let weighted = weighted.into_iter().inspect(|(_, weight)| total += weight.magnitude());
        let sum: Even<T> = WeightedSum::of_stream(weighted)?.value();
        Self::try_new(sum)
            .filter(|_| (sum / T::from_f64(total)).norm().magnitude() > rounding::<T>())
    }
}
