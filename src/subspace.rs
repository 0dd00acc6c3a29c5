//! Projection, rejection, reflection and factorization on the types of an unrolled algebra.

use crate::Field;
use crate::ops::{Grade, LeftContraction, Outer, Transform};
use chevalley_core::{Blade, Relation, Sign};
use chevalley_support::element::{
    Element, coefficient, convert, from_fn, grades, holds_whole_grades,
};
use core::ops::Div;
use num_traits::{One, Zero};

/// Blades as subspaces, for every type of an unrolled algebra of up to six generators. Nothing here allocates.
///
/// The value is of a built-in type, or another that stores whole grades. The subspace is a blade of a
/// single grade, under a symmetric form. If it is null, the results are not finite.
///
/// ```
/// use chevalley::Subspaces;
///
/// chevalley::clifford_algebra!(p = 3);
///
/// fn main() {
///     let (v, floor) = (E1 + 2.0 * E3, 4.0 * E12);
///     assert_eq!([v.projection(floor), v.rejection(floor), v.reflection(floor)], [E1, 2.0 * E3, E1 - 2.0 * E3]);
///
///     let [a, b] = (E12 + 2.0 * E13).factor().unwrap();
///     assert_eq!(a ^ b, E12 + 2.0 * E13);
/// }
/// ```
pub trait Subspaces: Element<Coefficient: Field> {
    /// Its orthogonal projection onto the subspace, (x ⌋ B) B⁻¹.
    #[must_use]
    #[inline]
    fn projection<B: Element>(self, onto: B) -> Self
    where
        Self: LeftContraction<B, Output: Div<B, Output: Element<Full = Self::Full>>>,
    {
        const { check_operands::<Self, B>() };
        convert(self.left_contraction(onto) / onto)
    }

    /// Its projection onto what is orthogonal to the subspace, (x ∧ B) B⁻¹. For a vector, the rest of it.
    #[must_use]
    #[inline]
    fn rejection<B: Element>(self, from: B) -> Self
    where
        Self: Outer<B, Output: Div<B, Output: Element<Full = Self::Full>>>,
    {
        const { check_operands::<Self, B>() };
        convert(self.outer(from) / from)
    }

    /// Its mirror image, in which vectors of the subspace stay and those orthogonal to it are reversed.
    /// For a mirror that is given by its normal, use `transform`.
    #[must_use]
    #[inline]
    fn reflection<B: Element + Transform<Self, Output = Self>>(self, mirror: B) -> Self {
        const { check_operands::<Self, B>() };
        mirror.transform(from_fn(|blade| blade.involution().apply(coefficient(self, blade))))
    }

    /// As many vectors as its grade, whose outer product it is. It uses no metric. `None` if it is zero,
    /// or no blade to two thirds of its digits.
    #[must_use]
    fn factor<const K: usize>(self) -> Option<[<Self::Full as Grade<1>>::Output; K]>
    where
        Self::Full: Grade<1, Output: Element<Coefficient = Self::Coefficient>>,
    {
        const {
            check_size::<Self>();
            assert!(
                K > 0 && K < 7 && grades::<Self>() == 1 << K,
                "a blade of grade K has K factors"
            )
        };
        let full = chevalley_support::numerics::finite(self.widen())?;
        let blades = Blade::all(Self::ALGEBRA.dimension()).filter(|it| it.grade() as usize == K);
        let size = |blade: Blade| coefficient(full, blade).magnitude();
        let pivot =
            blades.clone().reduce(|best, next| if size(next) > size(best) { next } else { best });
        let pivot = pivot.filter(|&it| size(it) > 0.0)?;
        let scale = coefficient(full, pivot);
        let coordinate = |sign: Sign, blade: Blade| sign.apply(coefficient(full, blade)) / scale;

        let tolerance = libm::cbrt(Self::Coefficient::EPSILON * Self::Coefficient::EPSILON);
        let holds = |relation: Relation| {
            let terms = relation
                .terms()
                .map(|(sign, a, b)| coordinate(sign, a) * coordinate(Sign::Plus, b));
            terms.fold(Self::Coefficient::zero(), |sum, it| sum + it).magnitude() <= tolerance
        };
        let mut rows = pivot.indices();
        blades.filter_map(|it| Relation::fixing(pivot, it)).all(holds).then(|| {
            core::array::from_fn(|index| {
                let (row, factor) =
                    (rows.next().unwrap_or(0), if index == 0 { scale } else { One::one() });
                let entry = |generator: Blade| pivot.factor_entry(row, generator.last()?);
                from_fn(|generator| {
                    entry(generator)
                        .map_or_else(Zero::zero, |(sign, blade)| coordinate(sign, blade) * factor)
                })
            })
        })
    }
}

impl<E: Element<Coefficient: Field>> Subspaces for E {}

const fn check_size<X: Element>() {
    assert!(
        !X::ALGEBRA.is_large(),
        "`Subspaces` needs at most six generators: use a `fn`, or the runtime"
    );
}

const fn check_operands<X: Element, B: Element>() {
    check_size::<X>();
    assert!(
        holds_whole_grades::<X>(),
        "the result may not fit this type: widen it to a built-in one first"
    );
    assert!(
        grades::<B>().count_ones() == 1,
        "a subspace is a blade, so its type has a single grade"
    );
}
