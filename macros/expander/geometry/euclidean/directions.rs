// Lengths and angles of directions. In an algebra without points, `Direction` stands for its `Vector`.

impl<T: Ring> Direction<T> {
    /// The dot product.
    #[must_use]
    #[inline(always)]
    pub fn dot(self, other: Self) -> T {
        euclidean(self).scalar_product(euclidean(other))
    }
}

#[inline(always)]
fn axis<T: Ring>(index: usize) -> Direction<T> {
    let mut coordinates = [T::zero(); N];
    coordinates[index] = T::one();
    Direction::from_array(coordinates)
}

#[inline(always)]
fn is_zero<T: RealOrLanes>(direction: Direction<T>) -> T::Condition {
    equal(weight(euclidean(direction)), T::zero())
}

/// With length 1, from any scale. Every coordinate is NaN if it is zero or not finite.
#[inline(always)]
fn unit<T: RealOrLanes>(direction: Direction<T>) -> Direction<T> {
    direction_of(rescaled(euclidean(direction)).normalize())
}

/// The length, at any scale.
#[inline(always)]
fn length_of<T: RealOrLanes>(direction: Direction<T>) -> T {
    choose(is_zero(direction), T::zero(), direction.dot(unit(direction)))
}

/// The part at right angles to a direction of length 1.
#[inline(always)]
fn rejected<T: Ring>(direction: Direction<T>, from: Direction<T>) -> Direction<T> {
    direction - from * direction.dot(from)
}

/// A unit direction at right angles to the unit `from`, towards the unit `to`. If they are parallel, any such will do.
#[inline(always)]
fn sideways<T: RealOrLanes>(from: Direction<T>, to: Direction<T>) -> Direction<T> {
    // The shorter of the sum and the difference is exact.
    let side = rejected(chosen(less(from.dot(to), T::zero()), to + from, to - from), from);
    let is_lost = at_most(weight(euclidean(side)), epsilon::<T>());
    unit(rejected(chosen(is_lost, Directed::any_orthonormal(from), side), from))
}

impl<T: RealOrLanes> Directed<T> for Direction<T> {
    #[inline(always)]
    fn reject_from(self, other: Self) -> Self {
        rejected(self, unit(other))
    }

    #[inline(always)]
    fn reflect_off(self, normal: Self) -> Self {
        let normal = direction_of(rescaled(euclidean(normal)));
        let share = self.dot(normal) / normal.dot(normal);
        self - normal * (share + share)
    }

    #[inline(always)]
    fn refract(self, normal: Self, ratio: T) -> Self {
        let normal = unit(normal);
        let along = rejected(unit(self), normal) * ratio;
        let square = T::one() - along.dot(along);
        let bent = (along - normal * sqrt(max(square, T::zero()))) * length_of(self);
        chosen(less(square, T::zero()) | is_zero(self), Self::zero(), bent)
    }

    // The image of the first axis in the mirror that takes the last one along `self`, or against it.
    #[inline(always)]
    fn any_orthonormal(self) -> Self {
        let along = unit(self);
        let (first, last) = (along.to_array()[0], along.to_array()[N - 1]);
        let normal = along + axis::<T>(N - 1) * choose(less(last, T::zero()), -T::one(), T::one());
        axis::<T>(0) - normal * (first / (T::one() + abs(last)))
    }

    #[inline(always)]
    fn clamp_length(self, least: T, most: T) -> Self {
        let length = length_of(self);
        let is_kept = at_most(least, length) & at_most(length, most) | is_zero(self);
        chosen(is_kept, self, unit(self) * clamp(length, least, most))
    }

    #[inline(always)]
    fn normalize_or(self, fallback: Self) -> Self {
        let along = unit(self);
        chosen(equal(along.x, along.x), along, fallback)
    }

    #[inline(always)]
    fn normalize_or_zero(self) -> Self {
        Directed::normalize_or(self, Self::zero())
    }

    #[inline(always)]
    fn is_normalized(self) -> T::Condition {
        at_most(abs(self.dot(self) - T::one()), sqrt(epsilon::<T>()))
    }

    #[inline]
    fn slerp(self, end: Self, t: T) -> Self {
        let (from, to) =
            (Directed::normalize_or(self, unit(end)), Directed::normalize_or(end, unit(self)));
        let angle = Turning::angle_between(from, to);
        let [sine, cosine] = sin_cos(angle * t);
        // A tiny arc is its chord, which also has a derivative where the ends meet.
        let is_straight = less(angle * (T::one() + abs(t)), sqrt(epsilon::<T>()));
        let along =
            chosen(is_straight, from + (to - from) * t, from * cosine + sideways(from, to) * sine);
        let length = length_of(self) + (length_of(end) - length_of(self)) * t;
        chosen(is_zero(self) & is_zero(end), self, along * length)
    }
}

impl<T: RealOrLanes> Turning<T> for Direction<T> {
    #[inline]
    fn angle_between(self, other: Self) -> T {
        let (a, b) = (unit(self), unit(other));
        let half = atan2(euclidean(a - b).norm(), euclidean(a + b).norm());
        half + half
    }

    #[inline]
    fn rotate_towards(self, target: Self, step: T) -> Self {
        let angle = Turning::angle_between(self, target);
        let ([sine, cosine], length) = (sin_cos(step), length_of(self));
        let mut turned = self * cosine + sideways(unit(self), unit(target)) * (sine * length);
        turned = chosen(less(step, angle - from_f64::<T>(PI)), -unit(target) * length, turned);
        turned = chosen(at_most(angle, step), unit(target) * length, turned);
        chosen(is_zero(self) | is_zero(target), self, turned)
    }
}
