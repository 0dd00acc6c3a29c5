// Lines and planes, where they differ: in three dimensions and more.

/// The numbers of a twist are the fields of a bivector, in their order.
#[inline(always)]
fn bivector<T: Ring>(numbers: [T; TWIST]) -> Bivector<T> {
    Bivector::from_array(numbers)
}

#[inline(always)]
fn numbers<T: Ring>(bivector: Bivector<T>) -> [T; TWIST] {
    bivector.to_array()
}

impl<T: Ring> Headed<T> for Line<T> {
    #[inline(always)]
    fn heading(self) -> Direction<T> {
        self.direction()
    }
}

impl<T: Ring> Line<T> {
    /// The outer product of any of its points with its direction, which in three dimensions is their cross product.
    #[must_use]
    #[inline(always)]
    pub fn moment(self) -> Angular<T> {
        Wrench::from(self).torque
    }
}

impl<T: RealOrLanes> Reflect<Self> for Plane<T> {
    #[inline(always)]
    fn reflected(self, mirror: Self) -> Self {
        mirror.transform(self)
    }
}

impl<T: RealOrLanes> Reflect<Reflection<T>> for Plane<T> {
    #[inline(always)]
    fn reflected(self, mirror: Reflection<T>) -> Self {
        mirror.transform(self)
    }
}

impl<T: RealOrLanes> Distance<Self, T> for Line<T> {
    #[inline]
    fn distance_to(self, other: Self) -> T {
        let (a, b) = (Self::project_from(self.normalize()), Self::project_from(other.normalize()));
        let sine = (euclidean(a.direction()) ^ euclidean(b.direction())).norm();
        let mut distance = volume_between(a, b) / sine;
        // Nearly parallel lines come closest far away, where rounding has decided.
        let is_parallel = at_most(sine, sqrt(epsilon::<T>()));
        if somewhere(is_parallel) {
            distance = choose(is_parallel, Point::origin().project_onto(a).distance(b), distance);
        }
        distance
    }
}

impl<T: RealOrLanes> Angle<Plane<T>, T> for Line<T> {
    #[inline]
    fn angle_to(self, plane: Plane<T>) -> T {
        let (along, normal) = (unit(self.direction()), unit(plane.normal()));
        atan2(along.dot(normal), (euclidean(along) ^ euclidean(normal)).norm())
    }
}

impl<T: RealOrLanes> Angle<Line<T>, T> for Plane<T> {
    #[inline(always)]
    fn angle_to(self, line: Line<T>) -> T {
        line.angle(self)
    }
}

impl<T: Real> Line<T> {
    /// Its point that is nearest to `other`, which is where they cross if they do. `None` if they are parallel.
    ///
    /// In a fused function, `meet` it with the plane through `other` whose normal is `self.direction().reject_from(other.direction())`.
    #[must_use]
    pub fn nearest_to(self, other: Self) -> Option<Point<T>> {
        let (a, b) = (self.direction().try_normalize()?, other.direction().try_normalize()?);
        let is_parallel = (euclidean(a) ^ euclidean(b)).norm() <= epsilon::<T>().sqrt();
        let crossing = Weighted::project_from(self.meet(facing(other, [a, b])));
        crossing.to_point().filter(|_| !is_parallel)
    }
}
