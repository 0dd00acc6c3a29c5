// Similarities over slices and columns, and in lanes.

#[inline]
fn matrix_of<T: Ring, X: Item<Coefficient = T>, Y: Item<Coefficient = T>>(
    of: Similarity<T>,
) -> Matrix<X, Y>
where
    Motor<T>: Action<X, Image = Y>,
{
    of.motor.matrix().after_scaling(|field| is_ideal(<X as Element>::blank(), field), of.scale)
}

impl<T: Ring> Similarity<T> {
    /// [`Self::transform`] of each element, through one matrix.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    #[track_caller]
    pub fn transform_slice<X: Item<Coefficient = T>, Y: Item<Coefficient = T>>(
        self,
        from: &[X],
        to: &mut [Y],
    ) where
        Motor<T>: Action<X, Image = Y>,
    {
        matrix_of(self).transform_slice(from, to);
    }

    /// Replaces each value by its image.
    pub fn transform_in_place<X: Item<Coefficient = T>>(self, values: &mut [X])
    where
        Motor<T>: Action<X, Image = X>,
    {
        matrix_of(self).transform_in_place(values);
    }

    /// What `batch::transform` is for a motor.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    #[track_caller]
    pub fn transform_columns<X, Y>(self, from: Columns<'_, X>, to: &mut ColumnsMut<'_, Y>)
    where
        X: Columnar<Coefficient = T>,
        Y: Columnar<Coefficient = T>,
        Motor<T>: Action<X, Image = Y>,
    {
        matrix_of(self).transform_columns(from, to);
    }

    /// What `batch::transform_in_place` is for a motor.
    pub fn transform_columns_in_place<X: Columnar<Coefficient = T>>(
        self,
        values: &mut ColumnsMut<'_, X>,
    ) where
        Motor<T>: Action<X, Image = X>,
    {
        matrix_of(self).transform_columns_in_place(values);
    }
}

impl<L: Lanes> Similarity<L> {
    /// One value in every lane, for a formula of `batch::map`.
    #[must_use]
    #[inline(always)]
    pub fn splat(item: Similarity<L::Scalar>) -> Self {
        let motor = Motor::from_array_unchecked(item.motor.to_array().map(L::repeat));
        Self { motor, scale: L::repeat(item.scale) }
    }
}

impl<T: Float + Widen<T, Wide = <T as Float>::Wide>> Widen<T> for Similarity<T> {
    type Wide = Similarity<<T as Float>::Wide>;

    #[inline(always)]
    fn blank() -> Self::Wide {
        Similarity { motor: Element::blank(), scale: T::blank() }
    }

    #[inline(always)]
    fn put(self, wide: &mut Self::Wide, lane: usize) {
        self.motor.put(&mut wide.motor, lane);
        self.scale.put(&mut wide.scale, lane);
    }

    #[inline(always)]
    fn take(wide: &Self::Wide, lane: usize) -> Self {
        Self { motor: Motor::take(&wide.motor, lane), scale: T::take(&wide.scale, lane) }
    }
}
