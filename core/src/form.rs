//! Bilinear forms.

use crate::{Blade, Coefficient};
use alloc::vec::Vec;

/// A bilinear form B on up to 64 generators. It need not be symmetric or invertible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Form<T> {
    dimension: usize,
    entries: Vec<T>,
}

impl<T: Coefficient> Form<T> {
    /// The form with B(e_i, e_j) = `entry(i, j)`.
    ///
    /// # Panics
    ///
    /// If `dimension` is above 64. Callers check first, as they can say where the number came from.
    pub fn from_fn(dimension: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        assert!(dimension <= 64, "a blade holds at most 64 generators, not {dimension}");
        let entries = (0..dimension * dimension).map(|k| entry(k / dimension, k % dimension));
        Self { dimension, entries: entries.collect() }
    }

    /// The form of orthogonal generators with these squares.
    pub fn diagonal(squares: &[T]) -> Self {
        Self::from_fn(squares.len(), |i, j| if i == j { squares[i].clone() } else { T::zero() })
    }

    /// `r` null generators, then `p` that square to 1, then `q` that square to -1.
    pub fn signature(p: usize, q: usize, r: usize) -> Self {
        let runs = [(T::zero(), r), (T::one(), p), (-T::one(), q)];
        let squares = runs.into_iter().flat_map(|(square, n)| core::iter::repeat_n(square, n));
        Self::diagonal(&squares.collect::<Vec<T>>())
    }

    /// The number of generators.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// B(e_i, e_j).
    pub fn entry(&self, i: usize, j: usize) -> &T {
        &self.entries[i * self.dimension + j]
    }

    /// Whether B(x, y) = B(y, x).
    pub fn is_symmetric(&self) -> bool {
        let equal = |i, j| crate::coincide(self.entry(i, j), self.entry(j, i));
        (0..self.dimension).all(|i| (0..i).all(|j| equal(i, j)))
    }

    /// The generators whose row and column are zero, as one blade.
    pub fn radical(&self) -> Blade {
        let orthogonal =
            |i, j| crate::vanishes(self.entry(i, j)) && crate::vanishes(self.entry(j, i));
        let null = (0..self.dimension).filter(|&i| (0..self.dimension).all(|j| orthogonal(i, j)));
        Blade(null.map(|index| Blade::generator(index).0).sum())
    }
}
