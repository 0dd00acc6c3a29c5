//! What coefficients must do, and what is known of the usual ones.

use crate::{BigInt, BigRational, Complex, Error, Modular, Symbolic};
use chevalley_core::{vanishes, whole_number};
use num_integer::{Integer, Roots};
use num_rational::Ratio;
use num_traits::{One, Zero};
use std::any::Any;
use std::ops::{Div, Neg, Sub};

/// A commutative ring. Every type with these traits has this one.
pub trait Coefficient:
    Clone + PartialEq + Zero + One + Neg<Output = Self> + Sub<Output = Self> + Send + Sync + 'static
{
}

impl<T> Coefficient for T where
    T: Clone + PartialEq + Zero + One + Neg<Output = T> + Sub<Output = T> + Send + Sync + 'static
{
}

/// A ring whose `/` undoes `*`, as inverses need. Integers lack it.
///
/// An exact type needs only `impl Field for Mine {}`. One that rounds sets both items.
#[diagnostic::on_unimplemented(
    message = "this operation divides, and `{Self}` is not a `Field`",
    note = "use floats or `BigRational`, or implement `runtime::Field` for a type of your own"
)]
pub trait Field: Coefficient + Div<Output = Self> {
    /// The gap between 1 and the next number, or 0 if arithmetic is exact.
    const EPSILON: f64 = 0.0;

    /// The absolute value, roughly. It chooses pivots and scales, and is 0 only for zero.
    fn magnitude(&self) -> f64 {
        if self.is_zero() { 0.0 } else { 1.0 }
    }
}

macro_rules! floats {
    ($($float:ident),*) => {$(
        impl Field for $float {
            const EPSILON: f64 = $float::EPSILON as f64;

            fn magnitude(&self) -> f64 {
                self.abs().into()
            }
        }
    )*};
}
floats!(f32, f64);

impl<T: Field + num_traits::Num> Field for Complex<T> {
    const EPSILON: f64 = T::EPSILON;

    fn magnitude(&self) -> f64 {
        self.re.magnitude() + self.im.magnitude()
    }
}

impl<T: Coefficient + Integer> Field for Ratio<T> {}
impl Field for Modular {}
impl Field for Symbolic {}

/// The largest exact coefficient that a power may reach. Reducing a fraction takes quadratic time.
const MOST_BITS: u64 = 1 << 18;

// A blanket impl lets any ring in, so what is special to a type is found by looking at it.
pub(crate) fn view<Known: 'static>(value: &dyn Any) -> Option<&Known> {
    value.downcast_ref()
}

/// x - x is NaN unless x is finite.
pub(crate) fn is_finite<T: Coefficient>(x: &T) -> bool {
    (x.clone() - x.clone()).is_zero()
}

/// Half of `x`, where that exists and its type is known here.
pub(crate) fn half<T: Coefficient>(x: &T) -> Result<T, Error> {
    macro_rules! halve {
        ($($known:ty),*) => {$(
            if let Some(x) = view::<$known>(x) {
                // Through `x`, a modular 2 gets its modulus.
                let two = x.clone() * <$known>::zero() + <$known>::one() + <$known>::one();
                let two = if is_finite(x) { two } else { <$known>::one() };
                let half = (!two.is_zero()).then(|| x.clone() / two);
                return half.and_then(|half| view(&half).cloned()).ok_or(Error::NoHalf);
            }
        )*};
    }
    macro_rules! refuse_odd {
        ($($known:ty),*) => {$(
            if view::<$known>(x).is_some_and(Integer::is_odd) {
                return Err(Error::NoHalf);
            }
            halve!($known);
        )*};
    }
    if vanishes(x) {
        return Ok(x.clone());
    }
    refuse_odd!(i8, i16, i32, i64, i128, isize, BigInt);
    halve!(f32, f64, Complex<f32>, Complex<f64>, Complex<BigRational>);
    halve!(Ratio<i32>, Ratio<i64>, Ratio<i128>, BigRational, Modular, Symbolic);
    Err(Error::NoHalf)
}

/// A square root of `x`, where one exists and its type is known here. Of z and -z, a complex type
/// has it only for the one on the right, so that real squares keep their signs.
pub(crate) fn root<T: Coefficient>(x: &T) -> Option<T> {
    macro_rules! roots {
        ($($known:ty: $root:expr;)*) => {$(
            if let Some(x) = view::<$known>(x) {
                let root: fn(&$known) -> Option<$known> = $root;
                return view(&root(x)?).cloned();
            }
        )*};
    }
    roots! {
        f32: |x| (*x > 0.0).then(|| x.sqrt());
        f64: |x| (*x > 0.0).then(|| x.sqrt());
        Complex<f32>: |z| (z.re >= 0.0).then(|| z.sqrt());
        Complex<f64>: |z| (z.re >= 0.0).then(|| z.sqrt());
        Ratio<i32>: rational_root;
        Ratio<i64>: rational_root;
        Ratio<i128>: rational_root;
        BigRational: rational_root;
        Symbolic: |x| rational_root(&x.to_rational()?).map(Symbolic::from);
    }
    x.is_one().then(|| x.clone())
}

fn rational_root<T: Clone + Roots>(x: &Ratio<T>) -> Option<Ratio<T>> {
    let root = |it: &T| {
        Some(it)
            .filter(|it| **it > T::zero())
            .map(Roots::sqrt)
            .filter(|root| root.clone() * root.clone() == *it)
    };
    Some(Ratio::new_raw(root(x.numer())?, root(x.denom())?))
}

/// Refuses a coefficient whose square would be too large to hold.
pub(crate) fn check_square<T: Coefficient>(x: &T) -> Result<(), Error> {
    let of_ratio = |x: &BigRational| 2 * (x.numer().bits() + x.denom().bits());
    let bits = (view::<BigInt>(x).map(|x| 2 * x.bits()))
        .or_else(|| view(x).map(of_ratio))
        .or_else(|| view::<Complex<BigRational>>(x).map(|x| of_ratio(&x.re) + of_ratio(&x.im)));
    view(x).map_or_else(|| bits.map_or(Ok(()), check_bits), Symbolic::check_square)
}

pub(crate) fn check_bits(bits: u64) -> Result<(), Error> {
    let limit = MOST_BITS as usize;
    if bits <= MOST_BITS {
        Ok(())
    } else {
        Err(Error::TooLarge { what: "bits in a coefficient", limit })
    }
}

/// An integer as a sum of ones.
pub(crate) fn integer<T: Coefficient>(value: &BigInt, one: &T) -> T {
    let size = value.magnitude();
    let sum = whole_number(one, (0..size.bits()).rev().map(|place| size.bit(place)));
    if value.sign() == num_bigint::Sign::Minus { -sum } else { sum }
}
