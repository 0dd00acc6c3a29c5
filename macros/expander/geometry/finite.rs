// For each type of a geometry, as `Value`.

impl<T: RealOrLanes> Finite<T> for Value<T> {
    #[inline(always)]
    fn is_finite(self) -> T::Condition {
        all_finite(self.to_array())
    }
}
