// For lines and hyperplanes, as `Flat`.

impl<T: Real> Flat<T> {
    /// Its point that is nearest to `point`. `None` if it has no finite part, as where parallel planes meet.
    ///
    /// In a fused function, take `(point.left_contraction(flat) * flat).grade::<1>()`, and divide its coordinates by its `eo`.
    #[must_use]
    #[inline]
    pub fn nearest(self, point: Point<T>) -> Option<Point<T>> {
        Vector::project_from(point.left_contraction(self) * self).to_point()
    }
}
