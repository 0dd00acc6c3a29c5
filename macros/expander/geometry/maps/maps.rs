// For `Affine` and `Projective`, as `Map`. Each takes a direction to an `Axis`, and a point to a `Place`.
//
// It is a linear map of points, so it takes a join to the join of the images. That gives what it does to lines and hyperplanes.

impl<T: Ring> Map<T> {
    /// It changes nothing.
    #[must_use]
    #[inline(always)]
    pub fn identity() -> Self {
        let mut axes = [Axis::zero(); N];
        for k in 0..N {
            axes[k] = Axis::from(axis::<T>(k));
        }
        Self { axes, origin: Place::from(Point::origin()) }
    }

    /// The image of a point, a direction, a line or a plane. A `Projective` gives points and directions a weight, and `to_point`
    /// divides by that.
    ///
    /// A line in space is the join of the images of its points. What is on the positive side of a plane stays there, also
    /// under a mirror, and so for a line in two dimensions. Flats are not normalized: they grow with a power of the scale.
    #[must_use]
    #[inline(always)]
    pub fn transform<X: Mapped<Self>>(self, x: X) -> X::Image {
        x.mapped(self)
    }

    /// That of its homogeneous matrix. It is negative for a mirror, and for an `Affine` it is the factor on volumes.
    #[must_use]
    #[inline(always)]
    pub fn determinant(self) -> T {
        Scalar::project_from(Faces::faces(self)[0] & self.axes[0]).s
    }

    /// The rows of the homogeneous matrix, which acts on column vectors.
    #[must_use]
    #[inline(always)]
    pub fn to_homogeneous(self) -> [[T; H]; H] {
        let mut rows = [[T::zero(); H]; H];
        for i in 0..H {
            for j in 0..N {
                rows[i][j] = Weighted::from(self.axes[j]).to_array()[i];
            }
            rows[i][N] = Weighted::from(self.origin).to_array()[i];
        }
        rows
    }
}

impl<T: Ring> Default for Map<T> {
    #[inline]
    fn default() -> Self {
        Self::identity()
    }
}

impl<T: Ring> Mul for Map<T> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, first: Self) -> Self {
        let mut axes = first.axes;
        for k in 0..N {
            axes[k] = self.transform(axes[k]);
        }
        Self { axes, origin: self.transform(first.origin) }
    }
}

impl<T: RealOrLanes> Finite<T> for Map<T> {
    #[inline]
    fn is_finite(self) -> T::Condition {
        let mut holds = Finite::is_finite(self.origin);
        for axis in self.axes {
            holds = holds & Finite::is_finite(axis);
        }
        holds
    }
}

impl<T: Ring> Mapped<Map<T>> for Direction<T> {
    type Image = Axis<T>;

    #[inline(always)]
    fn mapped(self, map: Map<T>) -> Axis<T> {
        let mut image = map.axes[0] * self.x;
        for k in 1..N {
            image += map.axes[k] * self.to_array()[k];
        }
        image
    }
}

impl<T: Ring> Mapped<Map<T>> for Point<T> {
    type Image = Place<T>;

    #[inline(always)]
    fn mapped(self, map: Map<T>) -> Place<T> {
        map.origin + map.transform(Direction::from_array(self.to_array()))
    }
}

impl<T: Ring> Mapped<Map<T>> for Weighted<T> {
    type Image = Self;

    #[inline(always)]
    fn mapped(self, map: Map<T>) -> Self {
        map.origin * weight_of(self) + map.transform(Direction::project_from(self))
    }
}

impl<T: RealOrLanes> Mapped<Map<T>> for Hyperplane<T> {
    type Image = Self;

    #[inline(always)]
    fn mapped(self, map: Map<T>) -> Self {
        let (faces, mut image) = (Faces::faces(map), Self::zero());
        for k in 0..H {
            image += faces[k] * self.to_array()[k];
        }
        // The determinant itself would leave the range of floats sooner than the image does.
        let orientation = Scalar::project_from(rescaled(faces[0]) & map.axes[0]).s;
        chosen(less(orientation, T::zero()), -image, image)
    }
}

impl Map<f64> {
    /// The nearest value in single precision.
    #[must_use]
    #[inline]
    pub fn as_f32(self) -> Map<f32> {
        Map { axes: self.axes.map(Axis::as_f32), origin: self.origin.as_f32() }
    }
}

impl Map<f32> {
    /// The same value in double precision.
    #[must_use]
    #[inline]
    pub fn as_f64(self) -> Map<f64> {
        Map { axes: self.axes.map(Axis::as_f64), origin: self.origin.as_f64() }
    }
}

impl<T: FieldOrLanes> Motion for Map<T> {
    #[inline(always)]
    fn undone(self) -> Self {
        self.inverse()
    }
}

impl<T, X: Mapped<Self>> Moves<X> for Map<T> {
    type Output = X::Image;

    #[inline(always)]
    fn moved(self, x: X) -> X::Image {
        x.mapped(self)
    }
}
