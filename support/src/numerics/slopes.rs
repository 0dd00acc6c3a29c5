//! The derivatives of the real functions, which a Jacobian calls, and the numbers on which it runs a routine.

use crate::lanes::{Plain, RealOrLanes};
use crate::{Field, Real};
pub use chevalley_core::real::DualNumber;
use chevalley_core::real::{self, ForwardMode, Reals};

#[doc(hidden)]
impl<T: Real> Field for DualNumber<T> {
    const EPSILON: f64 = T::EPSILON;

    #[inline]
    fn magnitude(self) -> f64 {
        self.value.magnitude()
    }
}

#[doc(hidden)]
impl<T: Real> Real for DualNumber<T> {
    #[inline]
    fn from_f64(value: f64) -> Self {
        ForwardMode::<Plain<T>>::constant(value)
    }

    #[inline]
    fn sqrt(self) -> Self {
        ForwardMode::<Plain<T>>::sqrt(self)
    }

    #[inline]
    fn exp(self) -> Self {
        ForwardMode::<Plain<T>>::exp(self)
    }

    #[inline]
    fn ln(self) -> Self {
        ForwardMode::<Plain<T>>::ln(self)
    }

    #[inline]
    fn sin_cos(self) -> (Self, Self) {
        ForwardMode::<Plain<T>>::sin_cos(self).into()
    }

    #[inline]
    fn atan2(self, x: Self) -> Self {
        ForwardMode::<Plain<T>>::atan2(self, x)
    }
}

/// The first takes the inputs of a real function and then their slopes, and gives the slopes of its results. The second does the
/// same for the first.
macro_rules! slopes {
    ($($first:ident, $second:ident = $function:ident($($x:ident $u:ident $v:ident $w:ident),*) -> [$($result:literal)*];)*) => {$(
        #[doc(hidden)]
        #[inline]
        pub fn $first<T: RealOrLanes>($($x: T,)* $($u: T),*) -> [T; [$($result),*].len()] {
            T::Reals::apart(#[inline(always)] move || {
                let results = real::$function::<ForwardMode<T::Reals>>($(DualNumber { value: $x, slope: $u }),*);
                [$(results[$result].slope),*]
            })
        }

        #[doc(hidden)]
        #[inline]
        #[allow(clippy::too_many_arguments, reason = "a primitive takes plain numbers")]
        pub fn $second<T: RealOrLanes>($($x: T,)* $($u: T,)* $($v: T,)* $($w: T),*) -> [T; [$($result),*].len()] {
            // The choices of nested dual numbers are not inlined, so they cannot run in the registers of a kernel.
            let mut all = [T::zero(); [$($result),*].len()];
            for lane in 0..T::LANE_COUNT {
                let results = real::$function::<ForwardMode<ForwardMode<Plain<T::Lane>>>>($(
                    nested([$x, $u, $v, $w].map(|mut number| T::lane_slice(&mut number)[lane]))
                ),*);
                $(T::lane_slice(&mut all[$result])[lane] = results[$result].slope.slope;)*
            }
            all
        }
    )*};
}

slopes! {
    inverse_root_of_pair_slopes, inverse_root_of_pair_second_slopes = inverse_root_of_pair(x ux vx wx, y uy vy wy) -> [0 1];
    exp_screw_slopes, exp_screw_second_slopes = exp_screw(x ux vx wx) -> [0 1 2];
    exp_two_screws_slopes, exp_two_screws_second_slopes = exp_two_screws(x ux vx wx, y uy vy wy) -> [0 1 2 3];
    exp_two_planes_slopes, exp_two_planes_second_slopes = exp_two_planes(x ux vx wx, y uy vy wy) -> [0 1 2 3];
    log_screw_slopes, log_screw_second_slopes = log_screw(x ux vx wx, y uy vy wy) -> [0 1];
}

/// From a number and its slope, and then the slopes of those two along another direction.
#[inline(always)]
pub(super) fn nested<T>([x, u, v, w]: [T; 4]) -> DualNumber<DualNumber<T>> {
    DualNumber {
        value: DualNumber { value: x, slope: u },
        slope: DualNumber { value: v, slope: w },
    }
}
