// What only a `Projective` has.

impl<T: Ring> Projective<T> {
    /// Takes the rows of a matrix that acts on column vectors.
    #[must_use]
    #[inline(always)]
    pub fn from_homogeneous(rows: [[T; H]; H]) -> Self {
        let (columns, mut axes) = (transposed(rows), [Weighted::zero(); N]);
        for k in 0..N {
            axes[k] = Weighted::from_array(columns[k]);
        }
        Self { axes, origin: Weighted::from_array(columns[N]) }
    }

    /// [`Self::transform`] of each element.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    #[inline]
    #[track_caller]
    pub fn transform_slice<X: Copy + Mapped<Self>>(self, from: &[X], to: &mut [X::Image]) {
        check_lengths("elements", from.len(), to.len());
        for (to, &from) in to.iter_mut().zip(from) {
            *to = self.transform(from);
        }
    }
}

impl<T: FieldOrLanes> Projective<T> {
    /// The image of a point, divided by its weight. Not finite for a point that goes to infinity, as one beside a camera does.
    #[doc(alias("project_point3"))]
    #[must_use]
    #[inline(always)]
    pub fn project(self, point: Point<T>) -> Point<T> {
        let image = self.transform(point);
        Point::project_from(image / weight_of(image))
    }

    /// What undoes it. Not finite if there is none, or if the determinant leaves the range of `T`.
    #[must_use]
    #[inline]
    pub fn inverse(self) -> Self {
        let (faces, factor) = (Faces::faces(self), reciprocal(self.determinant()));
        let mut rows = [[T::zero(); H]; H];
        for k in 0..H {
            rows[k] = (faces[k] * factor).to_array();
        }
        Self::from_homogeneous(rows)
    }
}

impl<T: Real> Projective<T> {
    /// [`Self::inverse`] at any scale. `None` if it is singular as far as its digits tell, or not finite.
    ///
    /// In a fused function, write `inverse()`, and test the `determinant()`.
    #[must_use]
    pub fn try_inverse(self) -> Option<Self> {
        try_inverse(self.to_homogeneous(), 0).map(Self::from_homogeneous)
    }
}

impl<T: Ring> From<Affine<T>> for Projective<T> {
    #[inline(always)]
    fn from(map: Affine<T>) -> Self {
        Self::from_homogeneous(map.to_homogeneous())
    }
}

impl<T: RealOrLanes> From<Motor<T>> for Projective<T> {
    #[inline(always)]
    fn from(motor: Motor<T>) -> Self {
        Self::from_homogeneous(motor.to_homogeneous())
    }
}
