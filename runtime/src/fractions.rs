//! Many fractions as whole numbers over one denominator, which spares arithmetic its greatest common divisors.

use crate::{BigInt, BigRational};
use num_integer::Integer;
use num_traits::{One, Zero};

/// One step of Euclid's first: the binary method is slow between a large number and a small one.
pub(crate) fn integer_gcd(a: BigInt, b: BigInt) -> BigInt {
    let (short, long) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    let rest = if short.is_zero() { long } else { long % &short };
    tally!("bits of binary steps", rest.bits() + short.bits());
    rest.gcd(&short)
}

/// The numerators over the least common denominator, and that denominator.
pub(crate) fn cleared<'a>(
    fractions: impl Iterator<Item = &'a BigRational> + Clone,
) -> (Vec<BigInt>, BigInt) {
    let common = fractions.clone().fold(BigInt::one(), |common, it| {
        it.denom() / integer_gcd(common.clone(), it.denom().clone()) * common
    });
    (fractions.map(|it| &common / it.denom() * it.numer()).collect(), common)
}

/// The inverse of [`cleared`], for a positive denominator.
pub(crate) fn reduced(numerators: Vec<BigInt>, denominator: &BigInt) -> Vec<BigRational> {
    // One long divisor holds all that can cancel, and is mostly short.
    let factors = numerators.iter().filter(|it| !it.is_zero());
    let product = factors.fold(BigInt::one(), |product, it| product * it % denominator);
    let shared = integer_gcd(product, denominator.clone());
    let fraction = |numerator: BigInt| {
        if numerator.is_zero() {
            return BigRational::zero();
        }
        let divisor = integer_gcd(numerator.clone(), shared.clone());
        BigRational::new_raw(numerator / &divisor, denominator / divisor)
    };
    numerators.into_iter().map(fraction).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn over_the_least_denominator_and_back() {
        let fractions = [(1, 6), (-3, 4), (0, 1), (5, 3), (7, 1)]
            .map(|(a, b)| BigRational::new(a.into(), b.into()));
        let (numerators, denominator) = cleared(fractions.iter());
        assert_eq!(
            (&numerators[..], &denominator),
            (&[2, -9, 0, 20, 84].map(BigInt::from)[..], &12.into())
        );
        assert_eq!(format!("{:?}", reduced(numerators, &denominator)), format!("{fractions:?}"));
    }
}
