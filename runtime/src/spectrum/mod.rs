//! Eigenvalues, and the polynomials whose roots they are.

mod minimal;
mod polynomials;

use crate::coefficient::{integer, is_finite, largest, view};
use crate::float::{C64, Float, if_float};
use crate::known::check_square;
use crate::subalgebra::Subalgebra;
use crate::{BigRational, Complex, Error, Field, Modular, Multivector, PrimeField};
use polynomials::{degree, distinct_roots, times};

/// The eigenvalues of a matrix of 1,024 rows take about half a minute.
const MOST_GENERATORS: usize = 20;

fn check_generators(count: usize, what: &'static str) -> Result<(), Error> {
    let refusal = Error::TooLarge { what, limit: MOST_GENERATORS };
    if count <= MOST_GENERATORS { Ok(()) } else { Err(refusal) }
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
        let matrix = rest.matrix_of_body()?;
        let mut found = matrix.eigenvalues().ok_or(Error::NotReached("eigenvalues"))?;
        let repeats = distinct_eigenvalues(&rest).map_or(0, |it| found.len().saturating_sub(it));
        merge_nearest(&mut found, repeats);

        let size = largest(matrix.rows().flatten().chain(&found));
        let rounding = 4.0 * f64::EPSILON * (found.len() as f64).sqrt() * size;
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
        let all = self.eigenvalues()?;
        // Neighbours in a row would make large coefficients that cancel later, so the bits of each index are reversed.
        let scattered =
            (0..all.len()).map(|k| all[k.reverse_bits().rotate_left(all.len().ilog2())]);
        let factors = scattered.map(|it| [-it, C64::ONE]);
        let product = factors.fold(vec![C64::ONE], |product, it| times(&product, &it));
        let narrowed: Vec<T> = product.into_iter().map(T::narrow).collect();
        Some(narrowed).filter(|it| it.iter().all(is_finite)).ok_or(Error::OutOfRange)
    }
}

/// Their number, with the floats taken as exact. It counts modulo a large prime, and only where that is quick.
fn distinct_eigenvalues(x: &Multivector<C64>) -> Option<usize> {
    const FEW_GENERATORS: usize = 8;
    /// A prime that is near no power of two, and a root of -1 modulo it.
    const FIELD: (u64, u64) = (4_123_456_789_012_345_769, 2_008_633_276_763_902_263);
    let field =
        PrimeField::new(FIELD.0).ok().filter(|_| x.algebra().dimension() <= FEW_GENERATORS)?;
    let residue = |part: f64| {
        let (above, below) = BigRational::from_float(part).ok_or(Error::OutOfRange)?.into_raw();
        Ok::<Modular, Error>(
            integer(&above, &field.element(1)) / integer(&below, &field.element(1)),
        )
    };
    let image = x.try_map(|it| Ok(residue(it.re)? + residue(it.im)? * field.element(FIELD.1)));
    image.and_then(|it| it.by_sums_of_powers()).ok().map(distinct_roots)
}

/// Rounding scatters a repeated eigenvalue far, but hardly moves the mean. So this joins the two nearest groups `count` times.
fn merge_nearest(all: &mut [C64], count: usize) {
    let mut groups: Vec<usize> = (0..all.len()).collect();
    for _ in 0..count {
        let pairs = (0..all.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
        let distance = |&(i, j): &(usize, usize)| (all[i] - all[j]).norm();
        let apart = pairs.filter(|&(i, j)| groups[i] != groups[j]);
        let Some((i, j)) = apart.min_by(|a, b| distance(a).total_cmp(&distance(b))) else { break };
        let (kept, joined) = (groups[i], groups[j]);
        groups.iter_mut().filter(|it| **it == joined).for_each(|it| *it = kept);
    }
    let before = all.to_vec();
    for (mean, group) in all.iter_mut().zip(&groups) {
        let members = before.iter().zip(&groups).filter(|it| it.1 == group).map(|it| it.0);
        let count = members.clone().count() as f64;
        *mean = members.map(|it| it / count).sum();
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
}
