//! Conditions and choices, as fused functions call them.

use crate::Real;

/// a < b.
#[inline(always)]
pub fn less<T: Real>(a: T, b: T) -> bool {
    a < b
}

/// a ≤ b.
#[inline(always)]
pub fn at_most<T: Real>(a: T, b: T) -> bool {
    a <= b
}

/// a = b.
#[inline(always)]
pub fn equal<T: Real>(a: T, b: T) -> bool {
    a == b
}

/// The condition that holds.
#[inline(always)]
pub fn always() -> bool {
    true
}

/// The opposite.
#[inline(always)]
pub fn not(a: bool) -> bool {
    !a
}

/// a and b.
#[inline(always)]
pub fn both(a: bool, b: bool) -> bool {
    a & b
}

/// a or b.
#[inline(always)]
pub fn either(a: bool, b: bool) -> bool {
    a | b
}

/// The bits of one side, so a NaN on the other does no harm.
#[inline(always)]
pub fn choose<T: Real>(condition: bool, then: T, otherwise: T) -> T {
    core::hint::select_unpredictable(condition, then, otherwise)
}
