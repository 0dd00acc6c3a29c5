// For spheres with planes, and circles with lines, as `Round` and `Flat`.

impl<T: Real> Round<T> {
    /// The angle at which it crosses another of its kind, or a flat one. Flat shapes also meet at infinity: parallel planes at 0 or
    /// π, and any two lines at the angle of their directions.
    ///
    /// It is from 0 to π, and negating either shape turns θ into π - θ. `None` if they do not meet, or one
    /// of them is imaginary or has no size.
    ///
    /// In a fused function, write `(-a.normalize().scalar_product(b.normalize().reverse())).acos()`.
    #[must_use]
    pub fn angle(self, other: impl Into<Self>) -> Option<T> {
        // A real shape has a negative squared norm.
        let real = |x: Self| {
            x.try_normalize().map(Self::project_from).filter(|it| it.norm_squared() < T::zero())
        };
        let (a, b) = (real(self)?, real(other.into())?);
        // Circles that share a point have a null part of grade 4 in their product, and none of grade 6. Spheres have neither.
        let (skew, lost) = ((a * b).grade::<4>(), noise::<T>() * norm_bound(a) * norm_bound(b));
        if abs(skew.norm_squared()) + norm_bound(a ^ b) > lost {
            return None;
        }
        // Shapes that touch have a null sum or difference, as far as their digits tell.
        let lost = noise::<T>() * (norm_bound(a) + norm_bound(b));
        let length = |x: Self| match -x.norm_squared() {
            square if square >= T::zero() => Some(square.sqrt()),
            square => (-square <= lost).then(|| flushed(square)),
        };
        let half = length(a - b)?.atan2(length(a + b)?);
        Some(half + half)
    }
}

impl<T: Real> Flat<T> {
    /// The `angle` of the round that this is a flat case of.
    #[must_use]
    pub fn angle(self, other: impl Into<Round<T>>) -> Option<T> {
        Round::from(self).angle(other)
    }
}
