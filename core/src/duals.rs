//! The derivatives of num-dual's numbers, which no trait gives access to.

use core::any::Any;
use num_dual::{Dual, Dual2, Dual3, Dual32, Dual64, HyperDual, HyperHyperDual};
use num_traits::Zero;

/// False for any type but the scalar dual numbers over floats, or over `Dual` of floats.
#[inline]
pub fn has_derivative<T: 'static>(x: &T) -> bool {
    macro_rules! over {
        ($($inner:ty),*) => {$(
            over!(@one Dual<$inner>: re eps);
            over!(@one Dual2<$inner>: re v1 v2);
            over!(@one Dual3<$inner>: re v1 v2 v3);
            over!(@one HyperDual<$inner>: re eps1 eps2 eps1eps2);
            over!(@one HyperHyperDual<$inner>: re eps1 eps2 eps3 eps1eps2 eps1eps3 eps2eps3 eps1eps2eps3);
        )*};
        (@one $dual:ty: $($part:ident)*) => {
            // The sizes settle most types at compile time, in an unoptimized build too.
            if const { size_of::<T>() == size_of::<$dual>() }
                && let Some(x) = (x as &dyn Any).downcast_ref::<$dual>()
            {
                return [$(&x.$part),*].into_iter().any(|it| !it.is_zero() || has_derivative(it));
            }
        };
    }
    over!(f32, f64, Dual32, Dual64);
    false
}
