// What only two dimensions have. There a twist is a multiple of the point that it turns about.

/// The bivector that has the fields of a motor in the order of a twist.
#[inline(always)]
fn bivector<T: Ring>(numbers: [T; TWIST]) -> Bivector<T> {
    Bivector { e12: numbers[0], e01: numbers[1], e20: -numbers[2] }
}

#[inline(always)]
fn numbers<T: Ring>(bivector: Bivector<T>) -> [T; TWIST] {
    [bivector.e12, bivector.e01, -bivector.e20]
}

impl<T: RealOrLanes> Motor<T> {
    /// A turn about the origin, from x towards y, in radians.
    #[must_use]
    #[inline(always)]
    pub fn from_angle(angle: T) -> Self {
        Self::from(Rotation::from_angle(angle))
    }

    /// The same about any point.
    #[must_use]
    #[inline(always)]
    pub fn from_center_angle(center: Point<T>, angle: T) -> Self {
        (center * (angle * from_f64::<T>(-0.5))).exp()
    }

    /// The angle of its turn, from -π to π.
    #[must_use]
    #[inline(always)]
    pub fn angle(self) -> T {
        self.rotation().angle()
    }
}

impl<T: Real> Motor<T> {
    /// The view from `eye`: it takes `eye` to the origin, and `target` onto the positive x axis. `None`
    /// if they coincide.
    ///
    /// In a fused function, write `Motor::from_angle((target - eye).signed_angle(Direction::X)) * Translation::new(Point::ORIGIN - eye)`.
    #[must_use]
    pub fn look_at(eye: Point<T>, target: Point<T>) -> Option<Self> {
        Some(
            Rotation::between(target - eye, Direction::unit_x())?
                * Translation::new(Point::origin() - eye),
        )
    }
}
