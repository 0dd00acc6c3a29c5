//! Jacobians, fits, means, splines and frames, against series in 60 digits, differences, nalgebra and their own laws.

mod fits;
mod frames;
mod jacobians;
mod program;
mod splines;

use chevalley::estimation::Lie;

/// Seeded numbers between -1 and 1.
struct Random(fastrand::Rng);

impl Random {
    fn rounds(count: u64) -> impl Iterator<Item = Self> {
        (0..count).map(|seed| Self(fastrand::Rng::with_seed(seed)))
    }

    fn numbers<const N: usize>(&mut self) -> [f64; N] {
        [(); N].map(|()| 2.0 * self.0.f64() - 1.0)
    }

    fn motion<G: Lie<f64, N>, const N: usize>(&mut self) -> G {
        G::from_tangent(self.numbers())
    }
}

#[track_caller]
fn near(found: &[f64], expected: &[f64], tolerance: f64) {
    let is_near = found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance);
    assert!(is_near && found.len() == expected.len(), "{found:?} is not {expected:?}");
}

/// The tangent that takes `from` to `to`.
fn between<G: Lie<f64, N>, const N: usize>(from: G, to: G) -> [f64; N] {
    (from.inverse_jacobian().0 * to).to_tangent()
}

#[track_caller]
fn same<G: Lie<f64, N>, const N: usize>(found: G, expected: G, tolerance: f64) {
    near(&between(found, expected), &[0.0; N], tolerance);
}

/// A Jacobian at zero, by central differences.
fn differences<const M: usize, const N: usize>(
    function: impl Fn([f64; N]) -> [f64; M],
) -> [[f64; N]; M] {
    let at = |column: usize, step: f64| {
        function(std::array::from_fn(|k| if k == column { step } else { 0.0 }))
    };
    std::array::from_fn(|row| {
        std::array::from_fn(|column| (at(column, 1E-5)[row] - at(column, -1E-5)[row]) / 2E-5)
    })
}

fn plus<const N: usize>(a: [f64; N], b: [f64; N]) -> [f64; N] {
    std::array::from_fn(|k| a[k] + b[k])
}
