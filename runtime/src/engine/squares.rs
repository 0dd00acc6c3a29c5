//! The squares of orthogonal generators.

use crate::Coefficient;
use chevalley_core::{Form, coincide};

/// The generators, as masks, by their squares.
pub(crate) struct Squares {
    pub null: u64,
    pub negative: u64,
    /// Those that square to none of 0, 1 and -1.
    pub other: u64,
}

impl Squares {
    /// The form of the outer product.
    pub const NULL: Self = Self { null: u64::MAX, negative: 0, other: 0 };

    pub fn of<T: Coefficient>(form: &Form<T>) -> Self {
        let mask = |wanted: T| {
            (0..form.dimension())
                .filter(|&i| coincide(form.entry(i, i), &wanted))
                .map(|i| 1 << i)
                .sum()
        };
        let [null, positive, negative]: [u64; 3] = [T::zero(), T::one(), -T::one()].map(mask);
        Self { null, negative, other: !(null | positive | negative) }
    }
}
