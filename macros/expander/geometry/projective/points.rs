// Points and directions. A point is the dual of e0 + x e1 + y e2 + ..., so a direction is the dual of a Euclidean vector.

/// The mirror through the origin that has this normal. Unlike a direction, it has a norm.
#[inline(always)]
fn euclidean<T: Ring>(direction: Direction<T>) -> Vector<T> {
    Vector::project_from(direction.undual())
}

#[inline(always)]
fn direction_of<T: Ring>(vector: Vector<T>) -> Direction<T> {
    Direction::project_from(vector.dual())
}

/// `x` with every distance from the origin multiplied by `scale`. To multiply `e0` by a number keeps all products.
#[inline(always)]
fn scaled<T: Ring, X: Element<Coefficient = T>>(x: X, scale: T) -> X {
    let mut fields = x.store();
    for k in 0..fields.as_ref().len() {
        if is_ideal(x, k) {
            fields.as_mut()[k] = fields.as_ref()[k] * scale;
        }
    }
    like(x, fields)
}

/// The outer product of two flats, without a finite part that is only their rounding errors.
#[inline(always)]
fn unless_parallel<T: RealOrLanes, X: Element<Coefficient = T>>(meet: X, a: T, b: T) -> X {
    // Flats that were joined from points are off by more than one rounding.
    let (mut fields, bound) = (meet.store(), noise::<T>() * from_f64::<T>(8.0) * a * b);
    let is_within = at_most(weight(meet), bound);
    if somewhere(is_within) {
        // A meet of finite flats that has only overflowed stays as it is.
        let is_parallel = less(weight(meet), bound) | is_within & !all_finite([a, b]);
        for k in 0..fields.as_ref().len() {
            if !is_ideal(meet, k) {
                let field = fields.as_ref()[k];
                fields.as_mut()[k] = choose(is_parallel, flushed(field), field);
            }
        }
    }
    like(meet, fields)
}

impl<T: Ring> Point<T> {
    /// The point whose coordinates are zero.
    #[must_use]
    #[inline(always)]
    pub fn origin() -> Self {
        Self::from_array([T::zero(); N])
    }

    /// The point that is `t` of the way to `end`.
    #[must_use]
    #[inline(always)]
    pub fn lerp(self, end: Self, t: T) -> Self {
        self + (end - self) * t
    }
}

impl<T: RealOrLanes> Direction<T> {
    /// The length.
    #[doc(alias("norm", "magnitude"))]
    #[must_use]
    #[inline(always)]
    pub fn length(self) -> T {
        euclidean(self).norm()
    }

    /// The square of the length. `norm_squared` is that of the algebra, which is 0.
    #[must_use]
    #[inline(always)]
    pub fn length_squared(self) -> T {
        self.dot(self)
    }

    /// What is `t` of the way to `end`.
    #[must_use]
    #[inline(always)]
    pub fn lerp(self, end: Self, t: T) -> Self {
        self + (end - self) * t
    }

    /// The same direction with length 1. Not finite if it is zero.
    #[must_use]
    #[inline(always)]
    pub fn normalize(self) -> Self {
        direction_of(euclidean(self).normalize())
    }
}

impl<T: Real> Direction<T> {
    /// The same direction with length 1, from any scale. `None` if it is zero or not finite.
    ///
    /// In a fused function, write `normalize_or(fallback)` or `normalize_or_zero()`.
    #[must_use]
    #[inline]
    pub fn try_normalize(self) -> Option<Self> {
        euclidean(self).try_normalize().map(direction_of)
    }
}

#[inline(always)]
fn weight_of<T: Ring>(point: Weighted<T>) -> T {
    point.to_array()[N]
}

impl<T: Real> Weighted<T> {
    /// The point that this is a multiple of. `None` if it is at infinity, as the meet of
    /// parallel flats is, or zero, as that of coincident ones is.
    ///
    /// In a fused function, divide by the weight, which is the last field: `x / x.e123` is a `Point` in three dimensions.
    #[must_use]
    #[inline]
    pub fn to_point(self) -> Option<Point<T>> {
        let weight = weight_of(self);
        finite(Point::project_from(self / weight)).filter(|_| weight.magnitude().is_finite())
    }
}

impl<T: RealOrLanes> Project<Self> for Direction<T> {
    #[inline(always)]
    fn projected(self, target: Self) -> Self {
        target * (self.dot(target) / target.length_squared())
    }
}

impl<T: RealOrLanes> Distance<Self, T> for Point<T> {
    #[inline(always)]
    fn distance_to(self, other: Self) -> T {
        (other - self).length()
    }
}

impl<T: RealOrLanes> Angle<Self, T> for Direction<T> {
    #[inline(always)]
    fn angle_to(self, other: Self) -> T {
        Turning::angle_between(self, other)
    }
}

impl<T: Real> Between<Motor<T>> for Point<T> {
    fn motion_to(self, target: Self) -> Option<Motor<T>> {
        finite(Motor::from_translation(target - self))
    }
}

impl<T: Real> Between<Motor<T>> for Direction<T> {
    fn motion_to(self, target: Self) -> Option<Motor<T>> {
        Rotation::between(self, target).map(Motor::from)
    }
}
