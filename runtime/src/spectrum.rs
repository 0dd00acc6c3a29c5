//! Eigenvalues, and the polynomials whose roots they are.

use crate::coefficient::{integer, is_finite, largest, view};
use crate::float::{C64, Float, if_float};
use crate::known::check_square;
use crate::subalgebra::Subalgebra;
use crate::{BigRational, Complex, Error, Field, Modular, Multivector};
use chevalley_core::Blade;

/// The eigenvalues of a matrix of 1,024 rows take about half a minute.
const MOST_GENERATORS: usize = 20;

fn check_generators(count: usize, what: &'static str) -> Result<(), Error> {
    let refusal = Error::TooLarge { what, limit: MOST_GENERATORS };
    if count <= MOST_GENERATORS { Ok(()) } else { Err(refusal) }
}

/// The rows of the complex matrices of an algebra.
fn degree(generators: usize) -> u64 {
    1 << generators.div_ceil(2)
}

impl<T: Float> Multivector<T> {
    /// Its 2^⌈n / 2⌉ eigenvalues, where the algebra has n generators. Each is listed as often as it is a root of
    /// [`Multivector::characteristic_polynomial`], in the order of the real parts and then of the imaginary ones.
    pub fn eigenvalues(&self) -> Result<Vec<Complex<f64>>, Error> {
        let count = self.algebra().check_size(degree(self.algebra().dimension()).into())?;
        self.algebra().refuse_custom()?;
        if !self.iter().all(|(_, it)| is_finite(it)) {
            return Err(Error::OutOfRange);
        }
        // The scalar is added last, so that it hides no digits of the rest.
        let rest = self.body().grades(|k| k > 0).map(|it| it.widen())?;
        let rest = Subalgebra::holding(&[&rest])?.narrow(&rest).into_owned();
        check_generators(rest.algebra().dimension(), "generators in a value with eigenvalues")?;
        let found = rest.matrix_of_body()?.eigenvalues().ok_or(Error::NotReached("eigenvalues"))?;

        let rounding = 4.0 * f64::EPSILON * (found.len() as f64).sqrt() * largest(&found);
        let clean = |part: f64| if part.abs() <= rounding { 0.0 } else { part };
        let scalar = self.coefficient(0).widen();
        let shifted = |it: &C64| C64::new(clean(it.re + scalar.re), clean(it.im + scalar.im));
        let mut all: Vec<C64> = found.iter().map(shifted).cycle().take(count).collect();
        if !all.iter().all(is_finite) {
            return Err(Error::OutOfRange);
        }
        // Real parts that differ only by rounding do not decide the order.
        all.sort_by(|a, b| a.re.total_cmp(&b.re));
        let runs = all.chunk_by_mut(|a, b| b.re - a.re <= 2.0 * rounding);
        runs.for_each(|run| run.sort_by(|a, b| a.im.total_cmp(&b.im)));
        Ok(all)
    }

    /// The sums of powers would lose the small coefficients.
    fn polynomial_of_eigenvalues(&self) -> Result<Vec<T>, Error> {
        let factors = self.eigenvalues()?.into_iter().map(|it| [-it, C64::ONE]);
        let product = factors.fold(vec![C64::ONE], |product, it| times(&product, &it));
        let narrowed: Vec<T> = product.into_iter().map(T::narrow).collect();
        Some(narrowed).filter(|it| it.iter().all(is_finite)).ok_or(Error::OutOfRange)
    }
}

type OfFloats<T> = fn(&Multivector<T>) -> Result<Vec<T>, Error>;

impl<T: Field> Multivector<T> {
    /// The coefficients of its characteristic polynomial, from the constant to the leading 1. That has the degree
    /// 2^⌈n / 2⌉, where the algebra has n generators, and its constant is the determinant. It is exact if the coefficients are.
    pub fn characteristic_polynomial(&self) -> Result<Vec<T>, Error> {
        self.algebra().refuse_custom()?;
        check_generators(self.algebra().dimension(), "generators for a characteristic polynomial")?;
        let of_floats: Option<&OfFloats<T>> =
            if_float!(OfFloats = Multivector::polynomial_of_eigenvalues);
        if let Some(of_floats) = of_floats {
            return of_floats(self);
        }
        let Some(x) = view::<Multivector<Modular>>(self) else { return self.by_sums_of_powers() };
        // The sums of powers divide by whole numbers, so they are taken before the modulus.
        let whole =
            x.map(|it| BigRational::from_integer(it.value().into()))?.by_sums_of_powers()?;
        Ok(whole.iter().map(|it| integer(it.numer(), &self.algebra().engine().one)).collect())
    }

    /// By Newton's identities. Under a symmetric form, the mean of the eigenvalues is the scalar part.
    fn by_sums_of_powers(&self) -> Result<Vec<T>, Error> {
        let body = self.body();
        let x = Subalgebra::holding(&[&body])?.narrow(&body).in_symmetric_part()?;
        let (one, rows) = (&x.algebra().engine().one, degree(x.algebra().dimension()));
        let (mut lower, mut upper) = (x.algebra().one(), x.algebra().one());
        let (mut sums, mut descending): (Vec<T>, Vec<T>) = (Vec::new(), vec![one.clone()]);
        for k in 1..=rows {
            // Their product is the k-th power.
            if k % 2 == 1 {
                upper.iter().try_for_each(|(_, it)| check_square(it))?;
                upper = upper.try_mul(&x)?;
            } else {
                lower = upper.clone();
            }
            sums.push(lower.try_scalar_product(&upper)? * integer(&rows.into(), one));
            let terms = descending.iter().rev().zip(&sums).map(|(a, b)| a.clone() * b.clone());
            let divisor = Some(integer(&k.into(), one)).filter(|it| !it.is_zero());
            descending.push(-terms.fold(T::zero(), T::add) / divisor.ok_or(Error::DivisionByZero)?);
        }
        descending.reverse();
        // Each pair of generators that the value lacks doubles every root.
        (rows.ilog2()..degree(self.algebra().dimension()).ilog2()).try_fold(descending, |it, _| {
            it.iter().try_for_each(check_square).map(|()| times(&it, &it))
        })
    }

    /// The coefficients of the polynomial of least degree that is zero at this value, from the constant to the leading 1.
    /// With floats, a power counts as a sum of lower ones if it is so within [`Algebra::tolerance`](crate::Algebra::tolerance).
    pub fn minimal_polynomial(&self) -> Result<Vec<T>, Error> {
        let algebra = self.algebra();
        algebra.refuse_custom()?;
        let (one, rest) = (algebra.engine().one.clone(), self.grades(|k| k > 0));
        let times_rest = [-self.coefficient(0), one.clone()];
        // Values with their polynomials, in echelon form: each has a 1 at its blade, which no later one has.
        let mut echelon: Vec<(Blade, Self, Vec<T>)> = Vec::new();
        let (mut value, mut polynomial, mut terms) = (algebra.one(), vec![one], 0);
        // Each is a root of its characteristic polynomial.
        for _ in 0..=degree(algebra.dimension()) {
            let size = value.length().max(if echelon.is_empty() { 0.0 } else { rest.length() });
            for (pivot, row, its_polynomial) in &echelon {
                let factor = value.coefficient(pivot.0);
                value = value.try_sub(&(row * factor.clone()))?;
                for (sum, it) in polynomial.iter_mut().zip(its_polynomial) {
                    *sum = sum.clone() - factor.clone() * it.clone();
                }
            }
            if !value.length().is_finite() || !polynomial.iter().all(is_finite) {
                return Err(Error::OutOfRange);
            }
            let pivot = value.iter().max_by(|a, b| a.1.magnitude().total_cmp(&b.1.magnitude()));
            let Some((pivot, leading)) =
                pivot.filter(|it| it.1.magnitude() > algebra.tolerance() * size)
            else {
                let highest = polynomial[echelon.len()].clone();
                let monic: Vec<T> = polynomial.into_iter().map(|it| it / highest.clone()).collect();
                return Some(monic).filter(|it| it.iter().all(is_finite)).ok_or(Error::OutOfRange);
            };
            terms = algebra.check_size((terms + value.count() + polynomial.len()) as u128)?;
            value.iter().try_for_each(|(_, it)| check_square(it))?;
            let row = value.over(leading);
            let scaled: Vec<T> = polynomial.iter().map(|it| it.clone() / leading.clone()).collect();
            (value, polynomial) = (rest.try_mul(&row)?, times(&scaled, &times_rest));
            echelon.push((pivot, row, scaled));
        }
        Err(Error::NotReached("minimal_polynomial"))
    }
}

/// The product of two polynomials.
fn times<T: Field>(a: &[T], b: &[T]) -> Vec<T> {
    let mut product = vec![T::zero(); a.len() + b.len() - 1];
    for (shift, factor) in a.iter().enumerate() {
        for (sum, it) in product[shift..].iter_mut().zip(b) {
            *sum = sum.clone() + factor.clone() * it.clone();
        }
    }
    product
}
