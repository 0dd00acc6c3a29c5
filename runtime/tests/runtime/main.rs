//! Tests of the runtime, through its public interface.

mod blades;
mod branches;
mod classical;
mod edges;
mod errors;
mod fractions;
mod functions;
mod inverses;
mod laws;
mod matrices;
mod matrix_form;
mod paper;
mod rotors;
mod routes;
mod spectra;
mod spinors;
#[cfg(feature = "serde")]
mod stored;
mod subspaces;
mod symbolic;
mod text;
mod thesis;
mod vectors;

use chevalley_runtime::{Algebra, Algorithm, BigRational, Coefficient, Float, Multivector};
use fastrand::Rng;
use std::fmt::Display;

const ALGORITHMS: [Algorithm; 3] =
    [Algorithm::Chevalley, Algorithm::RotaStein, Algorithm::Orthogonal];

fn signature([p, q, r]: [usize; 3]) -> Algebra<f64> {
    Algebra::signature(p, q, r).unwrap()
}

/// Entries between -1 and 1, with no symmetry.
fn lopsided(dimension: usize, seed: u64) -> Algebra<f64> {
    let mut rng = Rng::with_seed(seed);
    let mut row = |_| (0..dimension).map(|_| 2.0 * rng.f64() - 1.0).collect::<Vec<f64>>();
    Algebra::from_form((0..dimension).map(&mut row)).unwrap()
}

/// Every coefficient between -1 and 1.
fn dense(algebra: &Algebra<f64>, seed: u64) -> Multivector<f64> {
    let mut rng = Rng::with_seed(seed);
    algebra
        .from_coefficients((0..1 << algebra.dimension()).map(|_| 2.0 * rng.f64() - 1.0).collect())
        .unwrap()
}

fn exact(x: &Multivector<f64>) -> Multivector<BigRational> {
    x.map(|&it| BigRational::from_float(it).unwrap()).unwrap()
}

fn wedge<T: Coefficient>(vectors: &[Multivector<T>]) -> Multivector<T> {
    vectors[1..].iter().fold(vectors[0].clone(), |blade, it| blade ^ it)
}

/// The tolerance is relative to the largest coefficient.
#[track_caller]
fn assert_close<T: Float + Display>(
    found: &Multivector<T>,
    expected: &Multivector<T>,
    tolerance: f64,
) {
    let largest = |x: &Multivector<T>| {
        x.terms().map(|(_, it)| it.magnitude()).max_by(f64::total_cmp).unwrap_or(0.0)
    };
    let error = largest(&(found - expected));
    let [found_text, expected_text] =
        [found, expected].map(|x| x.to_string().chars().take(200).collect::<String>());
    assert!(
        error <= tolerance * largest(expected),
        "off by {error:E}: {found_text} is not {expected_text}"
    );
}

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
