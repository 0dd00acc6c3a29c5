//! Multivectors that stay matrices from one product to the next.

use super::gemm::{multiply_add, multiply_add_pairs};
use super::rounding::gain_of_leaving;
use super::shears;
use crate::engine::Plan;
use crate::float::{C64, Float};
use crate::transform::complex_units;
use crate::{Algebra, Error, Multivector};
use chevalley_core::matrices::{Frame, Square};
use chevalley_core::{Blade, Sign};
use std::fmt;

/// A multivector of floats, kept as the matrices by which large products are computed.
///
/// [`Multivector::to_matrix_form`] makes one. `+`, `-` and `*` take values and references, and convert
/// nothing, so a loop pays only for its products of matrices. They panic where the `try_` methods give an error.
/// Rounding errors are relative to the whole value, and not to each of its terms.
#[derive(Clone)]
pub struct MatrixForm<T> {
    algebra: Algebra<T>,
    /// The value is a sum of the blades outside the plan's matrices, each times one of these.
    blocks: Vec<Vec<T>>,
}

/// An algebra's way to matrices and back.
pub(crate) struct Way<'a, T> {
    algebra: &'a Algebra<T>,
    pub frame: &'a Frame<T>,
    pub plan: &'a Plan,
}

impl<T: Float> Algebra<T> {
    pub(crate) fn way_to_matrices(&self) -> Result<Way<'_, T>, Error> {
        self.check_size(1 << self.dimension())?;
        let frame = self.frame()?;
        let plan = self.engine().matrices.plan.get_or_init(|| Plan::new(frame));
        self.check_order(plan.order)?;
        Ok(Way { algebra: self, frame, plan })
    }
}

impl<T: Float> Way<'_, T> {
    /// Takes all the coefficients to the blades of the frame.
    pub fn enter(&self, x: &mut [T]) {
        if !self.plan.is_orthonormal {
            shears::enter(self.frame, !self.plan.outside, x);
        }
    }

    /// The value with these coefficients in the frame.
    pub fn matrices(&self, x: Vec<T>) -> MatrixForm<T> {
        let block = |s: Blade| {
            let part = self.places(s).map(|(sign, blade)| sign.apply(x[blade.0 as usize]));
            self.forward(&part.collect::<Vec<T>>())
        };
        let blocks = match self.plan.outside {
            0 => vec![self.forward(&x)],
            outside => subsets(outside).map(block).collect(),
        };
        MatrixForm { algebra: self.algebra.clone(), blocks }
    }

    /// All the coefficients, in the algebra's own basis.
    pub fn coefficients(&self, MatrixForm { mut blocks, .. }: MatrixForm<T>) -> Vec<T> {
        let mut x = if self.plan.outside == 0 {
            self.inverse(blocks.swap_remove(0))
        } else {
            let mut x = vec![T::zero(); 1 << self.algebra.dimension()];
            for (s, block) in subsets(self.plan.outside).zip(blocks) {
                for ((sign, blade), coefficient) in self.places(s).zip(self.inverse(block)) {
                    x[blade.0 as usize] = sign.apply(coefficient);
                }
            }
            x
        };
        if !self.plan.is_orthonormal {
            shears::leave(self.frame, !self.plan.outside, &mut x);
        }
        x
    }

    /// By how much rounding errors grow on the way back, unless they cannot or the user has chosen the route.
    pub fn gain(&self) -> Option<f64> {
        let gain = || gain_of_leaving(self.frame, !self.plan.outside);
        (self.algebra.route().is_none() && !self.plan.is_orthonormal)
            .then(|| *self.algebra.engine().matrices.gain.get_or_init(gain))
    }

    /// The products of an outside blade with each inside one.
    fn places(&self, s: Blade) -> impl Iterator<Item = (Sign, Blade)> {
        let inside = Blade::pseudoscalar(self.algebra.dimension()).0 ^ self.plan.outside;
        subsets(inside).filter_map(move |blade| s.wedge(blade))
    }

    fn forward(&self, x: &[T]) -> Vec<T> {
        let units = complex_units(T::one(), T::narrow(C64::i()));
        self.plan.transform().forward(x, |&it, k| it * units[k])
    }

    fn inverse(&self, block: Vec<T>) -> Vec<T> {
        let scale = 1.0 / f64::from(1 << self.plan.order);
        let units = complex_units(T::narrow(scale.into()), T::narrow(-C64::i()));
        self.plan.transform().inverse(block, |&it, k| it * units[k])
    }

    /// What a block becomes as an odd blade passes it.
    fn involute(&self, block: &[T]) -> Vec<T> {
        let signed = self.inverse(block.to_vec()).into_iter().zip(0..);
        let part = signed.map(|(it, mask)| Blade(mask).involution().apply(it));
        self.forward(&part.collect::<Vec<T>>())
    }

    pub fn multiply(&self, a: &MatrixForm<T>, b: &MatrixForm<T>) -> MatrixForm<T> {
        let gemm = if self.plan.is_in_pairs { multiply_add_pairs::<T>() } else { multiply_add() };
        let (gemm, sizes) = (gemm.expect("`T` is a float"), [1 << self.plan.order; 3]);
        let zeros = |like: &Vec<T>| vec![T::zero(); like.len()];
        let mut blocks: Vec<Vec<T>> = a.blocks.iter().map(zeros).collect();
        for (i, s) in subsets(self.plan.outside).enumerate() {
            let mut involute = None;
            for (j, t) in subsets(self.plan.outside).enumerate() {
                let Some(factor) = self.blade_product(s, t) else { continue };
                let left: &Vec<T> = match t.is_even() {
                    true => &a.blocks[i],
                    false => involute.get_or_insert_with(|| self.involute(&a.blocks[i])),
                };
                // The scalar blade meets every other, so its products set each block.
                let kept = if i == 0 { T::zero() } else { T::one() };
                gemm(sizes, [factor, kept], left, &b.blocks[j], &mut blocks[i ^ j]);
            }
        }
        MatrixForm { algebra: self.algebra.clone(), blocks }
    }

    /// The coefficient in the product of two blades of the frame, unless it is zero.
    fn blade_product(&self, s: Blade, t: Blade) -> Option<T> {
        let (shared, lengths) = (Blade(s.0 & t.0), &self.frame.lengths);
        let square = |i: usize| match self.frame.squares[i] {
            Square::Negative => -lengths[i] * lengths[i],
            _ => lengths[i] * lengths[i],
        };
        (shared.0 & self.plan.null == 0)
            .then(|| shared.indices().map(square).fold(s.swaps(t).apply(T::one()), T::mul))
    }
}

/// In the order of their masks.
fn subsets(mask: u64) -> impl Iterator<Item = Blade> {
    std::iter::successors(Some(0), move |&it: &u64| {
        (it != mask).then(|| it.wrapping_sub(mask) & mask)
    })
    .map(Blade)
}

impl<T: Float> Multivector<T> {
    /// The same value as matrices, for a chain of sums and products.
    pub fn to_matrix_form(&self) -> Result<MatrixForm<T>, Error> {
        let (way, mut x) = (self.algebra().way_to_matrices()?, self.to_coefficients()?);
        way.enter(&mut x);
        Ok(way.matrices(x))
    }
}

impl<T: Float> MatrixForm<T> {
    /// The algebra that it belongs to.
    pub fn algebra(&self) -> &Algebra<T> {
        &self.algebra
    }

    /// The value that it stands for.
    pub fn to_multivector(&self) -> Multivector<T> {
        Multivector::from_dense(&self.algebra, self.way().coefficients(self.clone()))
    }

    /// `self + other`.
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        self.check_algebra(other).map(|()| self.clone().plus(T::one(), other))
    }

    /// `self - other`.
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        self.check_algebra(other).map(|()| self.clone().plus(-T::one(), other))
    }

    /// `self * other`, the geometric product.
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        self.check_algebra(other).map(|()| self.way().multiply(self, other))
    }

    fn check_algebra(&self, other: &Self) -> Result<(), Error> {
        if self.algebra == other.algebra { Ok(()) } else { Err(Error::DifferentAlgebras) }
    }

    fn way(&self) -> Way<'_, T> {
        self.algebra.way_to_matrices().expect("the value came that way")
    }

    /// Adds a multiple of a value of the same algebra.
    pub(crate) fn plus(mut self, factor: T, other: &Self) -> Self {
        for (ours, theirs) in self.blocks.iter_mut().zip(&other.blocks) {
            ours.iter_mut().zip(theirs).for_each(|(sum, &term)| *sum = *sum + factor * term);
        }
        self
    }

    pub(crate) fn plus_number(mut self, number: T) -> Self {
        let degree = 1 << self.way().plan.order;
        let (body, width) = (&mut self.blocks[0], degree + 1);
        let parts = body.len() / (degree * degree);
        body.iter_mut().step_by(parts * width).for_each(|entry| *entry = *entry + number);
        self
    }

    pub(crate) fn scaled(mut self, factor: T) -> Self {
        self.blocks.iter_mut().flatten().for_each(|entry| *entry = *entry * factor);
        self
    }

    /// The rows of the matrix that no outside blade multiplies.
    pub(crate) fn body(&self) -> impl Iterator<Item = &[T]> {
        self.blocks[0].chunks_exact(self.blocks[0].len() >> self.way().plan.order)
    }
}

impl<T: Float + fmt::Debug> fmt::Debug for MatrixForm<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("MatrixForm").field(&self.to_multivector()).finish()
    }
}
