// For each `Value` that is a list of `COUNT` numbers: points, directions, twists and wrenches.

impl<T: Copy> From<[T; COUNT]> for Value<T> {
    #[inline(always)]
    fn from(coordinates: [T; COUNT]) -> Self {
        Self::from_array(coordinates)
    }
}

impl<T: Copy> From<Value<T>> for [T; COUNT] {
    #[inline(always)]
    fn from(value: Value<T>) -> Self {
        value.to_array()
    }
}

impl<T: Ring> Coordinates<T> for Value<T> {
    const COUNT: usize = COUNT;

    #[inline(always)]
    fn from_fn(number: impl FnMut(usize) -> T) -> Self {
        Self::from_array(from_fn(number))
    }

    #[inline(always)]
    fn numbers(self) -> impl ExactSizeIterator<Item = T> + Clone {
        self.to_array().into_iter()
    }
}
