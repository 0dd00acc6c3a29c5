// Turns between two vectors, where there is no cross product to give an axis.

/// Two reflections that take the unit vector `from` to the unit vector `to`.
fn turn<T: Real>(from: Vector<T>, to: Vector<T>) -> Rotation<T> {
    let twice = |a: Vector<T>, b: Vector<T>| convert::<_, Rotation<T>>(a.normalize() * b);
    if from.scalar_product(to) >= T::zero() {
        return twice(from + to, from);
    }
    // Nearly opposite vectors have no accurate sum. A half turn in their plane comes first.
    let across = |x: Vector<T>| Vector::project_from((from ^ x).right_contraction(from));
    let axis = if abs(from.e1) < abs(from.e2) { Vector::e1() } else { Vector::e2() };
    let side = Some(across(from + to)).filter(|it| it.norm() > noise());
    twice(to - from, -from) * twice(across(side.unwrap_or_else(|| across(axis)).normalize()), from)
}

/// A turn in the plane of two Euclidean vectors. NaN if they span none, as far as their digits tell.
#[inline]
fn turn_in_plane<T: RealOrLanes>(from: Vector<T>, towards: Vector<T>, angle: T) -> Rotation<T> {
    let (first, second) = (rescaled(from).normalize(), rescaled(towards).normalize());
    // Without its part along the first, the second gives a product that cancels nothing.
    let plane = first ^ (second - first * first.scalar_product(second));
    let size = choose(less(noise::<T>(), plane.norm()), plane.norm(), undefined(angle));
    let [sine, cosine] = sin_cos(half(angle));
    Rotation::new_unchecked(Even::project_from(plane * (-sine / size) + cosine))
}
