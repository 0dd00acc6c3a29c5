// The traits through which users write code once for every dimension. Each calls the method of its name.

impl<T: RealOrLanes> RigidMotion<T> for Motor<T> {
    type Point = Point<T>;
    type Direction = Direction<T>;
    type Twist = Twist<T>;
    type Wrench = Wrench<T>;
    type Inertia = Inertia<T>;

    #[inline(always)]
    fn identity() -> Self {
        Self::identity()
    }

    #[inline(always)]
    fn inverse(self) -> Self {
        self.inverse()
    }

    #[inline(always)]
    fn renormalize(self) -> Self {
        self.renormalize()
    }

    #[inline(always)]
    fn slerp(self, end: Self, t: T) -> Self {
        self.slerp(end, t)
    }

    #[inline(always)]
    fn translation(self) -> Direction<T> {
        self.translation()
    }

    #[inline(always)]
    fn from_translation(offset: Direction<T>) -> Self {
        Self::from_translation(offset)
    }

    #[inline(always)]
    fn wrench(point: Point<T>, force: Direction<T>) -> Wrench<T> {
        force_at(point, force)
    }
}

impl<T: RealOrLanes> Euclidean<T> for Direction<T> {
    #[inline(always)]
    fn dot(self, other: Self) -> T {
        self.dot(other)
    }

    #[inline(always)]
    fn length(self) -> T {
        self.length()
    }
}

impl<T: RealOrLanes> Velocity<T, Motor<T>> for Twist<T> {
    #[inline(always)]
    fn exp(self) -> Motor<T> {
        self.exp()
    }

    #[inline(always)]
    fn from_motor(motor: Motor<T>) -> Self {
        Self::from_motor(motor)
    }

    #[inline(always)]
    fn velocity_at(self, point: Point<T>) -> Direction<T> {
        Direction::project_from(point.commutator(AsFlat::flat(self)))
    }

    #[inline(always)]
    fn power(self, wrench: Wrench<T>) -> T {
        wrench.power(self)
    }
}

impl<T: Ring, X: Carried<T>> Bracket<X> for Twist<T> {
    #[inline(always)]
    fn bracket(self, other: X) -> X {
        self.bracket(other)
    }
}

impl<T: RealOrLanes> MassProperties<T, Motor<T>> for Inertia<T> {
    fn from_points(masses: impl IntoIterator<Item = (Point<T>, T)>) -> Self {
        Self::from_points(masses)
    }

    #[inline(always)]
    fn mass(self) -> T {
        self.mass()
    }

    #[inline(always)]
    fn center_of_mass(self) -> Point<T> {
        self.center_of_mass()
    }

    #[inline(always)]
    fn solve(self, momentum: Wrench<T>) -> Twist<T> {
        self.solve(momentum)
    }
}
