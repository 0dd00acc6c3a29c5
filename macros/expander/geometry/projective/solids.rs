// The inertias of shapes that have one density throughout.

/// A solid about the origin, with this mean square of each coordinate.
#[inline(always)]
fn solid<T: Ring>(mass: T, squares: [T; N]) -> Inertia<T> {
    let mut moments = [[T::zero(); N]; N];
    for k in 0..N {
        moments[k][k] = mass * squares[k];
    }
    Inertia { mass, center: Point::origin(), tensor: tensor_of(moments) }
}

#[inline(always)]
fn ball_volume<T: RealOrLanes>(dimension: usize, radius: T) -> T {
    let mut volume = if dimension % 2 == 1 { radius + radius } else { T::one() };
    for k in (2 + dimension % 2..=dimension).step_by(2) {
        volume = volume * radius * radius * from_f64::<T>(2.0 * PI / k as f64);
    }
    volume
}

impl<T: RealOrLanes> Inertia<T> {
    /// Of a box about the origin, which reaches this far along each axis.
    #[doc(alias("from_cuboid"))]
    #[must_use]
    #[inline]
    pub fn from_box(half_sides: [T; N], density: T) -> Self {
        let (mut mass, mut squares) = (density, half_sides);
        for k in 0..N {
            mass = mass * abs(half_sides[k] + half_sides[k]);
            squares[k] = half_sides[k] * half_sides[k] / from_f64::<T>(3.0);
        }
        solid(mass, squares)
    }

    /// Of a solid sphere about the origin, which in two dimensions is a disc.
    #[doc(alias("from_ball"))]
    #[must_use]
    #[inline]
    pub fn from_sphere(radius: T, density: T) -> Self {
        let square = radius * radius / from_f64::<T>((N + 2) as f64);
        solid(ball_volume(N, abs(radius)) * density, [square; N])
    }

    /// Of a solid cylinder about the origin, which reaches `half_height` along y.
    #[must_use]
    #[inline]
    pub fn from_cylinder(radius: T, half_height: T, density: T) -> Self {
        let mut squares = [radius * radius / from_f64::<T>((N + 1) as f64); N];
        squares[1] = half_height * half_height / from_f64::<T>(3.0);
        solid(ball_volume(N - 1, abs(radius)) * abs(half_height + half_height) * density, squares)
    }

    /// Of [that cylinder](Self::from_cylinder), with half a sphere on each end.
    #[must_use]
    #[inline]
    pub fn from_capsule(radius: T, half_height: T, density: T) -> Self {
        let (sphere, shift) = (Self::from_sphere(radius, density), abs(half_height));
        // To move each half outwards adds to the moment along y. This is the sum of m |y| over the sphere.
        let first = ball_volume(N - 1, abs(radius))
            * density
            * radius
            * radius
            * from_f64::<T>(2.0 / (N + 1) as f64);
        let mut moments = [[T::zero(); N]; N];
        moments[1][1] = (first + first + sphere.mass * shift) * shift;
        let spread = Self { mass: T::zero(), center: Point::origin(), tensor: tensor_of(moments) };
        Self::from_cylinder(radius, half_height, density) + sphere + spread
    }
}

impl<T: Real> Inertia<T> {
    /// Of what a closed mesh encloses. Its faces are triangles in three dimensions, and edges in two, and all wind the same way.
    ///
    /// Every number is NaN if the mesh is no solid: [`Self::try_from_mesh`] says why.
    #[doc(alias("from_trimesh", "from_polygon"))]
    #[must_use]
    pub fn from_mesh(faces: impl IntoIterator<Item = [Point<T>; N]>, density: T) -> Self {
        let nan = undefined(density);
        let lost = Self::new(nan, Point::from_array([nan; N]), [[nan; TURNS]; TURNS]);
        Self::try_from_mesh(faces, density).unwrap_or(lost)
    }

    /// The same, for a mesh from outside.
    ///
    /// # Errors
    ///
    /// If the mesh is open, flat or not finite. Holes whose areas cancel go unseen, as the two ends of a tube do.
    pub fn try_from_mesh(
        faces: impl IntoIterator<Item = [Point<T>; N]>,
        density: T,
    ) -> Result<Self, NotSolid> {
        let faces = faces.into_iter().map(|face| face.map(Point::to_array));
        let Moments { volume, center, spread } = Moments::of_mesh(faces)?;
        let body =
            Self { mass: T::one(), center: Point::from_array(center), tensor: tensor_of(spread) };
        Some(body * (volume * density))
            .filter(|&it| Finite::is_finite(it))
            .ok_or(NotSolid::NotFinite)
    }
}
