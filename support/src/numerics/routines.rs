//! The routines that always have a result. Each looks at a whole value, so it takes lanes one after another.

use super::dense::RealAlgebra;
use super::slopes::{DualNumber, nested};
use crate::element::{Element, Subalgebra, from_fields};
use crate::lanes::{FieldOrLanes, RealOrLanes};

#[inline]
fn number<T: FieldOrLanes>(x: impl Element<Coefficient = T>, field: usize, lane: usize) -> T::Lane {
    T::lane_slice(&mut x.store().as_mut()[field])[lane]
}

/// The value that has in each lane the `part` of each field of a single `value`.
#[inline]
fn from_lanes<T: FieldOrLanes, E: Element<Coefficient = T>, One: Element>(
    value: impl Fn(usize) -> One,
    part: impl Fn(One::Coefficient) -> T::Lane,
) -> E {
    let mut fields = E::blank().store();
    for lane in 0..T::LANE_COUNT {
        for (to, &field) in fields.as_mut().iter_mut().zip(value(lane).store().as_ref()) {
            T::lane_slice(to)[lane] = part(field);
        }
    }
    E::load(fields)
}

macro_rules! routines {
    ($($module:ident::$name:ident($($helper:ident)?): $number:ident, $one:ident;)*) => {$(
        #[doc(hidden)]
        #[inline]
        pub fn $name<T, E>(x: E $(, $helper: impl Fn(E::With<T::Lane>) -> E::With<T::Lane>)?) -> E
        where
            T: $number,
            E: Element<Coefficient = T, With<T::Lane>: $one<Coefficient = T::Lane>>,
        {
            let one = |lane| -> E::With<T::Lane> { from_fields(|field| number(x, field, lane)) };
            from_lanes(|lane| super::$module::$name(one(lane) $(, &$helper)?), |it| it)
        }
    )*};
}

routines! {
    exp::exp_bivector(): RealOrLanes, RealAlgebra;
    exp::exp_series(): RealOrLanes, RealAlgebra;
    inverse::inverse(): FieldOrLanes, Subalgebra;
    log::log(): RealOrLanes, RealAlgebra;
    normalize::normalize(): RealOrLanes, RealAlgebra;
    normalize::remove_phase(): RealOrLanes, RealAlgebra;
    normalize::renormalize_if_significant(renormalize): RealOrLanes, Element;
}

/// The slopes of the fields of `function(x)`, where those of `x` are the fields of `slope`.
#[inline]
pub fn along<T, X, In, Out>([x, slope]: [X; 2], function: impl Fn(In) -> Out) -> Out::With<T>
where
    T: RealOrLanes,
    X: Element<Coefficient = T>,
    In: Element<Coefficient = DualNumber<T::Lane>>,
    Out: Element<Coefficient = DualNumber<T::Lane>, With<T>: Element<Coefficient = T>>,
{
    from_lanes(
        |lane| {
            function(from_fields(|field| DualNumber {
                value: number(x, field, lane),
                slope: number(slope, field, lane),
            }))
        },
        |it| it.slope,
    )
}

/// The slopes of the fields of [`along`]. It takes the two values of that, and then their slopes.
#[inline]
pub fn along_twice<T, X, In, Out>(values: [X; 4], function: impl Fn(In) -> Out) -> Out::With<T>
where
    T: RealOrLanes,
    X: Element<Coefficient = T>,
    In: Element<Coefficient = DualNumber<DualNumber<T::Lane>>>,
    Out: Element<Coefficient = DualNumber<DualNumber<T::Lane>>, With<T>: Element<Coefficient = T>>,
{
    from_lanes(
        |lane| function(from_fields(|field| nested(values.map(|x| number(x, field, lane))))),
        |it| it.slope.slope,
    )
}
