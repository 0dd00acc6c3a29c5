//! In an optimized build `f32` runs in SIMD registers, and a wrapper around it does not.

use num_traits::{One, Zero};
use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy)]
struct Plain(f32);

macro_rules! operators {
    ($($name:ident::$method:ident),*) => {$(
        impl $name for Plain {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}
operators!(Add::add, Sub::sub, Mul::mul);

impl Neg for Plain {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Zero for Plain {
    fn zero() -> Self {
        Self(0.0)
    }
    fn is_zero(&self) -> bool {
        self.0 == 0.0
    }
}

impl One for Plain {
    fn one() -> Self {
        Self(1.0)
    }
}

/// Seeded values of either sign, with full mantissas.
fn random<const N: usize>(state: &mut u64) -> [f32; N] {
    std::array::from_fn(|_| {
        *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        std::hint::black_box((*state >> 32) as i32 as f32 / 1E8)
    })
}

macro_rules! compare {
    ($pairs:tt in $({ $($input:tt)* })*) => {$({
        ga::clifford_algebra!($($input)*);
        compare!($pairs, stringify!($($input)*));
    })*};
    ([$($left:ident * $right:ident),*], $algebra:expr) => {
        let mut state = 1;
        for _ in 0..100 {$(
            let (a, b) = (random(&mut state), random(&mut state));
            let lanes = $left::from_array(a) * $right::from_array(b);
            let scalar = $left::from_array(a.map(Plain)) * $right::from_array(b.map(Plain));
            let (lanes, scalar) = (lanes.to_array().map(f32::to_bits), scalar.to_array().map(|it| it.0.to_bits()));
            assert_eq!(lanes, scalar, "{} * {} in {}", stringify!($left), stringify!($right), $algebra);
        )*}
    };
}

/// Panics at the first difference.
#[allow(
    clippy::assertions_on_constants,
    reason = "it is checked unoptimized too, and only run optimized"
)]
pub fn main() {
    assert!(!cfg!(debug_assertions), "unoptimized builds use no registers");
    compare!([Multivector * Multivector, Even * Even, Odd * Even, Odd * Vector] in
        { p = 2 } { p = 1, q = 1 } { p = 3 } { q = 3 } { p = 2, r = 1 } { p = 3, r = 1 } { p = 1, q = 3 }
        { p = 2, q = 2 } { p = 1, q = 1, r = 2 } { p = 4, q = 1 }
        { p = 3, r = 1; struct Even { e0123, e10, e02, e03, e12, e31, e23, s } }
    );
    compare!([Even * Even] in { p = 3, q = 3 });
}
