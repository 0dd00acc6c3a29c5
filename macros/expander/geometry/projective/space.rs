// What only three dimensions have. There a twist is a multiple of its axis, or a sum of such lines.

/// The distance between two normalized lines, times the sine of their angle.
#[inline(always)]
fn volume_between<T: RealOrLanes>(a: Line<T>, b: Line<T>) -> T {
    abs(Scalar::project_from(a & b).s)
}

/// The plane through `line` that holds the common normal of two directions.
#[inline(always)]
fn facing<T: Ring>(line: Line<T>, [a, b]: [Direction<T>; 2]) -> Plane<T> {
    line.join(a.cross(b))
}

impl<T: RealOrLanes> Motor<T> {
    /// A right-handed turn about an axis through the origin, as [`Rotation::from_axis_angle`].
    #[must_use]
    #[inline(always)]
    pub fn from_axis_angle(axis: Direction<T>, angle: T) -> Self {
        Self::from(Rotation::from_axis_angle(axis, angle))
    }

    /// [`Rotation::to_axis_angle`] of its rotation.
    #[must_use]
    #[inline]
    pub fn to_axis_angle(self) -> (Direction<T>, T) {
        self.rotation().to_axis_angle()
    }

    /// Three turns about the origin, in the named order.
    #[must_use]
    pub fn from_euler(order: EulerOrder, angles: [T; 3]) -> Self {
        Self::from(Rotation::from_euler(order, angles))
    }

    /// [`Rotation::to_euler`] of its rotation.
    #[must_use]
    pub fn to_euler(self, order: EulerOrder) -> [T; 3] {
        self.rotation().to_euler(order)
    }

    /// `[x, y, z, w]` of its rotation.
    #[must_use]
    #[inline(always)]
    pub fn to_quaternion(self) -> [T; 4] {
        self.rotation().to_quaternion()
    }

    /// A right-handed turn about any line, with a shift along it. NaN if the line has no direction.
    #[must_use]
    #[inline]
    pub fn from_screw(axis: Line<T>, angle: T, distance: T) -> Self {
        let axis = rescaled(axis).normalize();
        let axis = chosen(Finite::is_finite(axis), axis, axis * undefined(angle));
        Self::from_twist(
            axis.direction() * angle,
            axis.moment() * angle + axis.direction() * distance,
        )
    }

    /// A unit line, an angle from 0 to π about it, and a distance along it. A translation has the line
    /// through the origin along it, and the identity the x axis.
    #[must_use]
    #[inline]
    pub fn to_screw(self) -> (Line<T>, T, T) {
        let (angular, linear) = self.to_twist();
        let (mut along, mut moment) = (unit(angular), Direction::zero());
        let turns = equal(along.x, along.x);
        if somewhere(turns) {
            moment = chosen(turns, along.cross(linear).cross(along) / angular.dot(along), moment);
        }
        if somewhere(!turns) {
            along = chosen(turns, along, Directed::normalize_or(linear, Direction::unit_x()));
        }
        (
            AsFlat::flat(Wrench { torque: moment, force: along }),
            angular.dot(along),
            linear.dot(along),
        )
    }
}

impl<T: Real> Motor<T> {
    /// Takes `[x, y, z, w]`, and normalizes it. `None` if it is zero or not finite.
    ///
    /// In a fused function, write `Rotation::from_array_unchecked([w, -x, -y, -z]).renormalize()`.
    #[must_use]
    pub fn from_quaternion(quaternion: [T; 4]) -> Option<Self> {
        Rotation::from_quaternion(quaternion).map(Self::from)
    }

    /// The right-handed view from `eye`, as in glam and nalgebra: it takes `eye` to the origin, `target`
    /// onto the negative z axis, and `up` towards y. Its inverse is the camera's pose.
    ///
    /// `None` if `eye` is `target`, or `up` is along the line of sight.
    #[doc(alias("look_at_rh", "look_at_mat4"))]
    #[must_use]
    pub fn look_at(eye: Point<T>, target: Point<T>, up: Direction<T>) -> Option<Self> {
        let back = (eye - target).try_normalize()?;
        let right = Some(up.try_normalize()?.cross(back)).filter(|it| it.length() > noise())?;
        // A second product mends the right angle that a short `right` has lost.
        let up = back.cross(right).try_normalize()?;
        let axes = [up.cross(back), up, back].map(Direction::to_array);
        let pose = Rotation::from_rotation_matrix(transpose(axes))?;
        Some(pose.reverse() * Translation::new(Point::origin() - eye))
    }
}
