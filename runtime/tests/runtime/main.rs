//! Tests of the runtime, through its public interface.

mod classical;
mod errors;
mod inverses;
mod laws;
mod paper;
#[cfg(feature = "serde")]
mod stored;
mod symbolic;
mod text;
mod vectors;

use chevalley_runtime::{Algebra, Algorithm};
use fastrand::Rng;

const ALGORITHMS: [Algorithm; 3] =
    [Algorithm::Chevalley, Algorithm::RotaStein, Algorithm::Orthogonal];

/// Diagonal, sparse, symmetric and general forms of up to five generators.
fn random_algebras(seed: u64) -> Vec<Algebra<i64>> {
    let mut rng = Rng::with_seed(seed);
    let mut algebra = |dimension: usize, kind: u8| {
        let mut form = vec![vec![0; dimension]; dimension];
        for (i, j) in (0..dimension).flat_map(|i| (0..dimension).map(move |j| (i, j))) {
            form[i][j] = match kind {
                0 if i != j => 0,
                1 if rng.u8(..3) > 0 => 0,
                2 if j < i => form[j][i],
                _ => rng.i64(-3..=3),
            };
        }
        Algebra::from_form(form).unwrap()
    };
    (0..=5).flat_map(|dimension| [0, 1, 2, 3].map(|kind| algebra(dimension, kind))).collect()
}
