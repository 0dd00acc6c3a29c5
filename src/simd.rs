//! Several numbers as one coefficient, so that a `Motor<f32x8>` is eight motors.
//!
//! The lane types are a [`Ring`](crate::Ring). What divides or takes a real function can branch on its value, so it
//! takes unpacked values. [`batch`](crate::batch) runs lanes with the widest instructions of the CPU.
//!
//! ```
//! use chevalley::simd::{Packed, f32x4};
//! chevalley::clifford_algebra!(p = 3);
//!
//! fn main() {
//!     let four: Vector<f32x4> = Vector::pack([E1, E2, E3, E1 + E2]);
//!     let turned = Rotor::splat(Rotor::new_unchecked(E12.into())).transform(four);
//!     assert_eq!(turned.unpack(), [-E1, -E2, E3, -E1 - E2]);
//! }
//! ```

#![allow(non_camel_case_types, reason = "these are the names in `core::simd`")]

use crate::expansion::element::{Element, from_fields};
use core::ops::{Add, Div, Mul, Neg, Sub};
use num_traits::{One, Zero};

pub(crate) mod sealed {
    /// A lane type.
    pub trait Lanes: crate::Ring + Send + Sync {
        type Scalar: crate::Ring;
        const COUNT: usize;

        fn repeat(value: Self::Scalar) -> Self;
        fn lanes(&self) -> &[Self::Scalar];
        fn lanes_mut(&mut self) -> &mut [Self::Scalar];
    }
}
use sealed::Lanes;

/// A type of an algebra whose coefficients have `N` lanes.
pub trait Packed<const N: usize>: Element {
    /// What one lane holds: the same type, with plain coefficients.
    type Item;

    /// A value in each lane.
    fn pack(items: [Self::Item; N]) -> Self;
    /// One value in every lane.
    fn splat(item: Self::Item) -> Self;
    /// The value of each lane.
    fn unpack(self) -> [Self::Item; N];
}

impl<W, L, const N: usize> Packed<N> for W
where
    W: Element<Coefficient = L, With<L::Scalar>: Element<Coefficient = L::Scalar>>,
    L: Lanes + AsRef<[L::Scalar; N]> + From<[L::Scalar; N]>,
{
    type Item = W::With<L::Scalar>;

    #[inline(always)]
    fn pack(items: [Self::Item; N]) -> Self {
        from_fields(|field| L::from(items.map(|item| item.store().as_ref()[field])))
    }

    #[inline(always)]
    fn splat(item: Self::Item) -> Self {
        from_fields(|field| L::repeat(item.store().as_ref()[field]))
    }

    #[inline(always)]
    fn unpack(self) -> [Self::Item; N] {
        let fields = self.store();
        core::array::from_fn(|lane| from_fields(|field| fields.as_ref()[field].lanes()[lane]))
    }
}

// Each lane is spelled out, so that an unoptimized build makes one call for them all.
macro_rules! lanes {
    ($name:ident: [$float:ident; $count:literal], align $align:literal, $lanes:tt) => {
        #[doc = concat!($count, " lanes of `", stringify!($float), "`. Arithmetic works lane by lane.")]
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        #[repr(C, align($align))]
        pub struct $name([$float; $count]);

        impl $name {
            /// One number in every lane.
            #[must_use]
            #[inline(always)]
            pub const fn splat(value: $float) -> Self {
                Self([value; $count])
            }

            /// From its lanes.
            #[must_use]
            #[inline(always)]
            pub const fn from_array(lanes: [$float; $count]) -> Self {
                Self(lanes)
            }

            /// Its lanes.
            #[must_use]
            #[inline(always)]
            pub const fn to_array(self) -> [$float; $count] {
                self.0
            }
        }

        impl From<[$float; $count]> for $name {
            #[inline(always)]
            fn from(lanes: [$float; $count]) -> Self {
                Self(lanes)
            }
        }

        impl AsRef<[$float; $count]> for $name {
            #[inline(always)]
            fn as_ref(&self) -> &[$float; $count] {
                &self.0
            }
        }

        impl Lanes for $name {
            type Scalar = $float;
            const COUNT: usize = $count;

            #[inline(always)]
            fn repeat(value: $float) -> Self {
                Self::splat(value)
            }

            #[inline(always)]
            fn lanes(&self) -> &[$float] {
                &self.0
            }

            #[inline(always)]
            fn lanes_mut(&mut self) -> &mut [$float] {
                &mut self.0
            }
        }

        impl Zero for $name {
            #[inline(always)]
            fn zero() -> Self {
                Self::splat(0.0)
            }

            #[inline]
            fn is_zero(&self) -> bool {
                *self == Self::zero()
            }
        }

        impl One for $name {
            #[inline(always)]
            fn one() -> Self {
                Self::splat(1.0)
            }
        }

        lanes!(@negation $name $lanes);
        lanes!(@operator $name $lanes Add add +);
        lanes!(@operator $name $lanes Sub sub -);
        lanes!(@operator $name $lanes Mul mul *);
        lanes!(@operator $name $lanes Div div /);
    };
    (@negation $name:ident [$($lane:literal)*]) => {
        impl Neg for $name {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn neg(self) -> Self {
                Self([$(-self.0[$lane]),*])
            }
        }
    };
    (@operator $name:ident [$($lane:literal)*] $trait:ident $method:ident $operator:tt) => {
        impl $trait for $name {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, other: Self) -> Self {
                Self([$(self.0[$lane] $operator other.0[$lane]),*])
            }
        }
    };
}

lanes!(f32x4: [f32; 4], align 16, [0 1 2 3]);
lanes!(f32x8: [f32; 8], align 32, [0 1 2 3 4 5 6 7]);
lanes!(f64x2: [f64; 2], align 16, [0 1]);
lanes!(f64x4: [f64; 4], align 32, [0 1 2 3]);
