// For `Point`, `Direction` and each flat, as `Shape`. Each verb goes by a trait, which says what it means for a pair of types.

impl<T> Shape<T> {
    /// `self & other`: the least flat that holds both. It is zero if one holds the other.
    #[must_use]
    #[inline(always)]
    pub fn join<Other>(self, other: Other) -> <Self as Regressive<Other>>::Output
    where
        Self: Regressive<Other>,
    {
        self & other
    }

    /// What both hold. If they are parallel or one holds the other, as far as their digits tell,
    /// it has no finite part, and `to_point` gives `None`. Otherwise it is `self ^ other`.
    #[doc(alias("intersect"))]
    #[must_use]
    #[inline(always)]
    pub fn meet<Other: Element<Coefficient = T>>(
        self,
        other: Other,
    ) -> <Self as Outer<Other>>::Output
    where
        T: RealOrLanes,
        Self: Outer<Other, Output: Element<Coefficient = T>>,
    {
        unless_parallel(self ^ other, weight(self), weight(other))
    }

    /// The least distance: between a point and a point or a flat, or between two lines beyond the plane.
    #[must_use]
    #[inline(always)]
    pub fn distance<Other>(self, other: Other) -> T
    where
        Self: Distance<Other, T>,
    {
        Distance::distance_to(self, other)
    }

    /// The angle between two directions, lines or planes, from 0 to π, or NaN if one is zero. That between a line
    /// and a plane is from -π/2 to π/2, and positive if the line points along the normal.
    #[doc(alias("angle_between"))]
    #[must_use]
    #[inline(always)]
    pub fn angle<Other>(self, other: Other) -> T
    where
        Self: Angle<Other, T>,
    {
        Angle::angle_to(self, other)
    }

    /// The nearest point, or the shadow, on a flat. A line's shadow is zero on a plane that it
    /// meets at right angles. Projected onto a point, a flat is moved to pass through it.
    #[must_use]
    #[inline(always)]
    pub fn project_onto<Target>(self, target: Target) -> Self
    where
        Self: Project<Target>,
    {
        Project::projected(self, target)
    }
}
