// The motion that best explains matched points. Nothing here allocates.

impl<T: Real> Motor<T> {
    /// The motion that takes the first point of each pair nearest to the second, by the sum of the squared distances.
    ///
    /// `None` if a point is not finite, or if more than one motion fits best as far as the digits tell. That is so
    /// without any pairs, and in three dimensions if all the points are on one line. It is never a mirror.
    #[doc(alias("Kabsch", "Umeyama", "Procrustes"))]
    #[must_use]
    pub fn fit(
        pairs: impl IntoIterator<Item = (Point<T>, Point<T>), IntoIter: Clone>,
    ) -> Option<Self> {
        Self::fit_weighted(pairs.into_iter().map(|(from, to)| (from, to, T::one())))
    }

    /// [`Self::fit`] with a weight for each squared distance. A pair of weight zero is ignored, and a negative weight
    /// gives `None`.
    #[must_use]
    pub fn fit_weighted(
        pairs: impl IntoIterator<Item = (Point<T>, Point<T>, T), IntoIter: Clone>,
    ) -> Option<Self> {
        Some(fit(pairs.into_iter(), false)?.motor())
    }
}

impl<T: Real> Similarity<T> {
    /// What [`Motor::fit`] is for a motor.
    #[doc(alias("Kabsch", "Umeyama", "Procrustes"))]
    #[must_use]
    pub fn fit(
        pairs: impl IntoIterator<Item = (Point<T>, Point<T>), IntoIter: Clone>,
    ) -> Option<Self> {
        Self::fit_weighted(pairs.into_iter().map(|(from, to)| (from, to, T::one())))
    }

    /// What [`Motor::fit_weighted`] is for a motor.
    #[must_use]
    pub fn fit_weighted(
        pairs: impl IntoIterator<Item = (Point<T>, Point<T>, T), IntoIter: Clone>,
    ) -> Option<Self> {
        fit(pairs.into_iter(), true)
    }
}

/// Horn, "Closed-form solution of absolute orientation using unit quaternions". The scale is that of Umeyama,
/// "Least-squares estimation of transformation parameters between two point patterns".
fn fit<T: Real>(
    pairs: impl Iterator<Item = (Point<T>, Point<T>, T)> + Clone,
    scales: bool,
) -> Option<Similarity<T>> {
    let total = total_weight(pairs.clone().map(|it| it.2))?;
    let pairs = pairs
        .filter(|it| !it.2.is_zero())
        .map(|(from, to, weight)| ([from, to].map(Point::to_array), weight / total));
    let clouds = Clouds::of(pairs);
    let (rotation, score) = Rotation::best_for(clouds.correlation)?;
    let scale = if scales { clouds.scale(score) } else { T::one() };
    let [from, to] = clouds.centers.map(Direction::from_array);
    let motor = Motor::from_rotation_translation(rotation, to - rotation.transform(from) * scale);
    Similarity::try_new(motor, scale).ok()
}
