// For each `Round`, from point pairs to hyperspheres.
//
// The formulas are from table 14.1 of Dorst, Fontijne and Mann, "Geometric Algebra for Computer Science".

impl<T: RealOrLanes> Squared<T> for Round<T> {
    #[inline]
    fn square_and_rounding(self) -> (T, T) {
        let round = rescaled(self);
        let weight = Infinity::new().left_contraction(round).norm();
        (
            -round.norm_squared() / (weight * weight),
            noise::<T>() * norm_bound(round) / (weight * weight),
        )
    }
}

impl<T: RealOrLanes> Round<T> {
    /// It is negative if the round is imaginary, and zero if it is a point of contact, as far as
    /// its digits tell. It is not finite if the round is flat or zero.
    #[must_use]
    #[inline]
    pub fn radius_squared(self) -> T {
        let (mut square, lost) = Squared::square_and_rounding(self);
        let is_lost = less(abs(square), lost);
        if somewhere(is_lost) {
            square = choose(is_lost, flushed(square), square);
        }
        square
    }
}

impl<T: Real> Round<T> {
    /// The centre, which an imaginary round has too. `None` if it is flat or zero.
    ///
    /// In a fused function, take `(x * Infinity::new().left_contraction(x)).grade::<1>()`, and divide its coordinates by its `eo`.
    #[must_use]
    #[inline]
    pub fn center(self) -> Option<Point<T>> {
        let round = rescaled(self);
        Vector::project_from(round * Infinity::new().left_contraction(round)).to_point()
    }

    /// `None` if it is imaginary, flat or zero. Far from the origin it loses digits: see
    /// [`Self::radius_error`], and [`LocalOrigin`] for the remedy.
    ///
    /// In a fused function, write `radius_squared().sqrt()`.
    #[must_use]
    pub fn radius(self) -> Option<T> {
        Some(self.radius_squared())
            .filter(|it| *it >= T::zero() && it.magnitude().is_finite())
            .map(T::sqrt)
    }

    /// An estimate of how far rounding has taken the radius from the true one. It grows with the
    /// distance from the origin. Once it is as large as the radius, `is_real` means nothing either.
    ///
    /// It allows for one intersection of rounds of about this size. Elements that nearly
    /// coincide lose more where they meet, and a round that comes straight from `new` has lost less.
    /// At many times the distance where no digit is left, the estimate fails too.
    #[must_use]
    pub fn radius_error(self) -> T {
        let (square, lost) = Squared::square_and_rounding(self);
        let Some(center) = self.center() else { return undefined(square) };
        let (distance, lost) = (center.distance(Point::default()).magnitude(), lost.magnitude());
        // At a point of contact, the radius is the root of the error in its square.
        let radius = Real::sqrt(square.magnitude().max(lost));
        // The products in an intersection cancel by the ratio of the distance to the size.
        let error = 2.0 * lost / radius * (1.0 + distance / (8.0 * radius));
        T::from_f64(if lost == 0.0 { 0.0 } else { error })
    }

    /// Whether it has finite points. The intersection of two elements does if they cross or
    /// touch, and not if they miss or one holds the other.
    #[must_use]
    pub fn is_real(self) -> bool {
        self.radius_squared() >= T::zero()
    }
}
