// Directions and rotations in three dimensions.

impl<T: Ring> Direction<T> {
    /// The right-handed cross product.
    #[must_use]
    #[inline(always)]
    pub fn cross(self, other: Self) -> Self {
        let plane = Bivector::project_from(euclidean(self) ^ euclidean(other));
        Self::new(plane.e23, plane.e31, plane.e12)
    }
}

impl<T: RealOrLanes> InSpace<T> for Direction<T> {
    #[inline]
    fn signed_angle(self, other: Self, axis: Self) -> T {
        let axis = unit(axis);
        let (from, to) = (axis.cross(unit(self)), axis.cross(unit(other)));
        atan2(axis.dot(from.cross(to)), from.dot(to))
    }

    #[inline(always)]
    fn any_orthonormal_pair(self) -> (Self, Self) {
        let first = Directed::any_orthonormal(self);
        (first, unit(self).cross(first))
    }
}

impl<T: RealOrLanes> Rotation<T> {
    /// A right-handed turn in radians. The axis has any length; if it is zero, the result is NaN.
    #[must_use]
    #[inline(always)]
    pub fn from_axis_angle(axis: Direction<T>, angle: T) -> Self {
        let [sine, cosine] = sin_cos(half(angle));
        Self::from_parts(cosine, unit(axis) * sine)
    }

    /// A unit axis, and an angle from 0 to π. The identity has the x axis.
    #[must_use]
    #[inline]
    pub fn to_axis_angle(self) -> (Direction<T>, T) {
        let (cosine, vector) = parts(chosen(less(self.s, T::zero()), -self, self));
        let axis = Directed::normalize_or(vector, Direction::unit_x());
        let half = atan2(vector.dot(axis), cosine);
        (axis, half + half)
    }

    /// A turn about a vector, by its length. Zero gives the identity.
    #[doc(alias("from_rotvec", "rotation vector"))]
    #[must_use]
    #[inline(always)]
    pub fn from_scaled_axis(vector: Direction<T>) -> Self {
        let mut plane = Bivector::zero();
        [plane.e23, plane.e31, plane.e12] = (vector * from_f64::<T>(-0.5)).to_array();
        let turn = plane.exp();
        Self::from_array_unchecked([turn.s, turn.e23, turn.e31, turn.e12])
    }

    /// The axis times the angle, which is at most π.
    #[must_use]
    #[inline(always)]
    pub fn to_scaled_axis(self) -> Direction<T> {
        let plane = Bivector::project_from(self.log());
        Direction::new(plane.e23, plane.e31, plane.e12) * from_f64::<T>(-2.0)
    }

    /// A turn from y towards z.
    #[must_use]
    #[inline(always)]
    pub fn from_rotation_x(angle: T) -> Self {
        about(0, angle)
    }

    /// A turn from z towards x.
    #[must_use]
    #[inline(always)]
    pub fn from_rotation_y(angle: T) -> Self {
        about(1, angle)
    }

    /// A turn from x towards y.
    #[must_use]
    #[inline(always)]
    pub fn from_rotation_z(angle: T) -> Self {
        about(2, angle)
    }

    /// Three turns, in the named order.
    #[doc(alias("from_euler_angles", "rpy"))]
    #[must_use]
    pub fn from_euler(order: EulerOrder, angles: [T; 3]) -> Self {
        let [i, j, k] = euler_axes(order);
        about(i, angles[0]) * about(j, angles[1]) * about(k, angles[2])
    }

    /// The first and last angles are from -π to π. The second is from -π/2 to π/2, or from 0
    /// to π if the first axis is also the last. In gimbal lock the last angle is 0.
    #[must_use]
    pub fn to_euler(self, order: EulerOrder) -> [T; 3] {
        // Bernardes and Viollet, "Quaternion to Euler angles conversion".
        let [i, j, last] = euler_axes(order);
        let parity = if (i + 1) % 3 == j { T::one() } else { -T::one() };
        // A quarter turn about the second axis makes the last axis the first.
        let shift = from_f64::<T>(if last == i { 0.0 } else { PI / 2.0 });
        let (a, vector) = parts(self * about(j, shift));
        let vector = vector.to_array();
        let (b, c, d) = (vector[i], vector[j], parity * vector[3 - i - j]);
        let (cosine, sine) = (sqrt(a * a + b * b), sqrt(c * c + d * d));
        let (first, second) = (atan2(b, a), atan2(d, c));
        let sum = choose(at_most(cosine, noise()), second, first);
        let difference = choose(at_most(sine, noise()), sum, second);
        let wrap = |angle: T| {
            let [sine, cosine] = sin_cos(angle);
            atan2(sine, cosine)
        };
        let (middle, third) = (atan2(sine, cosine), wrap(sum - difference));
        [
            wrap(sum + difference),
            middle + middle - shift,
            if last == i { third } else { -parity * third },
        ]
    }

    /// `[x, y, z, w]`, in the order of glam and nalgebra.
    #[must_use]
    #[inline(always)]
    pub fn to_quaternion(self) -> [T; 4] {
        let (w, vector) = parts(self);
        [vector.x, vector.y, vector.z, w]
    }
}

impl<T: Real> Rotation<T> {
    /// Takes `[x, y, z, w]`, and normalizes it. `None` if it is zero or not finite.
    ///
    /// In a fused function, write `Rotation::from_array_unchecked([w, -x, -y, -z]).renormalize()`.
    #[must_use]
    pub fn from_quaternion([x, y, z, w]: [T; 4]) -> Option<Self> {
        Self::try_new(Self::from_parts(w, Direction::new(x, y, z)).into())
    }
}

#[inline(always)]
fn about<T: RealOrLanes>(axis: usize, angle: T) -> Rotation<T> {
    let [sine, cosine] = sin_cos(half(angle));
    let mut fields = [cosine, T::zero(), T::zero(), T::zero()];
    fields[1 + axis] = -sine;
    Rotation::from_array_unchecked(fields)
}

impl<T: Ring> Rotation<T> {
    /// From the parts of a unit quaternion, whose i, j and k are -e23, -e31 and -e12.
    #[inline(always)]
    pub(crate) fn from_parts(scalar: T, vector: Direction<T>) -> Self {
        Self::from_array_unchecked([scalar, -vector.x, -vector.y, -vector.z])
    }
}

#[inline(always)]
fn parts<T: Ring>(rotation: Rotation<T>) -> (T, Direction<T>) {
    (rotation.s, -Direction::new(rotation.e23, rotation.e31, rotation.e12))
}

fn least_turn<T: Real>(from: Direction<T>, to: Direction<T>) -> Option<Rotation<T>> {
    let (sum, difference) = (to + from, to - from);
    let [cosine, sine] = [sum, difference].map(|it| half(it.dot(it).sqrt()));
    // The shorter of the two is exact, and gives an axis that is truly at right angles.
    let axis = from.cross(if sine < cosine { difference } else { sum });
    if sine < cosine {
        return Some(Rotation::from_parts(cosine, axis * (T::one() / (cosine + cosine))));
    }
    let other = if from.x.magnitude() < 0.5 { Direction::unit_x() } else { Direction::unit_y() };
    let is_lost = axis.dot(axis).sqrt().magnitude() <= T::EPSILON;
    Some(Rotation::from_parts(
        cosine,
        if is_lost { from.cross(other) } else { axis }.try_normalize()? * sine,
    ))
}

/// Each multiple is the quaternion times one of its components, and the largest is accurate: Shepperd, "Quaternion from rotation
/// matrix".
fn rotation_of<T: Real>(rows: [[T; N]; N]) -> Option<Rotation<T>> {
    let [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = rows;
    let multiples = [
        [T::one() + xx - yy - zz, xy + yx, xz + zx, zy - yz],
        [xy + yx, T::one() - xx + yy - zz, yz + zy, xz - zx],
        [xz + zx, yz + zy, T::one() - xx - yy + zz, yx - xy],
        [zy - yz, xz - zx, yx - xy, T::one() + xx + yy + zz],
    ];
    let best =
        (0..3).fold(3, |best, k| if multiples[k][k] > multiples[best][best] { k } else { best });
    Rotation::from_quaternion(multiples[best]).map(|it| if it.s < T::zero() { -it } else { it })
}

fn rotation_nearest_to<T: Real>(rows: [[T; N]; N]) -> Option<Rotation<T>> {
    Rotation::from_rotation_matrix(in_space(rows)?)
}
