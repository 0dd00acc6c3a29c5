// Cameras. Each looks where `Motor::look_at` puts its target: along -z in three dimensions, and along x in two.
//
// The image runs from -1 to 1 in every coordinate but the last, which is the depth.

/// The rows that give the coordinates of an image from those of its `window`. The depth and the weight are left as zero.
#[inline(always)]
fn image_rows<T: FieldOrLanes>(window: [[T; 2]; N - 1], scale: T, center: usize) -> [[T; H]; H] {
    let mut rows = [[T::zero(); H]; H];
    for k in 0..N - 1 {
        let [low, high] = window[k];
        rows[k][k] = (scale + scale) / (high - low);
        rows[k][center] = (high + low) / (low - high);
    }
    rows
}

/// Half the width of a window at the distance 1. An angle in degrees would otherwise give a picture that looks almost right.
#[inline(always)]
fn half_width<T: RealOrLanes>(field_of_view: T) -> T {
    let is_sound = less(T::zero(), field_of_view) & less(field_of_view, from_f64::<T>(PI));
    choose(is_sound, tan(half(field_of_view)), undefined(field_of_view))
}

/// Takes rows whose columns go by right, up, ahead and the weight.
#[inline(always)]
fn camera<T: Ring>(rows: [[T; H]; H]) -> Projective<T> {
    let mut map = Projective::from_homogeneous(rows);
    if N == 2 {
        (map.axes[0], map.axes[1]) = (map.axes[1], -map.axes[0]);
    } else {
        map.axes[N - 1] = -map.axes[N - 1];
    }
    map
}

impl<T: RealOrLanes> Projective<T> {
    /// A perspective that sees through this `window` at the distance `near`. The window is `[[left, right], [bottom, top]]`, and in
    /// two dimensions `[[left, right]]`.
    ///
    /// `depths` are what the distances `near` and `far` become: `[0.0, 1.0]` for wgpu, Direct3D and Metal, `[-1.0, 1.0]` for OpenGL,
    /// and `[1.0, 0.0]` for a reversed depth. `far` may be infinite.
    #[doc(alias("frustum"))]
    #[must_use]
    #[inline]
    pub fn perspective_off_center(
        window: [[T; 2]; N - 1],
        near: T,
        far: T,
        depths: [T; 2],
    ) -> Self {
        let mut rows = image_rows(window, near, N - 1);
        // The depth is depths[1] + span (near / distance - near / far).
        let ratio = choose(all_finite([far]), near / (far - near), near / far);
        let span = depths[0] - depths[1];
        rows[N - 1][N - 1] = depths[1] - span * ratio;
        rows[N - 1][N] = span * near * (T::one() + ratio);
        rows[N][N - 1] = T::one();
        camera(rows)
    }

    /// A view along parallel rays, with the arguments of [`Self::perspective_off_center`].
    #[must_use]
    #[inline]
    pub fn orthographic(window: [[T; 2]; N - 1], near: T, far: T, depths: [T; 2]) -> Self {
        let mut rows = image_rows(window, T::one(), N);
        rows[N - 1][N - 1] = (depths[1] - depths[0]) / (far - near);
        rows[N - 1][N] = (depths[0] * far - depths[1] * near) / (far - near);
        rows[N][N] = T::one();
        camera(rows)
    }

    /// The sides of what a camera with these `depths` sees: left, right, bottom, top, near and far, where two dimensions have no
    /// bottom and top. A point is in view if its `signed_distance` from each is positive. They are not normalized, and a far
    /// plane at infinity cannot be.
    #[must_use]
    #[inline]
    pub fn frustum_planes(self, depths: [T; 2]) -> [Hyperplane<T>; 2 * N] {
        let rows = self.to_homogeneous();
        let (weight, mut sides) = (Hyperplane::from_array(rows[N]), [Hyperplane::zero(); 2 * N]);
        for k in 0..N {
            let [first, last] = if k == N - 1 { depths } else { [-T::one(), T::one()] };
            let (row, sign) = (Hyperplane::from_array(rows[k]), signum(last - first));
            sides[2 * k] = (row - weight * first) * sign;
            sides[2 * k + 1] = (weight * last - row) * sign;
        }
        sides
    }

    /// What a camera with these `depths` sees at a `pixel` of an image of this `size`: the point on the near plane, and the direction
    /// of length 1 away from the camera. Pixels count from the top left corner, so the middle of the first is `[0.5, 0.5]`.
    #[doc(alias("unproject", "viewport_to_world"))]
    #[must_use]
    #[inline]
    pub fn ray(
        self,
        pixel: [T; N - 1],
        size: [T; N - 1],
        depths: [T; 2],
    ) -> (Point<T>, Direction<T>) {
        let mut place = [depths[0]; N];
        for k in 0..N - 1 {
            let offset = (pixel[k] + pixel[k] - size[k]) / size[k];
            place[k] = if k == 0 { offset } else { -offset };
        }
        // The ray is where the sides through the pixel meet. Only their normals give its direction, so a far camera loses no digits.
        let (rows, mut normals) = (self.to_homogeneous(), Affine::identity());
        for k in 0..N {
            let side = Hyperplane::from_array(rows[k]) - Hyperplane::from_array(rows[N]) * place[k];
            normals.axes[k] = unit(side.normal());
        }
        let along = normals.transform_normal(axis::<T>(N - 1) * (depths[1] - depths[0]));
        (self.inverse().project(Point::from_array(place)), along)
    }
}
