//! Numbers that carry a derivative, from which each real function gets its own.
//!
//! Near zero those functions are series, so this differentiates the series and divides by no angle.

use super::reals::Reals;
use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Neg, Sub};
use num_traits::{One, Zero};

/// A value and its derivative along one direction.
#[derive(Clone, Copy, Debug)]
pub struct Sloped<N> {
    /// The value.
    pub value: N,
    /// The derivative.
    pub slope: N,
}

impl<N: Add<Output = N>> Add for Sloped<N> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { value: self.value + other.value, slope: self.slope + other.slope }
    }
}

impl<N: Sub<Output = N>> Sub for Sloped<N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { value: self.value - other.value, slope: self.slope - other.slope }
    }
}

impl<N: Neg<Output = N>> Neg for Sloped<N> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { value: -self.value, slope: -self.slope }
    }
}

impl<N: Copy + Add<Output = N> + Mul<Output = N>> Mul for Sloped<N> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let slope = self.slope * other.value + self.value * other.slope;
        Self { value: self.value * other.value, slope }
    }
}

impl<N: Copy + Sub<Output = N> + Mul<Output = N> + Div<Output = N>> Div for Sloped<N> {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let value = self.value / other.value;
        Self { value, slope: (self.slope - value * other.slope) / other.value }
    }
}

impl<N: Zero> Zero for Sloped<N> {
    fn zero() -> Self {
        Self { value: N::zero(), slope: N::zero() }
    }

    fn is_zero(&self) -> bool {
        self.value.is_zero() && self.slope.is_zero()
    }
}

impl<N: Copy + Zero + One> One for Sloped<N> {
    fn one() -> Self {
        Self { value: N::one(), slope: N::zero() }
    }
}

/// Comparisons go by the value, so that the derivative follows the path that the value takes.
impl<N: PartialEq> PartialEq for Sloped<N> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<N: PartialOrd> PartialOrd for Sloped<N> {
    fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
        self.value.partial_cmp(&other.value)
    }
}

/// The numbers of `R`, each with a slope.
pub struct WithSlopes<R>(PhantomData<R>);

type Of<R> = Sloped<<R as Reals>::Number>;

impl<R: Reals> Reals for WithSlopes<R> {
    type Number = Of<R>;
    type Condition = R::Condition;
    const IS_SINGLE: bool = R::IS_SINGLE;

    #[inline(always)]
    fn constant(value: f64) -> Of<R> {
        Sloped { value: R::constant(value), slope: R::constant(0.0) }
    }

    #[inline]
    fn abs(x: Of<R>) -> Of<R> {
        Self::choose(R::is_less(x.value, R::constant(0.0)), || [-x], || [x])[0]
    }

    #[inline]
    fn sqrt(x: Of<R>) -> Of<R> {
        let value = R::sqrt(x.value);
        Sloped { value, slope: x.slope / (value + value) }
    }

    #[inline]
    fn inverse_root(x: Of<R>) -> Of<R> {
        let value = R::inverse_root(x.value);
        Sloped { value, slope: -(value * x.slope) / (x.value + x.value) }
    }

    #[inline]
    fn exp(x: Of<R>) -> Of<R> {
        let value = R::exp(x.value);
        Sloped { value, slope: value * x.slope }
    }

    #[inline]
    fn ln(x: Of<R>) -> Of<R> {
        Sloped { value: R::ln(x.value), slope: x.slope / x.value }
    }

    #[inline]
    fn sin_cos(x: Of<R>) -> [Of<R>; 2] {
        let [sin, cos] = R::sin_cos(x.value);
        [
            Sloped { value: sin, slope: cos * x.slope },
            Sloped { value: cos, slope: -(sin * x.slope) },
        ]
    }

    #[inline]
    fn atan2(y: Of<R>, x: Of<R>) -> Of<R> {
        let (cross, square) =
            (x.value * y.slope - y.value * x.slope, x.value * x.value + y.value * y.value);
        Sloped { value: R::atan2(y.value, x.value), slope: cross / square }
    }

    #[inline(always)]
    fn is_less(a: Of<R>, b: Of<R>) -> R::Condition {
        R::is_less(a.value, b.value)
    }

    #[inline(always)]
    fn is_at_most(a: Of<R>, b: Of<R>) -> R::Condition {
        R::is_at_most(a.value, b.value)
    }

    #[inline(always)]
    fn is_within(x: Of<R>, limit: f64) -> R::Condition {
        R::is_within(x.value, limit)
    }

    #[inline(always)]
    fn both(a: R::Condition, b: R::Condition) -> R::Condition {
        R::both(a, b)
    }

    /// The values and the slopes are two choices, as a shader's hold at most four numbers.
    #[inline]
    fn choose<const N: usize>(
        condition: R::Condition,
        then: impl Fn() -> [Of<R>; N],
        otherwise: impl Fn() -> [Of<R>; N],
    ) -> [Of<R>; N] {
        let zeros = [R::constant(0.0); N];
        let [values, slopes] = [
            R::choose(condition, || split(then(), zeros)[0], || split(otherwise(), zeros)[0]),
            R::choose(condition, || split(then(), zeros)[1], || split(otherwise(), zeros)[1]),
        ];
        let mut all = [Self::constant(0.0); N];
        for (index, it) in all.iter_mut().enumerate() {
            *it = Sloped { value: values[index], slope: slopes[index] };
        }
        all
    }
}

/// The values and the slopes. `map` would be compiled again for each choice.
fn split<T: Copy, const N: usize>(all: [Sloped<T>; N], zeros: [T; N]) -> [[T; N]; 2] {
    let (mut values, mut slopes) = (zeros, zeros);
    for (index, it) in all.iter().enumerate() {
        (values[index], slopes[index]) = (it.value, it.slope);
    }
    [values, slopes]
}
