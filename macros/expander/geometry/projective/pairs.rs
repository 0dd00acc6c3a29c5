// For `Twist` and `Wrench`, as `Pair`. Each is a `Flat` under other names.

impl<T: Ring> Pair<T> {
    /// Zero.
    #[must_use]
    #[inline(always)]
    pub fn zero() -> Self {
        Self::from_array([T::zero(); TWIST])
    }
}

impl<T: Copy + ConstZero + ConstOne> Pair<T> {
    /// Zero.
    pub const ZERO: Self = Self::from_array([T::ZERO; TWIST]);
}

impl<T: Ring> Default for Pair<T> {
    #[inline]
    fn default() -> Self {
        Self::zero()
    }
}

impl<T: Ring> Add for Pair<T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let mut numbers = self.to_array();
        for k in 0..TWIST {
            numbers[k] = numbers[k] + other.to_array()[k];
        }
        Self::from_array(numbers)
    }
}

impl<T: Ring> Sub for Pair<T> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        let mut numbers = self.to_array();
        for k in 0..TWIST {
            numbers[k] = numbers[k] - other.to_array()[k];
        }
        Self::from_array(numbers)
    }
}

impl<T: Ring> Neg for Pair<T> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::of_flat(-AsFlat::flat(self))
    }
}

impl<T: Ring> Mul<T> for Pair<T> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: T) -> Self {
        let mut numbers = self.to_array();
        for k in 0..TWIST {
            numbers[k] = numbers[k] * factor;
        }
        Self::from_array(numbers)
    }
}

impl<T: FieldOrLanes> Div<T> for Pair<T> {
    type Output = Self;

    #[inline(always)]
    fn div(self, divisor: T) -> Self {
        let mut numbers = self.to_array();
        for k in 0..TWIST {
            numbers[k] = numbers[k] / divisor;
        }
        Self::from_array(numbers)
    }
}

impl Mul<Pair<f32>> for f32 {
    type Output = Pair<f32>;

    #[inline(always)]
    fn mul(self, x: Pair<f32>) -> Pair<f32> {
        x * self
    }
}

impl Mul<Pair<f64>> for f64 {
    type Output = Pair<f64>;

    #[inline(always)]
    fn mul(self, x: Pair<f64>) -> Pair<f64> {
        x * self
    }
}

impl<T: Ring> AddAssign for Pair<T> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<T: Ring> SubAssign for Pair<T> {
    #[inline(always)]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl<T: Ring> Sum for Pair<T> {
    fn sum<Terms: Iterator<Item = Self>>(terms: Terms) -> Self {
        terms.fold(Self::zero(), Add::add)
    }
}

impl<T: Ring> Carried<T> for Pair<T> {
    #[inline(always)]
    fn rate(self, velocity: Twist<T>) -> Self {
        Self::of_flat(Flat::project_from(AsFlat::flat(self).commutator(AsFlat::flat(velocity))))
    }
}

impl<T: Ring> Transform<Pair<T>> for Motor<T> {
    type Output = Pair<T>;

    #[inline(always)]
    fn transform(self, x: Pair<T>) -> Pair<T> {
        Pair::of_flat(self.transform(AsFlat::flat(x)))
    }
}

impl<T: Ring> Transform<Pair<T>> for Rotation<T> {
    type Output = Pair<T>;

    #[inline(always)]
    fn transform(self, x: Pair<T>) -> Pair<T> {
        Pair::of_flat(self.transform(AsFlat::flat(x)))
    }
}

impl<T: Ring> Transform<Pair<T>> for Translation<T> {
    type Output = Pair<T>;

    #[inline(always)]
    fn transform(self, x: Pair<T>) -> Pair<T> {
        Pair::of_flat(self.transform(AsFlat::flat(x)))
    }
}

impl<T: Float + Widen<T, Wide = <T as Float>::Wide>> Widen<T> for Pair<T> {
    type Wide = Pair<<T as Float>::Wide>;

    #[inline(always)]
    fn blank() -> Self::Wide {
        Pair::zero()
    }

    #[inline(always)]
    fn put(self, wide: &mut Self::Wide, lane: usize) {
        let mut numbers = wide.to_array();
        self.to_array().put(&mut numbers, lane);
        *wide = Pair::from_array(numbers);
    }

    #[inline(always)]
    fn take(wide: &Self::Wide, lane: usize) -> Self {
        Self::from_array(Widen::<T>::take(&wide.to_array(), lane))
    }
}
