//! What no trait gives, and only coefficients of the types known here have: halves, roots, fractions and symbols.

use crate::coefficient::{check_bits, is_finite, view};
use crate::{BigInt, BigRational, Coefficient, Complex, Error, Modular, Symbolic};
use chevalley_core::vanishes;
use num_integer::{Integer, Roots};
use num_rational::Ratio;
use num_traits::{One, Signed, Zero};
use std::any::Any;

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
        Complex<BigRational>: complex_root;
        Symbolic: |x| rational_root(&x.to_rational()?).map(Symbolic::from);
    }
    x.is_one().then(|| x.clone())
}

fn complex_root(z: &Complex<BigRational>) -> Option<Complex<BigRational>> {
    let size = rational_root(&z.norm_sqr()).filter(|_| !z.re.is_negative())?;
    let real = rational_root(&((size + &z.re) / BigInt::from(2)))?;
    let imaginary = &z.im / (&real + &real);
    Some(Complex::new(real, imaginary))
}

/// A square root of `x`, if that is a square modulo a prime that is 3 modulo 4.
pub(crate) fn modular_root<T: Coefficient>(x: &T) -> Option<T> {
    view(&view::<Modular>(x)?.root()?).cloned()
}

/// The parts of `x`, if it is an exact number of any size.
pub(crate) fn to_fractions<T: Coefficient>(x: &T) -> Option<Complex<BigRational>> {
    let of_symbolic = |x: &Symbolic| {
        let (real, imaginary) = x.parts();
        Some(Complex::new(real.to_rational()?, imaginary.to_rational()?))
    };
    (view::<BigRational>(x).map(Complex::from))
        .or_else(|| view(x).cloned())
        .or_else(|| view(x).and_then(of_symbolic))
}

/// The same, if it is real.
pub(crate) fn to_fraction<T: Coefficient>(x: &T) -> Option<BigRational> {
    to_fractions(x).filter(|it| it.im.is_zero()).map(|it| it.re)
}

/// The inverse of [`to_fractions`], for a type that it takes, and a number that the type holds.
pub(crate) fn from_fractions<T: Coefficient>(z: Complex<BigRational>) -> T {
    let symbolic = || {
        let [real, imaginary] = [&z.re, &z.im].map(Symbolic::from_lowest_terms);
        view(&if z.im.is_zero() { real } else { real + imaginary * Symbolic::i() }).cloned()
    };
    view(&z.re).or(view(&z)).cloned().or_else(symbolic).expect("the type holds fractions")
}

/// i, in the types that have it.
pub(crate) fn imaginary_unit<T: Coefficient>() -> Option<T> {
    let all: [&dyn Any; 4] =
        [&Complex::<f64>::I, &Complex::<f32>::I, &Complex::<BigRational>::i(), &Symbolic::i()];
    all.into_iter().find_map(view).cloned()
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

pub(crate) fn symbols<T: Coefficient>(coefficient: &T) -> Vec<&str> {
    view(coefficient).map(Symbolic::symbols).unwrap_or_default()
}
