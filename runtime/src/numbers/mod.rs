//! Quaternions, dual quaternions and octonions, each as a part of a Clifford algebra.

mod octonions;

pub use octonions::Octonions;

use crate::{Algebra, Coefficient, Error, Multivector};
use chevalley_core::Form;

impl<T: Coefficient> Algebra<T> {
    /// w + x i + y j + z k from `[x, y, z, w]`, in Cl(3,0), where i = -e23, j = e13 and k = -e12.
    /// Its `reverse` is its conjugate.
    pub fn quaternion(&self, coordinates: [T; 4]) -> Result<Multivector<T>, Error> {
        combine(&self.quaternion_units()?, coordinates)
    }

    /// `real` + ε `dual`, each as `[x, y, z, w]`, in Cl(0,3,1), where i = e23, j = e31, k = e12 and ε = e0123.
    pub fn dual_quaternion(&self, real: [T; 4], dual: [T; 4]) -> Result<Multivector<T>, Error> {
        combine(&self.dual_quaternion_units()?, real.into_iter().chain(dual))
    }

    fn quaternion_units(&self) -> Result<Vec<Multivector<T>>, Error> {
        self.check_form(&Form::signature(3, 0, 0), "the signature (3,0,0)")?;
        let e = self.generators();
        Ok(vec![&e[2] * &e[1], &e[0] * &e[2], &e[1] * &e[0], self.one()])
    }

    fn dual_quaternion_units(&self) -> Result<Vec<Multivector<T>>, Error> {
        self.check_form(&Form::signature(0, 3, 1), "the signature (0,3,1)")?;
        let e = self.generators();
        let real = [&e[2] * &e[3], &e[3] * &e[1], &e[1] * &e[2], self.one()];
        Ok(real.iter().cloned().chain(real.iter().map(|it| self.pseudoscalar() * it)).collect())
    }

    fn check_form(&self, form: &Form<T>, name: &'static str) -> Result<(), Error> {
        self.refuse_custom()?;
        if self.engine().form == *form { Ok(()) } else { Err(Error::WrongAlgebra(name)) }
    }
}

impl<T: Coefficient> Multivector<T> {
    /// The inverse of [`Algebra::quaternion`].
    pub fn to_quaternion(&self) -> Result<[T; 4], Error> {
        self.along(&self.algebra().quaternion_units()?, "quaternion")
    }

    /// The inverse of [`Algebra::dual_quaternion`].
    pub fn to_dual_quaternion(&self) -> Result<([T; 4], [T; 4]), Error> {
        let [x, y, z, w, a, b, c, d] =
            self.along(&self.algebra().dual_quaternion_units()?, "dual quaternion")?;
        Ok(([x, y, z, w], [a, b, c, d]))
    }

    /// Its coordinates on signed basis blades, which must hold all its terms.
    fn along<const N: usize>(&self, units: &[Self], name: &'static str) -> Result<[T; N], Error> {
        let coordinate = |unit: &Self| {
            unit.terms()
                .map(|(mask, sign)| self.coefficient(mask) * sign.clone())
                .fold(T::zero(), T::add)
        };
        let is_held =
            self.iter().all(|(blade, _)| units.iter().any(|unit| unit.get(blade).is_some()));
        is_held
            .then(|| std::array::from_fn(|index| coordinate(&units[index])))
            .ok_or(Error::NotInType(name))
    }
}

fn combine<T: Coefficient>(
    units: &[Multivector<T>],
    coordinates: impl IntoIterator<Item = T>,
) -> Result<Multivector<T>, Error> {
    let algebra = units[0].algebra();
    units
        .iter()
        .zip(coordinates)
        .try_fold(algebra.zero(), |sum, (unit, it)| sum.try_add(&(unit * algebra.admit(it)?)))
}
