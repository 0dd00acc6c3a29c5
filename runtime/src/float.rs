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

    fn widen(self) -> C64;
    /// A real type drops the imaginary part.
    fn narrow(value: C64) -> Self;
}

macro_rules! floats {
    ($($real:ident),*) => {$(
        impl Float for $real {}
        impl Float for Complex<$real> {}

        impl Sealed for $real {
            const IS_REAL: bool = true;

            fn widen(self) -> C64 {
                f64::from(self).into()
            }
            fn narrow(value: C64) -> Self {
                value.re as $real
            }
        }

        impl Sealed for Complex<$real> {
            const IS_REAL: bool = false;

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
