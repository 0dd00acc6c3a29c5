//! Prime fields, with the prime chosen at run time.

use crate::coefficient::view;
use crate::error::or_panic;
use crate::{Coefficient, Error, Field};
use num_traits::{One, Zero};
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::str::FromStr;

/// The integers modulo a prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PrimeField(u64);

impl PrimeField {
    /// Refuses a modulus that is not a prime.
    pub fn new(modulus: u64) -> Result<Self, Error> {
        if is_prime(modulus) { Ok(Self(modulus)) } else { Err(Error::CompositeModulus(modulus)) }
    }

    /// The prime.
    pub fn modulus(self) -> u64 {
        self.0
    }

    /// The class of an integer.
    pub fn element(self, value: impl Into<i128>) -> Modular {
        Modular { value: value.into().rem_euclid(self.0.into()), field: Some(self) }
    }
}

/// An element of a [`PrimeField`].
///
/// `zero()`, `one()` and parsed text know no field. They are integers that join the field of the
/// first element they meet. Operators panic on elements of two fields, and on division by zero.
#[derive(Clone, Copy, Debug)]
pub struct Modular {
    value: i128,
    field: Option<PrimeField>,
}

impl Modular {
    /// The least value that is not negative, if there is a field.
    pub fn value(self) -> i128 {
        self.value
    }

    /// The field, unless this is still a plain integer.
    pub fn field(self) -> Option<PrimeField> {
        self.field
    }

    /// Applies `modular` to the two values and the modulus, or `plain` if neither has a field.
    #[inline]
    #[track_caller]
    fn combine(
        self,
        other: Self,
        modular: impl Fn(u64, u64, u64) -> u128,
        plain: impl Fn(i128, i128) -> Option<i128>,
    ) -> Self {
        or_panic(match (self.field, other.field) {
            (Some(a), Some(b)) if a == b => {
                let value = modular(self.value as u64, other.value as u64, a.0);
                // A sum needs no division.
                let less = value.checked_sub(a.0.into()).unwrap_or(value);
                let value = if less < a.0.into() { less } else { less % u128::from(a.0) };
                Ok(Self { value: value as i128, ..self })
            }
            (Some(_), Some(_)) => Err(Error::WrongModulus),
            (Some(field), _) | (_, Some(field)) => {
                let [a, b] = [self, other].map(|it| field.element(it.value).value as u64);
                Ok(field.element((modular(a, b, field.0) % u128::from(field.0)) as u64))
            }
            _ => plain(self.value, other.value).map(Self::plain).ok_or(Error::WrongModulus),
        })
    }

    /// A square root, if there is one and the prime is 3 modulo 4.
    pub(crate) fn root(self) -> Option<Self> {
        let field = self.field.filter(|it| it.0 % 4 == 3)?;
        let root = field.element(power(self.value as u64, field.0 / 4 + 1, field.0));
        (root * root == self).then_some(root)
    }

    pub(crate) fn plain(value: i128) -> Self {
        Self { value, field: None }
    }
}

impl Add for Modular {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.combine(other, |a, b, _| u128::from(a) + u128::from(b), i128::checked_add)
    }
}

impl Sub for Modular {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.combine(
            other,
            |a, b, modulus| u128::from(a) + u128::from(modulus - b),
            i128::checked_sub,
        )
    }
}

impl Mul for Modular {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.combine(other, |a, b, _| u128::from(a) * u128::from(b), i128::checked_mul)
    }
}

impl Div for Modular {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let by_reciprocal = |a: u64, b: u64, modulus: u64| {
            assert!(b != 0, "{}", Error::DivisionByZero);
            u128::from(a) * u128::from(reciprocal(b, modulus))
        };
        self.combine(other, by_reciprocal, |a, b| a.checked_mul(b).filter(|_| matches!(b, 1 | -1)))
    }
}

impl Neg for Modular {
    type Output = Self;

    fn neg(self) -> Self {
        Self::zero() - self
    }
}

impl Zero for Modular {
    fn zero() -> Self {
        Self::plain(0)
    }

    fn is_zero(&self) -> bool {
        self.value == 0
    }
}

impl One for Modular {
    fn one() -> Self {
        Self::plain(1)
    }
}

impl PartialEq for Modular {
    fn eq(&self, other: &Self) -> bool {
        match (self.field, other.field) {
            (Some(field), None) => self.value == field.element(other.value).value,
            (None, Some(_)) => other == self,
            _ => (self.value, self.field) == (other.value, other.field),
        }
    }
}

impl fmt::Display for Modular {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl FromStr for Modular {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let value = text.parse().ok().filter(|&value| value != i128::MIN);
        value
            .map(Self::plain)
            .ok_or(Error::Syntax { position: 0, expected: "an integer of at most 127 bits" })
    }
}

pub(crate) fn product(a: u64, b: u64, modulus: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64
}

pub(crate) fn power(base: u64, exponent: u64, modulus: u64) -> u64 {
    chevalley_core::digits(exponent).fold(1, |high, is_set| {
        let square = product(high, high, modulus);
        if is_set { product(square, base, modulus) } else { square }
    })
}

/// By Euclid's algorithm. Each remainder is `x` times its factor, whose signs alternate.
fn reciprocal(x: u64, prime: u64) -> u64 {
    let (mut remainders, mut factors, mut is_negative) = ((prime, x), (0, 1), false);
    while remainders.1 > 1 {
        factors = (factors.1, factors.0 + remainders.0 / remainders.1 * factors.1);
        (remainders, is_negative) = ((remainders.1, remainders.0 % remainders.1), !is_negative);
    }
    if is_negative { prime - factors.1 } else { factors.1 }
}

/// The test of Miller and Rabin. No composite below 3E23 passes it for the first twelve primes:
/// Sorenson and Webster, "Strong pseudoprimes to twelve prime bases".
fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || BASES.iter().any(|&base| n.is_multiple_of(base)) {
        return BASES.contains(&n);
    }
    let twos = (n - 1).trailing_zeros();
    BASES.iter().all(|&base| {
        let first = power(base, (n - 1) >> twos, n);
        let squares = std::iter::successors(Some(first), |&x| Some(product(x, x, n)));
        first == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

impl Field for Modular {}

/// `value`, in the prime field of `one` if they are modular.
pub(crate) fn join<T: Coefficient>(one: &T, value: T) -> Result<T, Error> {
    let field = |x: &T| view::<Modular>(x).and_then(|x| x.field());
    match (field(one), field(&value)) {
        (Some(ours), Some(theirs)) if ours != theirs => Err(Error::WrongModulus),
        (Some(_), None) => Ok(value * one.clone()),
        _ => Ok(value),
    }
}
