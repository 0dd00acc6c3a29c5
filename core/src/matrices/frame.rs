//! The isomorphism from the algebra of any form to that of an orthonormal frame.

use crate::{Coefficient, Form};
use alloc::vec::Vec;
use core::ops::{Div, Sub};

/// The square of a vector of an orthonormal frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Square {
    /// 0
    Null,
    /// 1
    Positive,
    /// -1
    Negative,
}

/// Orthogonal vectors, one for each generator, and the steps that take coefficients to their basis.
#[derive(Clone, Debug)]
pub struct Frame<T> {
    steps: Vec<Step<T>>,
    /// The sign of each vector's square.
    pub squares: Vec<Square>,
    /// The root of the size of each square, or 1 if the vector is null.
    pub lengths: Vec<T>,
}

/// Among blades that differ only in two generators, the one with `from` adds to the one with `to`.
#[derive(Clone, Debug)]
pub struct Step<T> {
    /// One of the two generators as a mask, or both.
    pub from: u64,
    /// The rest of the two.
    pub to: u64,
    /// It is negated for each generator [`Step::between`] that the blades hold.
    pub factor: T,
}

impl<T> Step<T> {
    /// The generators between the two.
    #[inline]
    pub fn between(&self) -> u64 {
        let both = self.from | self.to;
        (1 << both.ilog2()) - (2 << both.trailing_zeros())
    }
}

impl<T> Frame<T> {
    /// What [`Frame::enter`] does, in order. Each is a pass over a quarter of the coefficients.
    pub fn steps(&self) -> &[Step<T>] {
        &self.steps
    }
}

impl<T: Coefficient + Sub<Output = T> + Div<Output = T>> Frame<T> {
    /// 2 must have an inverse. Entries round to within `epsilon`, `magnitude` chooses pivots, and
    /// `root` gives a square root where `T` has one. It gives `None` if a root is missing.
    pub fn new(
        form: &Form<T>,
        epsilon: f64,
        magnitude: impl Fn(&T) -> f64,
        root: impl Fn(&T) -> Option<T>,
    ) -> Option<Self> {
        let mut gram = Gram::of(form, epsilon, &magnitude);
        gram.orthogonalize();
        let length = |square: &T| match square.is_zero() {
            true => Some((Square::Null, T::one())),
            false => (root(square).map(|it| (Square::Positive, it)))
                .or_else(|| root(&-square.clone()).map(|it| (Square::Negative, it))),
        };
        let indices = 0..form.dimension();
        for (i, j) in indices.clone().flat_map(|i| (0..i).map(move |j| (i, j))) {
            let (a, b) = (gram.entry(i, i), gram.entry(j, j));
            // Squares a and -a k² span a hyperbolic plane, which has unit vectors without a root of a.
            if length(&a).or_else(|| length(&b)).is_none()
                && let Some(k) = root(&(-b / a.clone()))
            {
                gram.shear(i, j, (a.clone() - T::one()) / ((a + T::one()) * k));
                gram.clear(i);
            }
        }
        let both = indices.map(|i| length(&gram.entry(i, i)));
        let (squares, lengths) = both.collect::<Option<(Vec<Square>, Vec<T>)>>()?;
        Some(Self { steps: gram.steps, squares, lengths })
    }

    /// Takes all the coefficients, indexed by mask, to the blades of the orthogonal vectors.
    pub fn enter(&self, x: &mut [T]) {
        self.steps.iter().for_each(|step| step.apply(x, step.factor.clone()));
    }

    /// The inverse of [`Frame::enter`].
    pub fn leave(&self, x: &mut [T]) {
        self.steps.iter().rev().for_each(|step| step.apply(x, -step.factor.clone()));
    }

    /// Goes on to blades in which the vectors of the mask `which` have length 1.
    pub fn normalize(&self, x: &mut [T], which: u64) {
        self.scale(x, which, T::clone);
    }

    /// The inverse of [`Frame::normalize`].
    pub fn denormalize(&self, x: &mut [T], which: u64) {
        self.scale(x, which, |length| T::one() / length.clone());
    }

    fn scale(&self, x: &mut [T], which: u64, factor: impl Fn(&T) -> T) {
        for (index, length) in self.lengths.iter().enumerate() {
            if which >> index & 1 == 1 && !(length.clone() - T::one()).is_zero() {
                let factor = factor(length);
                let holders = x.chunks_exact_mut(1 << index).skip(1).step_by(2);
                holders.for_each(|run| {
                    run.iter_mut().for_each(|it| *it = it.clone() * factor.clone())
                });
            }
        }
    }
}

impl<T: Coefficient> Step<T> {
    /// The sign is that of passing the generators between the two.
    fn apply(&self, x: &mut [T], factor: T) {
        let (from, to) = (self.from as usize, self.to as usize);
        let both = from | to;
        let (low, high) = (1 << both.trailing_zeros(), 1 << both.ilog2());
        let factors = [factor.clone(), -factor];
        for block in x.chunks_exact_mut(2 * high) {
            let (without, with) = block.split_at_mut(high);
            let (sources, targets) =
                if from & high == 0 { (without, with) } else { (with, without) };
            let pairs = sources.chunks_exact(2 * low).zip(targets.chunks_exact_mut(2 * low));
            for (between, (source, target)) in pairs.enumerate() {
                let factor = &factors[between.count_ones() as usize % 2];
                let terms = target[to & low..][..low].iter_mut().zip(&source[from & low..]);
                terms.for_each(|(sum, term)| *sum = sum.clone() + factor.clone() * term.clone());
            }
        }
    }
}

/// The coordinates of vectors that are orthogonal under the symmetric part of the form, and their
/// squares. Their outer product is that of the generators.
pub fn orthogonal_basis<T: Coefficient + Sub<Output = T> + Div<Output = T>>(
    form: &Form<T>,
    epsilon: f64,
    magnitude: impl Fn(&T) -> f64,
) -> (Vec<Vec<T>>, Vec<T>) {
    let (mut gram, indices) = (Gram::of(form, epsilon, &magnitude), 0..form.dimension());
    gram.steps.clear();
    gram.orthogonalize();
    let unit = |i| indices.clone().map(|j| if i == j { T::one() } else { T::zero() }).collect();
    let mut rows: Vec<Vec<T>> = indices.clone().map(unit).collect();
    for Step { from, to, factor } in &gram.steps {
        let source = rows[to.ilog2() as usize].clone();
        let entries = rows[from.ilog2() as usize].iter_mut().zip(source);
        entries.for_each(|(entry, it)| *entry = entry.clone() - factor.clone() * it);
    }
    (rows, indices.map(|i| gram.entry(i, i)).collect())
}

/// The symmetric part of the form, on vectors that are being made orthogonal.
struct Gram<'a, T> {
    entries: Vec<Vec<T>>,
    /// How much of each entry the rounding of its terms can explain.
    errors: Vec<Vec<f64>>,
    epsilon: f64,
    magnitude: &'a dyn Fn(&T) -> f64,
    steps: Vec<Step<T>>,
}

impl<'a, T: Coefficient + Sub<Output = T> + Div<Output = T>> Gram<'a, T> {
    /// With B = g + F, Wick's theorem for -F takes the algebra of B to that of g.
    fn of(form: &Form<T>, epsilon: f64, magnitude: &'a dyn Fn(&T) -> f64) -> Self {
        let indices = 0..form.dimension();
        let minus_f = |i, j| match form.entry(j, i).clone() - form.entry(i, j).clone() {
            zero if zero.is_zero() => zero,
            twice => twice / (T::one() + T::one()),
        };
        let pairs = indices.clone().flat_map(|j| (0..j).map(move |i| (i, j)));
        let steps =
            pairs.map(|(i, j)| Step { from: 1 << i | 1 << j, to: 0, factor: minus_f(i, j) });
        let g = |i: usize, j: usize| {
            form.entry(i.min(j), i.max(j)).clone() + minus_f(i.min(j), i.max(j))
        };
        let error = |i, j| epsilon * magnitude(form.entry(i, j)).max(magnitude(form.entry(j, i)));
        Self {
            entries: indices.clone().map(|i| indices.clone().map(|j| g(i, j)).collect()).collect(),
            errors: indices
                .clone()
                .map(|i| indices.clone().map(|j| error(i, j)).collect())
                .collect(),
            steps: steps.filter(|step| !step.factor.is_zero()).collect(),
            epsilon,
            magnitude,
        }
    }

    /// Zero, if it is lost in rounding.
    fn entry(&self, i: usize, j: usize) -> T {
        let entry = &self.entries[i][j];
        if (self.magnitude)(entry) > self.errors[i][j] { entry.clone() } else { T::zero() }
    }

    /// Gram-Schmidt with the complete pivoting of Bunch and Parlett, so that no factor passes 2.
    fn orthogonalize(&mut self) {
        let mut rest: Vec<usize> = (0..self.entries.len()).collect();
        loop {
            let size = |&(i, j): &(usize, usize)| (self.magnitude)(&self.entry(i, j));
            let larger = |best, next| if size(&next) > size(&best) { next } else { best };
            let pairs = rest.iter().flat_map(|&i| rest.iter().map(move |&j| (i, j)));
            let Some((i, j)) = pairs.reduce(larger).filter(|it| size(it) > 0.0) else { return };
            let (mut pivot, _) = rest.iter().map(|&k| (k, k)).reduce(larger).unwrap_or((i, i));
            if 2.0 * size(&(pivot, pivot)) < size(&(i, j)) {
                self.shear(i, j, T::one());
                pivot = i;
            }
            rest.retain(|&index| index != pivot);
            self.clear(pivot);
        }
    }

    /// Makes every other vector orthogonal to this one.
    fn clear(&mut self, pivot: usize) {
        for index in (0..self.entries.len()).filter(|&index| index != pivot) {
            let product = self.entry(index, pivot);
            if !product.is_zero() {
                self.shear(index, pivot, -product / self.entries[pivot][pivot].clone());
            }
            (self.entries[index][pivot], self.entries[pivot][index]) = (T::zero(), T::zero());
        }
    }

    /// Adds `factor` times the vector `source` to the vector `target`.
    fn shear(&mut self, target: usize, source: usize, factor: T) {
        let indices = 0..self.entries.len();
        let row = indices.clone().map(|k| ((target, k), (source, k)));
        for ((i, j), (k, l)) in row.chain(indices.map(|k| ((k, target), (k, source)))) {
            let term = factor.clone() * self.entries[k][l].clone();
            self.errors[i][j] += self.entries.len() as f64 * self.epsilon * (self.magnitude)(&term);
            self.entries[i][j] = self.entries[i][j].clone() + term;
        }
        self.steps.push(Step { from: 1 << target, to: 1 << source, factor: -factor });
    }
}
