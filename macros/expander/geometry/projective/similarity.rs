// A motor and a scale. No versor of the algebra scales, so this is a plain struct, and all its formulas are those of the motor.

impl<T: Copy + ConstZero + ConstOne> Similarity<T> {
    /// It changes nothing.
    pub const IDENTITY: Self = Self { motor: Motor::IDENTITY, scale: T::ONE };
}

impl<T: Ring> Similarity<T> {
    /// It changes nothing.
    #[must_use]
    #[inline(always)]
    pub fn identity() -> Self {
        Self::from(Motor::identity())
    }

    /// The motion that follows the scale.
    #[must_use]
    #[inline(always)]
    pub fn motor(self) -> Motor<T> {
        self.motor
    }

    /// What it multiplies every distance by.
    #[must_use]
    #[inline(always)]
    pub fn scale(self) -> T {
        self.scale
    }

    /// Scales and moves any value of the algebra. A `Direction` grows by the scale, as a difference of points
    /// does. The normal of a flat and the direction of a line keep their lengths.
    #[must_use]
    #[inline(always)]
    pub fn transform<X: Element<Coefficient = T>>(self, x: X) -> <Motor<T> as Transform<X>>::Output
    where
        Motor<T>: Transform<X>,
    {
        self.motor.transform(self.only_scaled(x))
    }

    #[inline(always)]
    pub(crate) fn only_scaled<X: Element<Coefficient = T>>(self, x: X) -> X {
        scaled(x, self.scale)
    }
}

impl<T: FieldOrLanes> Similarity<T> {
    /// What undoes it.
    #[must_use]
    #[inline(always)]
    pub fn inverse(self) -> Self {
        let scale = T::one() / self.scale;
        Self { motor: scaled(self.motor.reverse(), scale), scale }
    }
}

impl<T: RealOrLanes> Similarity<T> {
    /// Scales about the origin, and then moves. Unless `scale` is positive and finite, NaN takes its place:
    /// [`Self::try_new`] says why.
    #[must_use]
    #[inline(always)]
    pub fn new(motor: Motor<T>, scale: T) -> Self {
        // Only a positive, finite number is less than its double.
        let is_sound = less(scale, scale + scale);
        Self { motor, scale: choose(is_sound, scale, undefined(scale)) }
    }

    /// Only scales about the origin.
    #[must_use]
    #[inline(always)]
    pub fn from_scale(scale: T) -> Self {
        Self::new(Motor::identity(), scale)
    }

    /// What is `t` of the way to `end`. The motor follows its own `slerp`, and the scale grows by equal factors in
    /// equal steps: halfway from 1 to 4 is 2.
    #[must_use]
    #[inline(always)]
    pub fn slerp(self, end: Self, t: T) -> Self {
        Self {
            motor: self.motor.slerp(end.motor, t),
            scale: scale_between(self.scale, end.scale, t),
        }
    }

    /// Removes the drift of its motor.
    #[must_use]
    #[inline(always)]
    pub fn renormalize(self) -> Self {
        Self { motor: self.motor.renormalize(), ..self }
    }

    /// The rows of the homogeneous matrix, which acts on column vectors.
    #[must_use]
    #[inline(always)]
    pub fn to_homogeneous(self) -> [[T; H]; H] {
        let mut rows = self.motor.to_homogeneous();
        for i in 0..N {
            for j in 0..N {
                rows[i][j] = rows[i][j] * self.scale;
            }
        }
        rows
    }
}

impl<T: Real> Similarity<T> {
    /// [`Self::new`], for values from outside.
    ///
    /// In a fused function, write `Similarity::new(motor, scale)`.
    ///
    /// # Errors
    ///
    /// If the scale is zero or negative, or if anything is not finite.
    pub fn try_new(motor: Motor<T>, scale: T) -> Result<Self, NotSimilar> {
        Ok(Self {
            motor: finite(motor).ok_or(NotSimilar::NotFinite)?,
            scale: checked_scale(scale)?,
        })
    }

    /// Takes rows. Apart from their scale, they must be as near to a rigid motion as [`Motor::from_homogeneous`]
    /// asks.
    ///
    /// # Errors
    ///
    /// If they are no similarity. Of several causes it gives the first that `NotSimilar` lists.
    pub fn from_homogeneous(rows: [[T; H]; H]) -> Result<Self, NotSimilar> {
        if !rows.into_iter().all(all_finite) {
            return Err(NotSimilar::NotFinite);
        }
        if !is_affine(rows) {
            return Err(NotSimilar::NotAffine);
        }
        let (linear, offset) = blocks(rows);
        let (scale, rotation) = scale_and_rotation(
            linear,
            Rotation::from_rotation_matrix,
            Rotation::from_rotation_matrix_nearest,
        )?;
        Self::try_new(Motor::from_rotation_translation(rotation, offset), scale)
    }

    /// For other crates' types, whose scale has either sign. In the plane, a negative one is a half turn.
    pub(crate) fn from_signed(motor: Motor<T>, scale: T) -> Result<Self, NotSimilar> {
        Self::try_new(motor, scale)
            .or_else(|_| Self::from_homogeneous(Self { motor, scale }.to_homogeneous()))
    }
}

impl Similarity<f64> {
    /// The nearest value in single precision.
    #[must_use]
    #[inline]
    pub fn as_f32(self) -> Similarity<f32> {
        Similarity::new(self.motor.as_f32(), self.scale as f32)
    }
}

impl Similarity<f32> {
    /// The same value in double precision, with its motor renormalized.
    #[must_use]
    #[inline]
    pub fn as_f64(self) -> Similarity<f64> {
        Similarity::new(self.motor.as_f64(), self.scale.into())
    }
}

impl<T: RealOrLanes> Finite<T> for Similarity<T> {
    #[inline(always)]
    fn is_finite(self) -> T::Condition {
        Finite::is_finite(self.motor) & all_finite([self.scale])
    }
}

impl<T: Ring> From<Motor<T>> for Similarity<T> {
    #[inline(always)]
    fn from(motor: Motor<T>) -> Self {
        Self { motor, scale: T::one() }
    }
}

impl<T: Ring> Default for Similarity<T> {
    #[inline]
    fn default() -> Self {
        Self::identity()
    }
}

impl<T: Ring> Mul for Similarity<T> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, first: Self) -> Self {
        Self { motor: self.motor * self.only_scaled(first.motor), scale: self.scale * first.scale }
    }
}

impl<T: Ring> MulAssign for Similarity<T> {
    #[inline]
    fn mul_assign(&mut self, first: Self) {
        *self = *self * first;
    }
}

impl<T: FieldOrLanes> Motion for Similarity<T> {
    #[inline(always)]
    fn undone(self) -> Self {
        self.inverse()
    }
}

impl<T: Ring, X: Element<Coefficient = T>> Moves<X> for Similarity<T>
where
    Motor<T>: Transform<X>,
{
    type Output = <Motor<T> as Transform<X>>::Output;

    #[inline(always)]
    fn moved(self, x: X) -> Self::Output {
        self.transform(x)
    }
}
