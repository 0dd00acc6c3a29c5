//! Conversions that can fail.

use super::size::{distance, map, size};
use crate::Field;
use crate::element::{Element, locate};

/// `x`, unless a field is infinite or NaN.
#[inline]
pub fn finite<E: Element<Coefficient: Field>>(x: E) -> Option<E> {
    size(x).is_finite().then_some(x)
}

/// Scales `x` to the constants of `E`. Refuses it if more than rounding errors would be dropped.
#[inline]
pub fn try_from_scaled<E: Element<Coefficient: Field>>(x: E::Full) -> Option<E> {
    let mut scaled = x;
    if let Some((_, index)) = E::WEIGHT.and_then(locate::<E::Full>) {
        let weight = x.store().as_ref()[index] / E::blank().widen().store().as_ref()[index];
        if weight.magnitude() == 0.0 {
            return None;
        }
        scaled = map(x, |coefficient| coefficient / weight);
    }
    let narrowed = E::project(finite(scaled)?);
    let allowed = 64.0 * E::Coefficient::EPSILON * size(scaled);
    (distance(narrowed.widen(), scaled) <= allowed).then_some(narrowed)
}
