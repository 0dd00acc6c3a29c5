//! What the methods of a geometry cannot write themselves. `macros/expander/src/syntax/body/intrinsics.rs` says what each is in a
//! fused function.

use crate::element::Element;
use crate::lanes::{Condition, RealOrLanes};
use crate::numerics::size::zip;
use crate::numerics::{choose, from_f64};

/// Whether it holds in any lane. It guards work that a choice would otherwise drop, so it may never change a result.
#[inline(always)]
pub fn somewhere(condition: impl Condition) -> bool {
    !Condition::holds_everywhere(!condition)
}

/// `choose`, for values of an algebra.
#[inline(always)]
pub fn chosen<T: RealOrLanes, X: Element<Coefficient = T>>(
    condition: T::Condition,
    then: X,
    otherwise: X,
) -> X {
    zip(
        then,
        otherwise,
        #[inline(always)]
        |a, b| choose(condition, a, b),
    )
}

/// NaN. A fused function makes it of the number that it is given, since no shader may have it as a constant.
#[inline(always)]
pub fn undefined<T: RealOrLanes>(_: T) -> T {
    from_f64(f64::NAN)
}

/// The value with these fields, of the type that the first argument has.
#[inline(always)]
pub fn like<X: Element>(_: X, fields: X::Array) -> X {
    X::load(fields)
}

/// The field by which the squared norm multiplies this one. It is the number of fields if there is none, as for a moment.
#[inline(always)]
pub fn partner<X: Element>(_: X, field: usize) -> usize {
    let partners: &[u8; 64] = &const {
        let (mut partners, mut terms) = ([X::MASKS.len() as u8; 64], X::NORM_TERMS);
        while let [(i, j, _), rest @ ..] = terms {
            (partners[*i as usize], partners[*j as usize], terms) = (*j, *i, rest);
        }
        partners
    };
    partners[field].into()
}
