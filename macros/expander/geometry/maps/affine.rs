// What only an `Affine` has.

trait Faces<T> {
    /// The images of the hyperplanes of the coordinates, and of the one at infinity. They are the rows of the adjugate matrix.
    fn faces(self) -> [Hyperplane<T>; H];
}

impl<T: Copy + ConstZero + ConstOne> Affine<T> {
    /// It changes nothing.
    pub const IDENTITY: Self = {
        let (mut axes, mut k) = ([Direction::ZERO; N], 0);
        while k < N {
            let mut coordinates = [T::ZERO; N];
            coordinates[k] = T::ONE;
            (axes[k], k) = (Direction::from_array(coordinates), k + 1);
        }
        Self { axes, origin: Point::ORIGIN }
    };
}

#[inline(always)]
fn affine<T: Ring>(rows: [[T; H]; H]) -> Affine<T> {
    let (map, mut axes) = (Projective::from_homogeneous(rows), [Direction::zero(); N]);
    for k in 0..N {
        axes[k] = Direction::project_from(map.axes[k]);
    }
    Affine { axes, origin: Point::project_from(map.origin) }
}

impl<T: Ring> Affine<T> {
    /// Multiplies each coordinate by its factor. A negative one mirrors.
    #[must_use]
    #[inline(always)]
    pub fn from_scale(factors: [T; N]) -> Self {
        let mut rows = Self::identity().to_homogeneous();
        for k in 0..N {
            rows[k][k] = factors[k];
        }
        affine(rows)
    }

    /// Adds `offset` to every point.
    #[must_use]
    #[inline(always)]
    pub fn from_translation(offset: Direction<T>) -> Self {
        Self { origin: Point::from_array(offset.to_array()), ..Self::identity() }
    }

    /// Scales, then turns and then shifts, as a node of glTF does.
    #[must_use]
    #[inline(always)]
    pub fn from_scale_rotation_translation(
        factors: [T; N],
        rotation: Rotation<T>,
        offset: Direction<T>,
    ) -> Self {
        let mut map = affine(homogeneous(rotation.to_rotation_matrix(), offset));
        for k in 0..N {
            map.axes[k] *= factors[k];
        }
        map
    }

    /// [`Self::transform`] of each element, through a matrix, so the last bits may differ.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    #[inline]
    #[track_caller]
    pub fn transform_slice<X: Item<Coefficient = T> + Mapped<Self, Image = X>>(
        self,
        from: &[X],
        to: &mut [X],
    ) {
        matrix_of_affine(self).transform_slice(from, to);
    }

    /// Replaces each value by its image.
    #[inline]
    pub fn transform_in_place<X: Item<Coefficient = T> + Mapped<Self, Image = X>>(
        self,
        values: &mut [X],
    ) {
        matrix_of_affine(self).transform_in_place(values);
    }
}

#[inline]
fn matrix_of_affine<T: Ring, X: Item + Mapped<Affine<T>, Image = X>>(
    map: Affine<T>,
) -> Matrix<X, X> {
    let about_origin = Affine { origin: Point::origin(), ..map };
    Matrix::of_map(|x| map.transform(x), |x| about_origin.transform(x))
}

impl<T: FieldOrLanes> Affine<T> {
    /// What undoes it. Not finite if there is none, or if the determinant leaves the range of `T`.
    #[must_use]
    #[inline(always)]
    pub fn inverse(self) -> Self {
        let (faces, factor) = (Faces::faces(self), reciprocal(self.determinant()));
        let mut rows = [[T::zero(); H]; H];
        for k in 0..N {
            rows[k] = (faces[k] * factor).to_array();
        }
        affine(rows)
    }
}

impl<T: RealOrLanes> Affine<T> {
    /// The normal, with length 1, of the image of a surface that has this `normal`. Under a stretch that is not the image of
    /// the direction.
    #[must_use]
    #[inline(always)]
    pub fn transform_normal(self, normal: Direction<T>) -> Direction<T> {
        unit(self.transform(euclidean(normal)).normal())
    }
}

impl<T: Real> Affine<T> {
    /// Takes rows. `None` unless they are finite, and the last is that of the identity, to 3E-4 in `f32` and to 2E-6 in `f64`.
    ///
    /// In a fused function, write `Affine { axes, origin }`.
    #[must_use]
    pub fn from_homogeneous(rows: [[T; H]; H]) -> Option<Self> {
        Some(affine(rows)).filter(|&it| Finite::is_finite(it) && is_affine(rows))
    }

    /// [`Self::inverse`] at any scale. `None` if it is singular as far as its digits tell, or not finite.
    ///
    /// In a fused function, write `inverse()`, and test the `determinant()`.
    #[must_use]
    pub fn try_inverse(self) -> Option<Self> {
        let (linear, offset) = blocks(self.to_homogeneous());
        let back = affine(homogeneous(try_inverse(linear, 0)?, Direction::zero()));
        Some(Self { origin: Point::origin() - back.transform(offset), ..back })
            .filter(|&it| Finite::is_finite(it))
    }

    /// The motor and the stretch about the origin for which it is `Affine::from(motor) * stretch`. `None` if it is singular as far
    /// as its digits tell, or not finite.
    ///
    /// The stretch is a symmetric matrix, and is diagonal unless the map shears. Of a map that mirrors, the stretch first reverses x.
    #[doc(alias("to_scale_rotation_translation", "polar decomposition"))]
    #[must_use]
    pub fn split(self) -> Option<(Motor<T>, Self)> {
        let (linear, offset) = blocks(self.to_homogeneous());
        let mirrored =
            |rows: [[T; N]; N]| rows.map(|row| from_fn(|k| if k == 0 { -row[k] } else { row[k] }));
        let nearest =
            [linear, mirrored(linear)].into_iter().find_map(Rotation::from_rotation_matrix_nearest);
        // Axes at right angles give the rotation even where their lengths differ by more digits than `T` has.
        let upright = || {
            let units = transpose(self.axes.map(|it| unit(it).to_array()));
            [units, mirrored(units)].into_iter().find_map(Rotation::from_rotation_matrix)
        };
        let rotation = nearest.or_else(upright)?;
        let stretch = Self {
            axes: self.axes.map(|it| rotation.reverse().transform(it)),
            origin: Point::origin(),
        };
        Some((finite(Motor::from_rotation_translation(rotation, offset))?, stretch))
    }
}

impl<T: RealOrLanes> From<Motor<T>> for Affine<T> {
    #[inline(always)]
    fn from(motor: Motor<T>) -> Self {
        affine(motor.to_homogeneous())
    }
}

impl<T: RealOrLanes> From<Rotation<T>> for Affine<T> {
    #[inline(always)]
    fn from(rotation: Rotation<T>) -> Self {
        affine(homogeneous(rotation.to_rotation_matrix(), Direction::zero()))
    }
}

impl<T: RealOrLanes> From<Similarity<T>> for Affine<T> {
    #[inline(always)]
    fn from(similarity: Similarity<T>) -> Self {
        affine(similarity.to_homogeneous())
    }
}

impl<T: RealOrLanes> From<Reflection<T>> for Affine<T> {
    #[inline(always)]
    fn from(mirror: Reflection<T>) -> Self {
        let mut axes = Self::identity().axes;
        for k in 0..N {
            axes[k] = mirror.reflect(axes[k]);
        }
        Self { axes, origin: mirror.reflect(Point::origin()) }
    }
}
