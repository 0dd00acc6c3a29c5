//! Second derivatives, from the slopes of a gradient.
//!
//! A unit m varies as m exp(d). Steps along two of its directions do not commute, so the slope of the i-th entry of the gradient
//! along j is not that of the j-th along i. The second derivative of f(m exp(d)) at d = 0 is the mean of the two.

use super::tangents::directions;
use super::traced::Leaf;
use crate::algebra::{Algebra, Number};
use crate::formula::Cotangent;
use crate::ir::Polynomial;
use crate::ordered::IntoVec;
use crate::types::Types;

/// They read each entry of the `gradient`.
pub fn rows(gradient: &[Polynomial]) -> Vec<Cotangent> {
    gradient.iter().map(|entry| vec![(entry.clone(), Polynomial::constant(Number::ONE))]).into_vec()
}

/// It is exactly symmetric. `slopes` has a row for each entry of the gradient by the `varied` values.
pub fn matrix(
    algebra: &Algebra,
    types: &Types,
    varied: &[Leaf<'_>],
    slopes: &[Vec<Polynomial>],
) -> Vec<Vec<Polynomial>> {
    let mut matrix = slopes.to_vec();
    let mut start = 0;
    for leaf in varied {
        let end = start + directions(algebra, types, leaf.of).len();
        for row in start..end {
            for column in 0..row {
                // Otherwise the earlier direction steps first, as the twist of a similarity does before its scale.
                if column >= start && types[leaf.of].is_unit {
                    matrix[row][column] =
                        (&slopes[row][column] + &slopes[column][row]).scaled(Number::HALF);
                }
                matrix[column][row] = matrix[row][column].clone();
            }
        }
        start = end;
    }
    matrix
}
