//! How much arithmetic the formulas do.

use crate::algebras::{cl130, cl300, space::*};
use chevalley::__private::Element;
use num_traits::{One, Zero};
use std::cell::Cell;
use std::ops::{Add, Mul, Neg, Sub};

thread_local!(static OPERATIONS: Cell<usize> = const { Cell::new(0) });

/// Counts multiplications, additions and subtractions.
#[derive(Clone, Copy)]
struct Counted;

macro_rules! counted {
    ($($name:ident::$method:ident),*) => {$(
        impl $name for Counted {
            type Output = Self;
            fn $method(self, _: Self) -> Self {
                OPERATIONS.set(OPERATIONS.get().saturating_add(1));
                self
            }
        }
    )*};
}
counted!(Add::add, Sub::sub, Mul::mul);

impl Neg for Counted {
    type Output = Self;
    fn neg(self) -> Self {
        self
    }
}

impl Zero for Counted {
    fn zero() -> Self {
        Self
    }
    fn is_zero(&self) -> bool {
        false
    }
}

impl One for Counted {
    fn one() -> Self {
        Self
    }
}

fn count<A, B, C>(operation: impl Fn(A, B) -> C) -> usize
where
    A: Element<Coefficient = Counted>,
    B: Element<Coefficient = Counted>,
{
    OPERATIONS.set(0);
    operation(A::blank(), B::blank());
    OPERATIONS.get()
}

#[test]
fn motors_cost_what_the_best_published_formulas_do() {
    assert_eq!(count(|a: Motor<_>, b: Motor<_>| a * b), 88);
    assert_eq!(count(|a: Motor<_>, b: Translation<_>| a * b), 24);
    assert_eq!(count(|a: Translation<_>, b: Translation<_>| a * b), 3);
    assert_eq!(count(|a: Motor<_>, b: Point<_>| a.transform(b)), 39);
    assert_eq!(count(|a: Motor<_>, b: Direction<_>| a.transform(b)), 30);
    assert_eq!(count(|a: Motor<_>, b: Bivector<_>| a.transform(b)), 90);
    assert_eq!(count(|a: Motor<_>, b: Vector<_>| a.transform(b)), 44);
    assert_eq!(count(|a: Translation<_>, b: Point<_>| a.transform(b)), 6);
}

#[test]
fn the_same_rules_serve_other_signatures() {
    // The count of the usual quaternion formula, v + 2 u × (u × v + w v).
    assert_eq!(count(|a: cl300::Rotor<_>, b: cl300::Vector<_>| a.transform(b)), 30);
    // Two plain products take 32 + 32 multiplications and 24 + 28 additions.
    assert!(count(|a: cl130::Rotor<_>, b: cl130::Vector<_>| a.transform(b)) <= 116);
}

#[test]
fn grades_that_an_operand_lacks_cost_nothing() {
    assert_eq!(count(|a: Even<_>, b: Odd<_>| a + b), 0);
    assert_eq!(count(|a: Multivector<_>, b: Vector<_>| a - b), 4);
    assert_eq!(count(|a: Motor<_>, b: Twist<_>| a.commutator(b)), 18 + 12);
}
