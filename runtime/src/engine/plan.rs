//! Which vectors of a frame go into the matrices that floats multiply by, and of what kind those are.

use crate::float::{C64, Float};
use crate::transform::{Grouped, Transform, complex_units};
use chevalley_core::matrices::{Frame, Generators, Square};
use std::sync::OnceLock;

/// Making short vectors unit may shrink a coefficient by this much, and so cost it ten bits.
const MOST_SHRINKING: f64 = 1024.0;

/// Null vectors, and those too short to scale, stay outside and multiply as blades. That is quicker
/// than doubling the degree for each, and no rounding passes from a blade with a null vector to one
/// without.
pub(crate) struct Plan {
    pub outside: u64,
    /// Those of them that are null.
    pub null: u64,
    pub order: u32,
    pub is_complex: bool,
    /// Whether each entry is two real coefficients.
    pub is_in_pairs: bool,
    /// Whether the generators are the frame already.
    pub is_orthonormal: bool,
    inside: Vec<Square>,
    transform: OnceLock<Kind>,
}

enum Kind {
    Single(Transform),
    Grouped(Grouped),
}

impl Plan {
    pub fn new<T: Float>(frame: &Frame<T>) -> Self {
        let length = |index: usize| frame.lengths[index].magnitude().min(1.0);
        let mut indices: Vec<usize> = (0..frame.squares.len()).collect();
        indices.sort_by(|&a, &b| length(b).total_cmp(&length(a)));
        let (mut outside, mut null, mut shrinking) = (0, 0, 1.0);
        for index in indices {
            shrinking /= length(index);
            null |= u64::from(frame.squares[index] == Square::Null) << index;
            outside |= null | u64::from(shrinking > MOST_SHRINKING) << index;
        }
        let inside =
            frame.squares.iter().enumerate().filter(|(index, _)| outside >> index & 1 == 0);
        let inside: Vec<Square> = inside.map(|(_, &square)| square).collect();
        let (real, complex) =
            (Generators::real_order(&inside), Generators::complex_order(&inside, T::IS_REAL));
        // By the benchmark `routes`: a complex product takes four real ones, and twice the rows eight.
        let is_complex = complex < real;
        Self {
            outside,
            null,
            order: real.min(complex),
            is_complex,
            is_in_pairs: is_complex && T::IS_REAL,
            is_orthonormal: frame.steps().is_empty() && frame.lengths.iter().all(T::is_one),
            inside,
            transform: OnceLock::new(),
        }
    }

    fn transform(&self) -> &Kind {
        self.transform.get_or_init(|| {
            let generators = match self.is_complex {
                true => Generators::complex(&self.inside, self.is_in_pairs),
                false => Generators::real(&self.inside),
            };
            let (order, matrices) = (self.order, generators.matrices.concat());
            match (!self.is_complex).then(|| Grouped::new(order, &matrices)).flatten() {
                Some(grouped) => Kind::Grouped(grouped),
                None if self.is_in_pairs => {
                    Kind::Single(Transform::new(order, &matrices).in_pairs())
                }
                None => Kind::Single(Transform::new(order, &matrices)),
            }
        })
    }

    /// Turns zeros into the matrix of the coefficients `x` of the inside blades, with `scalar` in place of the first.
    pub fn forward<T: Float>(&self, x: &[T], scalar: T, entries: &mut [T]) {
        match self.transform() {
            Kind::Grouped(transform) => transform.forward(x, scalar, entries),
            Kind::Single(transform) => {
                let units = complex_units(T::one(), T::narrow(C64::i()));
                transform.scatter(x, |&it, k| it * units[k], entries);
                entries[0] = scalar;
                transform.finish(entries);
            }
        }
    }

    /// The coefficients of a matrix. It leaves nothing of use in `entries`.
    pub fn inverse<T: Float>(&self, entries: &mut [T]) -> Vec<T> {
        match self.transform() {
            Kind::Grouped(transform) => transform.inverse(entries),
            Kind::Single(transform) => {
                let scale = T::narrow(0.5_f64.powi(self.order as i32).into());
                let units = complex_units(scale, T::narrow(-C64::i()));
                transform.inverse(entries, |&it, k| it * units[k])
            }
        }
    }
}
