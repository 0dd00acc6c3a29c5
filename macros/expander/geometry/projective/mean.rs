// The mean of motions, by Newton's method.

impl<T: Real> Motor<T> {
    /// The `m` for which the twists of `m.reverse() * x` sum to zero. It does not depend on the signs of the motors, nor
    /// on the frames that they are in. [`Self::blend`] is quicker, and near to it for motors that are close together.
    ///
    /// `None` without any motors, or if one is not finite. Motors that are spread over more than a half turn can have
    /// several such means, and then this is one of them.
    #[must_use]
    pub fn mean(motors: impl IntoIterator<Item = Self, IntoIter: Clone>) -> Option<Self> {
        Self::mean_weighted(motors.into_iter().map(|it| (it, T::one())))
    }

    /// [`Self::mean`] with a weight for each twist. A motor of weight zero is ignored, and a negative weight gives `None`.
    #[must_use]
    pub fn mean_weighted(
        weighted: impl IntoIterator<Item = (Self, T), IntoIter: Clone>,
    ) -> Option<Self> {
        /// A few are enough, unless the motors are spread all round.
        const MOST_STEPS: usize = 64;

        let weighted = weighted.into_iter();
        let total = total_weight(weighted.clone().map(|it| it.1))?;
        // One sign for each motion decides the ties at a half turn.
        let signed =
            |motor: Self| match motor.rotation().to_array().into_iter().find(|it| !it.is_zero()) {
                Some(first) if first < T::zero() => -motor,
                _ => motor,
            };
        let shares = weighted
            .filter(|it| !it.1.is_zero())
            .map(|(motor, weight)| (signed(motor), weight / total));
        let (mut mean, mut was_small) = (Self::blend(shares.clone())?, false);
        for _ in 0..MOST_STEPS {
            let (mut sum, mut slopes) = (KahanSum::default(), KahanSum::default());
            for (motor, share) in shares.clone() {
                let twist = Twist::from_motor(mean.reverse() * motor);
                sum.add([(twist * share).to_array()]);
                slopes.add(twist.left_jacobian_inverse().map(|row| times(row, share)));
            }
            let step = apply(inverse(slopes.sum, TURNS), sum.sum[0]);
            mean = finite((mean * Twist::from_array(step).exp()).renormalize())?;
            // Once the turn is right, the equation is linear in the shift.
            let is_small =
                step[..TURNS].iter().all(|it| it.magnitude() * it.magnitude() <= T::EPSILON);
            if is_small && was_small {
                return Some(mean);
            }
            was_small = is_small;
        }
        None
    }
}

impl<T: Real> Rotation<T> {
    /// What [`Motor::mean`] is for motors.
    #[must_use]
    pub fn mean(rotations: impl IntoIterator<Item = Self, IntoIter: Clone>) -> Option<Self> {
        Self::mean_weighted(rotations.into_iter().map(|it| (it, T::one())))
    }

    /// What [`Motor::mean_weighted`] is for motors.
    #[must_use]
    pub fn mean_weighted(
        weighted: impl IntoIterator<Item = (Self, T), IntoIter: Clone>,
    ) -> Option<Self> {
        Some(
            Motor::mean_weighted(weighted.into_iter().map(|(it, weight)| (it.into(), weight)))?
                .rotation(),
        )
    }
}
