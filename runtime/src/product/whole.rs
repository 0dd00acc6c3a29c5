//! Dense products of fractions, as products of whole numbers.

use crate::fractions::{cleared, reduced};
use crate::known::{from_fractions, to_fraction};
use crate::{Algebra, BigInt, BigRational, Coefficient, Error, Multivector};
use chevalley_core::Blade;

/// With fewer pairs of terms, the second algebra would cost more than it saves.
const FEWEST_PAIRS: usize = 1 << 10;
/// With fewer pairs to a blade, a term of the result holds few of the denominators.
const PAIRS_TO_A_BLADE: u32 = 4;

/// `None` unless the coefficients are fractions, the form is whole, and there is something to gain.
pub(super) fn over_one_denominator<T: Coefficient>(
    a: &Multivector<T>,
    b: &Multivector<T>,
) -> Option<Result<Multivector<T>, Error>> {
    let (algebra, pairs) = (a.algebra(), a.count().saturating_mul(b.count()));
    if pairs < FEWEST_PAIRS
        || (pairs / PAIRS_TO_A_BLADE as usize).ilog2()
            < (a.generators().0 | b.generators().0).count_ones()
    {
        return None;
    }

    let terms = |x: &Multivector<T>| -> Option<Vec<(u64, BigRational)>> {
        x.terms().map(|(mask, it)| Some((mask, to_fraction(it)?))).collect()
    };
    let operands = [terms(a)?, terms(b)?];
    let whole = |x: &T| to_fraction(x).filter(BigRational::is_integer).map(|it| it.to_integer());
    let form = algebra.try_map(|it| whole(it).ok_or(Error::OutOfRange)).ok()?;
    Some(multiply(&form, operands).map(|terms| {
        let term = |(mask, it): (u64, BigRational)| (Blade(mask), from_fractions(it.into()));
        Multivector::from_sorted(algebra, terms.into_iter().map(term).collect())
    }))
}

fn multiply(
    algebra: &Algebra<BigInt>,
    operands: [Vec<(u64, BigRational)>; 2],
) -> Result<Vec<(u64, BigRational)>, Error> {
    let [(a, below_a), (b, below_b)] = operands.map(|terms| {
        let (numerators, denominator) = cleared(terms.iter().map(|term| &term.1));
        (algebra.from_terms(terms.iter().map(|term| term.0).zip(numerators)), denominator)
    });
    tally!("over one denominator");
    let product = a?.try_mul(&b?)?;
    let (masks, numerators): (Vec<u64>, Vec<BigInt>) =
        product.terms().map(|(mask, it)| (mask, it.clone())).unzip();
    Ok(masks.into_iter().zip(reduced(numerators, &(below_a * below_b))).collect())
}
