//! The geometric product by way of matrices.

use super::grades::without_impossible_grades;
use crate::coefficient::largest;
use crate::float::{C64, Float, Sealed};
use crate::matrix::{euclidean, gain_of_leaving, multiply_add};
use crate::subalgebra::{Subalgebra, deposit};
use crate::transform::{Transform, complex_units, real_units};
use crate::{Algebra, Error, Multivector};
use chevalley_core::matrices::{Frame, Generators, Square};
use chevalley_core::{Blade, Sign};

/// Making short vectors unit may shrink a coefficient by this much, and so cost it ten bits.
const MOST_SHRINKING: f64 = 1024.0;

/// Which vectors of the frame go into matrices, and of what kind.
///
/// Null vectors, and those too short to scale, stay outside and multiply as blades. That is quicker
/// than doubling the degree for each, and no rounding passes from a blade with a null vector to one
/// without.
pub(super) struct Plan<'a, T> {
    frame: &'a Frame<T>,
    outside: u64,
    inside: Vec<Square>,
    pub order: u32,
    pub is_complex: bool,
}

impl<'a, T: Float> Plan<'a, T> {
    pub fn of(algebra: &'a Algebra<T>) -> Result<Self, Error> {
        algebra.check_size(1 << algebra.dimension())?;
        let frame = algebra.frame()?;
        let length = |index: usize| frame.lengths[index].magnitude().min(1.0);
        let mut indices: Vec<usize> = (0..algebra.dimension()).collect();
        indices.sort_by(|&a, &b| length(b).total_cmp(&length(a)));
        let (mut outside, mut shrinking) = (0, 1.0);
        for index in indices {
            shrinking /= length(index);
            outside |=
                u64::from(frame.squares[index] == Square::Null || shrinking > MOST_SHRINKING)
                    << index;
        }
        let inside =
            frame.squares.iter().enumerate().filter(|(index, _)| outside >> index & 1 == 0);
        let inside: Vec<Square> = inside.map(|(_, &square)| square).collect();
        let (real, complex) =
            (Generators::real_order(&inside), Generators::complex_order(&inside, T::IS_REAL));
        // By the benchmark `routes`: a complex product takes four real ones, and twice the rows eight.
        let (order, is_complex) = (real.min(complex), complex < real);
        algebra.check_order(order)?;
        Ok(Self { frame, outside, inside, order, is_complex })
    }

    /// The passes of the change of basis, and the numbers of transforms and of matrix products.
    pub fn work(&self) -> [f64; 3] {
        let outside = Blade(self.outside).indices();
        let products =
            outside.map(|it| if self.frame.squares[it] == Square::Null { 3.0 } else { 4.0 });
        let transforms = if self.outside == 0 { 3 } else { 4 << self.outside.count_ones() };
        [3.0 * self.frame.steps() as f64, f64::from(transforms), products.product()]
    }

    fn transform(&self) -> Transform {
        let generators = match self.is_complex {
            true => Generators::complex(&self.inside, T::IS_REAL),
            false => Generators::real(&self.inside),
        };
        Transform::new(self.order, &generators.matrices.concat())
    }

    /// `forward` and `inverse` are the transforms, to and from entries of type `E`.
    fn multiply<E: Float>(
        &self,
        [x, y]: [Vec<T>; 2],
        forward: impl Fn(&[T]) -> Vec<E>,
        inverse: impl Fn(Vec<E>) -> Vec<T>,
    ) -> Vec<T> {
        let gemm = multiply_add::<E>().expect("`E` is a float");
        let (sizes, area) = ([1 << self.order; 3], 1 << (2 * self.order));
        if self.outside == 0 {
            let ([x, y], mut product) = ([x, y].map(|it| forward(&it)), vec![E::zero(); area]);
            gemm(sizes, [E::one(), E::zero()], &x, &y, &mut product);
            drop([x, y]);
            return inverse(product);
        }

        // x is a sum of outside blades s, each times a part in the inside blades.
        let all = x.len() as u64 - 1;
        let subsets =
            |mask: u64| (0..1 << mask.count_ones()).map(move |it| Blade(deposit(it, mask)));
        let (outer, inner): (Vec<Blade>, Vec<Blade>) =
            (subsets(self.outside).collect(), subsets(all ^ self.outside).collect());
        let places = |s: Blade| inner.iter().filter_map(move |&blade| s.wedge(blade));
        let part = |x: &[T], s: Blade, is_involuted: bool| {
            let signs =
                inner.iter().map(|it| if is_involuted { it.involution() } else { Sign::Plus });
            let terms = places(s)
                .zip(signs)
                .map(|((sign, blade), also)| (sign * also).apply(x[blade.0 as usize]));
            forward(&terms.collect::<Vec<T>>())
        };
        let rights: Vec<Vec<E>> = outer.iter().map(|&t| part(&y, t, false)).collect();
        let mut sums = vec![vec![E::zero(); area]; outer.len()];
        for (i, &s) in outer.iter().enumerate() {
            let lefts = [false, true].map(|is_involuted| part(&x, s, is_involuted));
            for (j, &t) in outer.iter().enumerate() {
                if let Some(factor) = self.blade_product(s, t) {
                    let factors = [E::narrow(factor.widen()), E::one()];
                    gemm(
                        sizes,
                        factors,
                        &lefts[usize::from(!t.is_even())],
                        &rights[j],
                        &mut sums[i ^ j],
                    );
                }
            }
        }
        let mut product = x;
        for (&s, sum) in outer.iter().zip(sums) {
            for ((sign, blade), coefficient) in places(s).zip(inverse(sum)) {
                product[blade.0 as usize] = sign.apply(coefficient);
            }
        }
        product
    }

    /// The coefficient in the product of two blades of the frame, unless it is zero.
    fn blade_product(&self, s: Blade, t: Blade) -> Option<T> {
        Blade(s.0 & t.0).indices().try_fold(s.swaps(t).apply(T::one()), |factor, index| {
            let square = factor * self.frame.lengths[index] * self.frame.lengths[index];
            match self.frame.squares[index] {
                Square::Null => None,
                Square::Positive => Some(square),
                Square::Negative => Some(-square),
            }
        })
    }
}

/// `None` if rounding would take a third of the digits even in doubles, unless the user has chosen this route.
pub(super) fn by_matrices<T: Float>(
    a: &Multivector<T>,
    b: &Multivector<T>,
) -> Result<Option<Multivector<T>>, Error> {
    let subalgebra = Subalgebra::holding(&[a, b])?;
    let (a, b) = (subalgebra.narrow(a), subalgebra.narrow(b));
    let mut product = with_all_generators(&a, &b)?;
    if product.is_none() && T::EPSILON > f64::EPSILON {
        let a = a.map(|it| it.widen())?;
        let b = a.algebra().from_terms(b.terms().map(|(mask, it)| (mask, it.widen())))?;
        let narrow = |x: Multivector<C64>| {
            subalgebra.part.from_terms(x.terms().map(|(mask, &it)| (mask, T::narrow(it))))
        };
        product = with_all_generators(&a, &b)?.map(narrow).transpose()?;
    }
    Ok(product.map(|it| subalgebra.widen(it)))
}

fn with_all_generators<T: Float>(
    a: &Multivector<T>,
    b: &Multivector<T>,
) -> Result<Option<Multivector<T>>, Error> {
    let algebra = a.algebra();
    let plan = Plan::of(algebra)?;
    let cache = &algebra.engine().matrices;
    let transform = cache.for_products.get_or_init(|| plan.transform());
    let (left, right) = (a.all_coefficients()?, b.all_coefficients()?);
    // Scalars multiply apart, so that what is near 1 keeps the digits of its small terms.
    let operands = [&left, &right].map(|all| {
        let mut x = all.to_vec();
        x[0] = T::zero();
        plan.frame.enter(&mut x);
        plan.frame.normalize(&mut x, !plan.outside);
        x
    });

    let is_guarded = algebra.route().is_none()
        && (plan.frame.steps() > 0 || plan.frame.lengths.iter().any(|it| !it.is_one()));
    let error = is_guarded.then(|| {
        let gain = cache.gain.get_or_init(|| gain_of_leaving(plan.frame, !plan.outside));
        gain * euclidean(&operands[0]) * euclidean(&operands[1]) / (left.len() as f64).sqrt()
    });

    let scale = C64::from(1.0 / transform.degree() as f64);
    let mut product = if plan.is_complex {
        let [one, scale, i] = [1.0.into(), scale, C64::i()].map(T::Complex::narrow);
        let (there, back) = (complex_units(one, i), complex_units(scale, -i));
        plan.multiply(
            operands,
            |x| transform.forward(x, |it, k| it.times_unit(there[k])),
            |entries| transform.inverse(entries, |&it, k| T::of_product(it, back[k])),
        )
    } else {
        let (there, back) = (real_units(T::one()), real_units(T::narrow(scale)));
        plan.multiply(
            operands,
            |x| transform.forward(x, |&it, k| it * there[k]),
            |entries| transform.inverse(entries, |&it, k| it * back[k]),
        )
    };

    plan.frame.denormalize(&mut product, !plan.outside);
    plan.frame.leave(&mut product);
    let (a0, b0) = (left[0], right[0]);
    product[0] = product[0] + a0 * b0;
    for ((sum, &x), &y) in product[1..].iter_mut().zip(&left[1..]).zip(&right[1..]) {
        *sum = *sum + (a0 * y + x * b0);
    }
    let is_accurate = error.is_none_or(|error| {
        error * T::EPSILON.cbrt() <= largest(&product).max(largest(&*left) * largest(&*right))
    });
    let product = is_accurate.then(|| Multivector::from_dense(algebra, product));
    Ok(product.map(|it| without_impossible_grades(it, a, b, algebra.is_symmetric())))
}
