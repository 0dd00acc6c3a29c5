// Similarities as the bones of a mesh.
//
// A mean of the motors and one of the scales would depend on where the origin is, and would pull a joint apart. So for
// each vertex, a bone counts as the motor that has the bone's rotation and takes the origin to where the bone takes the vertex:
// a shift by the scaled position, and then the bone's motor. That is linear in the position, so two sums serve for any.

impl<L: Lanes> ScaledBlend<L> {
    /// Where the vertex at this `position` goes.
    #[must_use]
    #[inline(always)]
    pub fn transform(self, position: Point<L>) -> Point<L> {
        let shift = Translation::from_array_unchecked(
            ((position - Point::origin()) * from_f64::<L>(-0.5)).to_array(),
        );
        let sum = Even::from(self.motors)
            + (Even::project_from(self.scaled * shift) - Even::from(self.scaled));
        let left: Translation<L> = convert(sum * self.motors.rotation().reverse());
        let factor = -(self.inverse_norm + self.inverse_norm) * self.inverse_norm;
        Point::origin() + Direction::from_array(left.to_array()) * factor
    }

    /// What turns its normal and its tangent.
    #[must_use]
    #[inline(always)]
    pub fn rotation(self) -> Rotation<L> {
        convert(Even::from(self.motors.rotation()) * self.inverse_norm)
    }
}

impl<T: Float> Bone for Similarity<T> {
    type Number = T;
    type Versor = Motor<T>;
    type Blend = ScaledBlend<T::Wide>;
    const IS_SCALED: bool = true;

    #[inline(always)]
    fn versor(&self) -> &Motor<T> {
        &self.motor
    }

    #[inline(always)]
    fn scale(&self) -> T {
        self.scale
    }

    #[inline(always)]
    fn blend(sums: Sums<Motor<T::Wide>>) -> Self::Blend {
        ScaledBlend {
            motors: sums.versors,
            scaled: convert(sums.scaled),
            inverse_norm: inverse_norm::<Motor<T>>(sums.versors),
        }
    }
}
