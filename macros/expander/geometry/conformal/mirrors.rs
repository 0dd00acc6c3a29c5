// For hyperplanes and hyperspheres, as `Glass`.

impl<T: RealOrLanes> Glass<T> {
    /// The mirror image of `x`. In a round that is an inversion, which swaps the inside with the outside, and the centre with infinity.
    ///
    /// It takes any value. A point becomes a `Vector`, whose `to_point` makes it a point again. A mirror of no
    /// size, such as a sphere of radius zero, gives values that are huge or not finite.
    #[must_use]
    #[inline]
    pub fn reflect<X>(self, x: X) -> <Vector<T> as Transform<X>>::Output
    where
        Vector<T>: Transform<X>,
    {
        Vector::project_from(rescaled(self) * pseudoscalar::<T>()).transform(x)
    }
}
