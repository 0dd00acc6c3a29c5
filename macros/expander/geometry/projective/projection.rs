// For each `Shape` that can be projected onto a `Flat`, which may also be a point.

impl<T: RealOrLanes> Project<Flat<T>> for Shape<T> {
    #[inline(always)]
    fn projected(self, target: Flat<T>) -> Self {
        Self::project_from((self | target) / target)
    }
}
