// What takes another way in more than three dimensions.

/// The distance between two normalized lines, times the sine of their angle.
#[inline(always)]
fn volume_between<T: RealOrLanes>(a: Line<T>, b: Line<T>) -> T {
    (a & b).norm()
}

/// The hyperplane through `line` that holds all that is normal to two directions, of which the second is the line's.
#[inline(always)]
fn facing<T: RealOrLanes>(line: Line<T>, [a, b]: [Direction<T>; 2]) -> Plane<T> {
    let point = Point::origin().project_onto(rescaled(line));
    Plane::from_point_normal(point, rejected(rejected(a, b), b))
}

impl<T: RealOrLanes> Motor<T> {
    /// A turn about the origin, as [`Rotation::from_plane_angle`].
    #[must_use]
    #[inline]
    pub fn from_plane_angle(from: Direction<T>, towards: Direction<T>, angle: T) -> Self {
        Self::from(Rotation::from_plane_angle(from, towards, angle))
    }
}

impl<T: Real> Rotation<T> {
    /// The rotation that best turns one set of vectors to the other, and the sum of the products that it reaches.
    pub(crate) fn best_for(correlation: Correlation<T, N>) -> Option<(Self, T)> {
        let (rows, values) = by_singular_values(transpose(correlation.sums));
        let is_unique = values[N - 2] + values[N - 1] > correlation.size * noise();
        let rotation = Self::from_rotation_matrix(rows).filter(|_| is_unique)?;
        Some((rotation, values.into_iter().fold(T::zero(), Add::add)))
    }
}

/// A series in the matrix of the bracket, on one lane after another. A derived formula would take seconds to compile.
fn right_jacobian_of<T: RealOrLanes>(twist: Twist<T>) -> [[T; TWIST]; TWIST] {
    let mut all = [[T::zero(); TWIST]; TWIST];
    for lane in 0..T::LANE_COUNT {
        let numbers = twist.to_array().map(|mut it| T::lane_slice(&mut it)[lane]);
        let columns = from_fn(|k| basis_twist(k).bracket(Twist::from_array(numbers)).to_array());
        let radius = numbers[..TURNS].iter().map(|it| it.magnitude()).sum();
        let rows: [[_; TWIST]; TWIST] = series(transpose(columns), radius);
        for (to, &from) in all.as_flattened_mut().iter_mut().zip(rows.as_flattened()) {
            T::lane_slice(to)[lane] = from;
        }
    }
    all
}

fn adjoint_of<T: Ring>(motor: Motor<T>) -> [[T; TWIST]; TWIST] {
    transpose(from_fn(|k| motor.transform(basis_twist::<T>(k)).to_array()))
}
