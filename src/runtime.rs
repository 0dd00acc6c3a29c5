//! Algebras chosen at run time: any bilinear form on up to 64 generators, with exact or symbolic
//! coefficients. The manual is that of the crate `chevalley-runtime`, which this module re-exports.

use crate::Ring;
use crate::expansion::element::{Element, Subalgebra, coefficient, from_fn, locate};
use chevalley_core::Blade;
use num_traits::{One, Zero};
use std::string::ToString;
use std::vec::Vec;

pub use chevalley_runtime::*;

/// Conversions between the runtime and the types of an unrolled `clifford_algebra!`.
///
/// ```
/// use chevalley::runtime::Generated;
///
/// chevalley::clifford_algebra!(p = 2, scalar = f64);
///
/// fn main() -> Result<(), chevalley::runtime::Error> {
///     let cube = (1.0 + E12).to_runtime()?.pow(3)?;
///     assert_eq!(Even::try_from_runtime(&cube)?, -2.0 + 2.0 * E12);
///     assert!(Bivector::try_from_runtime(&cube).is_err());
///     Ok(())
/// }
/// ```
pub trait Generated<T: Coefficient>: Element<Coefficient = T> {
    /// The algebra with the same form and names.
    fn runtime_algebra() -> Result<Algebra<T>, Error>;

    /// The same value. It fails only where the coefficients cannot hold the form.
    fn to_runtime(self) -> Result<Multivector<T>, Error>;

    /// The same value, if it is of this algebra and this type holds it exactly. A unit type holds
    /// none: convert to `Even` or `Odd`, and call `try_new`.
    fn try_from_runtime(value: &Multivector<T>) -> Result<Self, Error>;
}

impl<T, E> Generated<T> for E
where
    T: Coefficient + Ring,
    E: Element<Coefficient = T, Full: Subalgebra>,
{
    fn runtime_algebra() -> Result<Algebra<T>, Error> {
        let generators = (0..E::ALGEBRA.dimension()).map(Blade::generator);
        let unit = |generator| {
            from_fn::<E::Full>(|blade| if blade == generator { One::one() } else { Zero::zero() })
        };
        let entry = |x, y| coefficient(unit(x).product(unit(y)), Blade::SCALAR);
        let rows = generators.clone().map(|x| generators.clone().map(move |y| entry(x, y)));
        let names =
            generators.clone().map(|generator| E::ALGEBRA.names.display(generator).to_string());
        Algebra::from_form(rows)?.with_generators(&names.collect::<Vec<_>>())
    }

    fn to_runtime(self) -> Result<Multivector<T>, Error> {
        let full = self.widen();
        let coefficients = Blade::all(E::ALGEBRA.dimension()).map(|blade| coefficient(full, blade));
        Self::runtime_algebra()?.from_coefficients(coefficients.collect())
    }

    fn try_from_runtime(value: &Multivector<T>) -> Result<Self, Error> {
        if *value.algebra() != Self::runtime_algebra()? {
            return Err(Error::DifferentAlgebras);
        }
        let narrowed = E::project(from_fn(|blade| value.coefficient(blade.0)));
        let mut unstored =
            Blade::all(E::ALGEBRA.dimension()).filter(|&blade| locate::<E>(blade).is_none());
        let fits = unstored
            .all(|blade| coefficient(narrowed.widen(), blade) == value.coefficient(blade.0));
        if fits && !E::IS_UNIT { Ok(narrowed) } else { Err(Error::NotInType(E::NAME)) }
    }
}
