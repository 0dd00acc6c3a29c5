// For hyperplanes and reflections, as `Glass`.

impl<T> Glass<T> {
    /// The mirror image of a point, a direction or a flat. The direction of a line and the normal of
    /// a plane are mirrored too. `transform` gives a point the weight -1 instead.
    ///
    /// The trait `chevalley::geometry::Mirror` does this to a whole slice.
    #[must_use]
    #[inline(always)]
    pub fn reflect<X: Reflect<Self>>(self, x: X) -> X {
        x.reflected(self)
    }
}

impl<T: RealOrLanes, X: Item<Coefficient = T> + Reflect<Self>> Mirror<X> for Glass<T> {
    #[track_caller]
    fn reflect_slice(self, from: &[X], to: &mut [X]) {
        matrix_of_mirror(self).transform_slice(from, to);
    }

    fn reflect_in_place(self, values: &mut [X]) {
        matrix_of_mirror(self).transform_in_place(values);
    }
}

#[inline]
fn matrix_of_mirror<T: RealOrLanes, X: Item + Reflect<Glass<T>>>(mirror: Glass<T>) -> Matrix<X, X> {
    let about_origin = scaled(mirror, T::zero());
    Matrix::of_map(|x| mirror.reflect(x), |x| about_origin.reflect(x))
}
