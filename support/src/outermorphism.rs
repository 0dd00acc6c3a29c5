//! A linear map of vectors, extended to every grade.

use crate::element::{
    Element, Subalgebra, coefficient, from_fn, grades, holds_whole_grades, terms,
};
use crate::minors::minor;
use crate::numerics::transpose;
use crate::small_matrices::{identity, product, try_inverse};
use crate::{Field, Ring};
use chevalley_core::Blade;
use core::fmt;
use core::ops::Mul;

/// A linear map f of vectors, which takes `a ^ b` to `f(a) ^ f(b)` and so acts on every grade. `f * g` applies `g` first.
///
/// `V` is the type of the vectors of an unrolled algebra, and has `N` fields. The page `chevalley::guide::linear_maps` has examples.
#[doc(alias("linear map", "compound matrix", "exterior power"))]
#[derive(Clone, Copy, PartialEq)]
pub struct Outermorphism<V: Element, const N: usize> {
    /// By the order of the generators. Column k is the image of generator k.
    rows: [[V::Coefficient; N]; N],
}

impl<T: Ring, V: Element<Coefficient = T, Array = [T; N]>, const N: usize> Outermorphism<V, N> {
    /// From the images of the basis vectors, in the order of `V::BLADES`.
    #[must_use]
    pub fn from_images(images: [V; N]) -> Self {
        let mut columns = [[T::zero(); N]; N];
        for (field, image) in images.into_iter().enumerate() {
            columns[Self::generator(field)] =
                core::array::from_fn(|k| coefficient(image, Blade::generator(k)));
        }
        Self { rows: transpose(columns) }
    }

    /// The map that agrees on the basis vectors with `function`, which should be linear.
    #[must_use]
    pub fn from_fn(function: impl FnMut(V) -> V) -> Self {
        Self::from_images(identity().map(V::load).map(function))
    }

    /// The map that changes nothing.
    #[must_use]
    pub fn identity() -> Self {
        Self::from_fn(|it| it)
    }

    /// What [`Self::from_images`] takes.
    #[must_use]
    pub fn images(self) -> [V; N] {
        let image = |column: usize| from_fn(|it| self.rows[it.0.trailing_zeros() as usize][column]);
        core::array::from_fn(|field| image(Self::generator(field)))
    }

    /// The image of any value of the algebra. A point comes back with a weight, and a unit versor as an `Even` or an `Odd`.
    ///
    /// The type must hold whole grades. For one that does not, the program fails to build: widen the value first.
    #[must_use]
    #[inline]
    pub fn transform<X: Element<Coefficient = T, Full = V::Full>>(self, x: X) -> X::Span {
        const {
            assert!(
                holds_whole_grades::<X::Span>(),
                "the image may not fit this type: widen the value to a type that has whole grades"
            );
        };
        from_fn(|to| {
            let sources = terms(x).filter(|(from, _)| from.grade() == to.grade());
            sources.fold(T::zero(), |sum, (from, it)| sum + minor(&self.rows, to, from) * it)
        })
    }

    /// What it multiplies the pseudoscalar by.
    #[must_use]
    pub fn determinant(self) -> T {
        minor(&self.rows, Blade::pseudoscalar(N), Blade::pseudoscalar(N))
    }

    fn generator(field: usize) -> usize {
        const {
            assert!(
                grades::<V>() == 1 << 1 && holds_whole_grades::<V>(),
                "an outermorphism is made of vectors, whose type has a field for each generator"
            );
        };
        V::MASKS[field].trailing_zeros() as usize
    }
}

impl<T: Field, V: Element<Coefficient = T, Array = [T; N]>, const N: usize> Outermorphism<V, N> {
    /// What undoes it. If there is none, it divides by zero, so floats are not finite.
    #[must_use]
    pub fn inverse(self) -> Self {
        self.try_inverse().unwrap_or_else(|| Self { rows: [[T::one() / T::zero(); N]; N] })
    }

    /// What undoes it. `None` if it is singular as far as its digits tell, or not finite.
    #[must_use]
    pub fn try_inverse(self) -> Option<Self> {
        Some(Self { rows: try_inverse(self.rows, 0)? })
    }

    /// The map g for which `f(a) | b` is `a | g(b)`, for all vectors.
    ///
    /// The form must be symmetric and invertible. With any other, the program fails to build.
    #[must_use]
    pub fn adjoint(self) -> Self
    where
        V::Full: Subalgebra,
    {
        const {
            assert!(
                V::ALGEBRA.is_symmetric && !V::ALGEBRA.is_degenerate,
                "a map has an adjoint only if the form is symmetric and invertible"
            );
        };
        let form = core::array::from_fn(|i| core::array::from_fn(|j| V::Full::form(i, j)));
        Self { rows: form }.inverse() * Self { rows: product(transpose(self.rows), form) }
    }
}

impl<V: Element, const N: usize> Mul for Outermorphism<V, N> {
    type Output = Self;

    #[inline]
    fn mul(self, first: Self) -> Self {
        Self { rows: product(self.rows, first.rows) }
    }
}

impl<T: Ring, V, const N: usize> fmt::Debug for Outermorphism<V, N>
where
    V: Element<Coefficient = T, Array = [T; N]> + fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Outermorphism").field(&self.images()).finish()
    }
}
