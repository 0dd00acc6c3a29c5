//! Octonions as paravectors of Cl(0,7): chapter 23 of Lounesto, "Clifford Algebras and Spinors".

use super::combine;
use crate::{Algebra, Coefficient, Error, Field, Multivector};

/// A product, which is not associative, on the sums of a number and a vector in Cl(0,7).
///
/// It is the number and vector in a b (1 - W), where W is the sum of seven trivectors. The conjugate of
/// an octonion is its Clifford `conjugate`.
#[derive(Clone)]
pub struct Octonions<T> {
    /// 1 - W.
    factor: Multivector<T>,
}

impl<T: Coefficient> Octonions<T> {
    /// With the triples 124, 235, 346, 457, 561, 672 and 713, as in CLIFFORD.
    pub fn new() -> Result<Self, Error> {
        Self::with_triples(std::array::from_fn(|k| [k, k + 1, k + 3].map(|it| it % 7 + 1)))
    }

    /// Each triple `[i, j, k]`, counting from 1, says that eᵢ eⱼ = eₖ. They must be the lines of a Fano
    /// plane, in one of the 480 arrangements whose product keeps norms.
    pub fn with_triples(triples: [[usize; 3]; 7]) -> Result<Self, Error> {
        let pairs = (1..=7).flat_map(|j| (1..j).map(move |i| [i, j]));
        let lines_through = |pair: [usize; 2]| {
            triples.iter().filter(|it| pair.iter().all(|index| it.contains(index))).count()
        };
        if !pairs.clone().all(|pair| lines_through(pair) == 1) {
            return Err(Error::BadTriples(
                "each pair of the numbers 1 to 7 must be in exactly one triple",
            ));
        }
        let whole = Octonions::<i64>::unchecked(triples)?;
        let units = whole.algebra().generators();
        for ([i, j], y) in pairs.flat_map(|pair| units.iter().map(move |y| (pair, y))) {
            let x = &units[i - 1] + &units[j - 1];
            if whole.product(&x, &whole.product(&x, y)?)? != y * -2 {
                return Err(Error::BadTriples(
                    "their product does not keep norms: reverse some of them",
                ));
            }
        }
        Self::unchecked(triples)
    }

    fn unchecked(triples: [[usize; 3]; 7]) -> Result<Self, Error> {
        let algebra = Algebra::signature(0, 7, 0)?;
        let e = algebra.generators();
        Ok(Self {
            factor: triples
                .iter()
                .fold(algebra.one(), |sum, [i, j, k]| sum - &e[i - 1] * &e[j - 1] * &e[k - 1]),
        })
    }

    /// Cl(0,7).
    pub fn algebra(&self) -> &Algebra<T> {
        self.factor.algebra()
    }

    /// From the number, and then the coordinates of the vector.
    pub fn element(&self, coordinates: [T; 8]) -> Result<Multivector<T>, Error> {
        combine(&self.units(), coordinates)
    }

    /// The inverse of [`Octonions::element`].
    pub fn coordinates(&self, x: &Multivector<T>) -> Result<[T; 8], Error> {
        x.check_algebra(&self.factor)?;
        x.along(&self.units(), "octonion")
    }

    /// The octonion product.
    pub fn product(&self, a: &Multivector<T>, b: &Multivector<T>) -> Result<Multivector<T>, Error> {
        self.coordinates(a).and(self.coordinates(b))?;
        Ok(a.try_mul(b)?.try_mul(&self.factor)?.grades(|k| k <= 1))
    }

    /// The sum of the squares of the coordinates.
    pub fn norm_squared(&self, x: &Multivector<T>) -> Result<T, Error> {
        self.coordinates(x).and(x.try_scalar_product(&x.conjugate()))
    }

    /// The conjugate over the squared norm.
    pub fn inverse(&self, x: &Multivector<T>) -> Result<Multivector<T>, Error>
    where
        T: Field,
    {
        self.coordinates(x).and(x.inverse())
    }

    fn units(&self) -> Vec<Multivector<T>> {
        [self.algebra().one()].into_iter().chain(self.algebra().generators()).collect()
    }
}

impl<T: Coefficient + std::fmt::Debug> std::fmt::Debug for Octonions<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Octonions").field(&self.factor).finish()
    }
}
