//! The coefficients that have real functions and tuned products.

use crate::{Complex, Field};

pub(crate) type C64 = Complex<f64>;

/// `f32`, `f64`, or a [`Complex`] of either: what exponentials, logarithms and roots need.
#[diagnostic::on_unimplemented(
    message = "this function needs floats, and `{Self}` is not a `Float`",
    note = "convert with `map`, or use `power_series`, which is exact"
)]
pub trait Float: Field + Copy + Sealed {}

pub trait Sealed: Sized {
    const IS_REAL: bool;
    /// For each mask of four lanes: -1 in those, and 1 in the others.
    const SIGNS: [[Self; 4]; 16];

    /// `self * factor + term`, rounded once if it is real.
    fn fused(self, factor: Self, term: Self) -> Self;
    fn widen(self) -> C64;
    /// A real type drops the imaginary part.
    fn narrow(value: C64) -> Self;
}

const fn signs<T: Copy>(either: [T; 2]) -> [[T; 4]; 16] {
    let (mut all, mut mask) = ([[either[0]; 4]; 16], 0);
    while mask < 16 {
        all[mask] =
            [either[mask & 1], either[mask >> 1 & 1], either[mask >> 2 & 1], either[mask >> 3]];
        mask += 1;
    }
    all
}

macro_rules! floats {
    ($($real:ident),*) => {$(
        impl Float for $real {}
        impl Float for Complex<$real> {}

        impl Sealed for $real {
            const IS_REAL: bool = true;
            const SIGNS: [[Self; 4]; 16] = signs([1.0, -1.0]);

            #[inline(always)]
            fn fused(self, factor: Self, term: Self) -> Self {
                self.mul_add(factor, term)
            }
            fn widen(self) -> C64 {
                f64::from(self).into()
            }
            fn narrow(value: C64) -> Self {
                value.re as $real
            }
        }

        impl Sealed for Complex<$real> {
            const IS_REAL: bool = false;
            const SIGNS: [[Self; 4]; 16] = signs([Complex::new(1.0, 0.0), Complex::new(-1.0, 0.0)]);

            #[inline(always)]
            fn fused(self, factor: Self, term: Self) -> Self {
                self * factor + term
            }
            fn widen(self) -> C64 {
                Complex::new(self.re.into(), self.im.into())
            }
            fn narrow(value: C64) -> Self {
                Complex::new(value.re as $real, value.im as $real)
            }
        }
    )*};
}
floats!(f32, f64);

/// How generic code reaches what only floats have: `Some(&$kind<T>)` if `T` is a [`Float`], else `None`.
/// The values are statics, so what they point to is compiled once, with this crate.
macro_rules! if_float {
    ($kind:ident = $value:expr) => {
        if_float!($kind = $value, $value, $value, $value)
    };
    ($kind:ident = $f32:expr, $f64:expr, $c32:expr, $c64:expr) => {{
        static F32: $kind<f32> = $f32;
        static F64: $kind<f64> = $f64;
        static C32: $kind<$crate::Complex<f32>> = $c32;
        static C64: $kind<$crate::Complex<f64>> = $c64;
        let all: [&'static dyn std::any::Any; 4] = [&F64, &F32, &C64, &C32];
        all.into_iter().find_map($crate::coefficient::view)
    }};
}
pub(crate) use if_float;
