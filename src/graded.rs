//! Sums and products of operands that span several grades.
//!
//! Most pairs of types are such, and an impl for each pair and operation would be most of the
//! compile time. So a pair only names its result types, in [`Graded`], and each operation is
//! generated once, in [`ByGrades`]. Which of its terms a pair needs is known at compile time.

use crate::element::{Element, grades};
use crate::ops::*;
use core::marker::PhantomData;

/// The result types for a right operand `R`, which comes as `PhantomData<R>`. Were it bare, another
/// crate could implement this for its coefficient type, and impls for plain numbers would overlap.
#[expect(missing_docs, reason = "each is the `Output` of the trait that it is named for")]
pub trait Graded<Rhs> {
    type Sum;
    type Outer;
    type Regressive;
    type Inner;
    type LeftContraction;
    type RightContraction;
    type Commutator;
}

/// An operation of a `Multivector`, named by a symbol.
pub trait ByGrades<const OPERATION: char>: Element {
    /// `Self`, or the coefficient for the scalar product.
    type Output;
    /// Computes the terms for which `A` and `B` both have the grade.
    fn apply<A: Element, B: Element>(operands: Operands<'_, Self, A, B>) -> Self::Output;
}

macro_rules! by_grades {
    ($($name:ident::$method:ident, $symbol:literal, $output:ident;)*) => {$(
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<A, B> $name<B> for A
        where
            A: Graded<PhantomData<B>, $output: Element<Full = A::Full>>,
            A: Element<Full: ByGrades<$symbol, Output = A::Full>>,
            B: Element<Full = A::Full>,
        {
            type Output = A::$output;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, rhs: B) -> A::$output {
                Element::project(apply::<$symbol, A, B>(self, rhs))
            }
        }
    )*};
}

by_grades! {
    Plus::plus, '+', Sum;
    Minus::minus, '-', Sum;
    Outer::outer, '^', Outer;
    Regressive::regressive, '&', Regressive;
    Inner::inner, '|', Inner;
    LeftContraction::left_contraction, '⌋', LeftContraction;
    RightContraction::right_contraction, '⌊', RightContraction;
    Commutator::commutator, '×', Commutator;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<A, B> ScalarProduct<B> for A
where
    A: Graded<PhantomData<B>> + Element<Full: ByGrades<'*', Output = A::Coefficient>>,
    B: Element<Full = A::Full>,
{
    type Output = A::Coefficient;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scalar_product(self, rhs: B) -> A::Coefficient {
        apply::<'*', A, B>(self, rhs)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn apply<const OPERATION: char, A, B>(a: A, b: B) -> <A::Full as ByGrades<OPERATION>>::Output
where
    A: Element<Full: ByGrades<OPERATION>>,
    B: Element<Full = A::Full>,
{
    A::Full::apply(Operands::<_, A, B> { a: &a.widen(), b: &b.widen(), types: PhantomData })
}

/// An `A` and a `B`, widened.
#[derive(Clone, Copy)]
pub struct Operands<'a, Full, A, B> {
    a: &'a Full,
    b: &'a Full,
    types: PhantomData<(A, B)>,
}

const fn has<E: Element, Grade: Element>() -> bool {
    grades::<E>() & grades::<Grade>() != 0
}

// A missing term is left out rather than added as zero, which floats would not fold away.
impl<Full: Element, A: Element, B: Element> Operands<'_, Full, A, B> {
    /// One grade of `a + b`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sum<Z: Element<Full = Full> + Plus<Z, Output = Z>>(self) -> Z {
        if const { has::<A, Z>() && has::<B, Z>() } {
            Z::project(*self.a).plus(Z::project(*self.b))
        } else if const { has::<A, Z>() } {
            Z::project(*self.a)
        } else {
            Z::project(*self.b)
        }
    }

    /// One grade of `a - b`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn difference<Z>(self) -> Z
    where
        Z: Element<Full = Full> + Minus<Z, Output = Z> + core::ops::Neg<Output = Z>,
    {
        if const { has::<A, Z>() && has::<B, Z>() } {
            Z::project(*self.a).minus(Z::project(*self.b))
        } else if const { has::<B, Z>() } {
            -Z::project(*self.b)
        } else {
            Z::project(*self.a)
        }
    }

    /// Adds the product of one grade of each operand to `sum`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn add<X, Y, Z>(self, sum: &mut Option<Z>, kernel: impl FnOnce(X, Y) -> Z)
    where
        X: Element<Full = Full>,
        Y: Element<Full = Full>,
        Z: Element + Plus<Z, Output = Z>,
    {
        if const { has::<A, X>() && has::<B, Y>() } {
            let term = kernel(X::project(*self.a), Y::project(*self.b));
            *sum = Some(match *sum {
                Some(earlier) => earlier.plus(term),
                None => term,
            });
        }
    }
}

/// The sum that [`Operands::add`] has made.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn or_zero<Z: Element>(sum: Option<Z>) -> Z {
    match sum {
        Some(sum) => sum,
        None => Z::blank(),
    }
}
