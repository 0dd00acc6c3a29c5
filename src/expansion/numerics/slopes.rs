//! The derivatives that a Jacobian calls: of the real functions, and of the routines.

use super::primitives::{self, Plain};
use crate::expansion::element::{Element, from_fields};
use crate::{Field, Real};
pub use chevalley_core::real::Sloped;
use chevalley_core::real::{Reals, WithSlopes};

#[doc(hidden)]
impl<T: Real> Field for Sloped<T> {
    const EPSILON: f64 = T::EPSILON;

    #[inline]
    fn magnitude(self) -> f64 {
        self.value.magnitude()
    }
}

#[doc(hidden)]
impl<T: Real> Real for Sloped<T> {
    #[inline]
    fn from_f64(value: f64) -> Self {
        WithSlopes::<Plain<T>>::constant(value)
    }

    #[inline]
    fn sqrt(self) -> Self {
        WithSlopes::<Plain<T>>::sqrt(self)
    }

    #[inline]
    fn exp(self) -> Self {
        WithSlopes::<Plain<T>>::exp(self)
    }

    #[inline]
    fn ln(self) -> Self {
        WithSlopes::<Plain<T>>::ln(self)
    }

    #[inline]
    fn sin_cos(self) -> (Self, Self) {
        WithSlopes::<Plain<T>>::sin_cos(self).into()
    }

    #[inline]
    fn atan2(self, x: Self) -> Self {
        WithSlopes::<Plain<T>>::atan2(self, x)
    }
}

/// Each takes the inputs of a real function and then their slopes, and gives the slopes of its results.
macro_rules! slopes {
    ($($name:ident = $function:ident($($x:ident),*; $($dx:ident),*) -> $results:literal;)*) => {$(
        #[doc(hidden)]
        #[inline]
        pub fn $name<T: Real>($($x: T,)* $($dx: T),*) -> [T; $results] {
            primitives::$function($(Sloped { value: $x, slope: $dx }),*).map(|it| it.slope)
        }
    )*};
}

slopes! {
    inverse_root_of_pair_slopes = inverse_root_of_pair(x, y; dx, dy) -> 2;
    exp_screw_slopes = exp_screw(x; dx) -> 3;
    exp_two_screws_slopes = exp_two_screws(x, y; dx, dy) -> 4;
    exp_two_planes_slopes = exp_two_planes(x, y; dx, dy) -> 4;
    log_screw_slopes = log_screw(x, y; dx, dy) -> 2;
}

/// The slopes of the fields of `function(x)`, where those of `x` are the fields of `slope`.
pub fn along<T, X, In, Out>([x, slope]: [X; 2], function: impl Fn(In) -> Out) -> Out::With<T>
where
    T: Real,
    X: Element<Coefficient = T>,
    In: Element<Coefficient = Sloped<T>>,
    Out: Element<Coefficient = Sloped<T>, With<T>: Element<Coefficient = T>>,
{
    let (values, slopes) = (x.store(), slope.store());
    let field =
        |index: usize| Sloped { value: values.as_ref()[index], slope: slopes.as_ref()[index] };
    let result = function(from_fields(field)).store();
    from_fields(|index| result.as_ref()[index].slope)
}
