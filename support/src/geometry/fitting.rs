//! The rotation that best turns one set of vectors to another.

use super::tolerances::{half, rounding};
use crate::Real;
use crate::numerics::{abs, max};
use crate::small_matrices::{KahanSum, Square, dot, eigen, identity, plus, times};
use core::array::from_fn;

/// The sum of the weights. `None` if it is zero or not finite, or if one is negative.
pub fn total_weight<T: Real>(weights: impl Iterator<Item = T>) -> Option<T> {
    let mut total = KahanSum::default();
    for weight in weights {
        total.add([[Some(weight).filter(|&it| it >= T::zero())?]]);
    }
    Some(total.sum[0][0]).filter(|&it| it > T::zero() && it.magnitude().is_finite())
}

/// All that the best rotation depends on.
#[derive(Clone, Copy)]
pub struct Correlation<T, const N: usize> {
    /// For each axis, the sum of the targets, each times its source's coordinate on that axis.
    pub sums: Square<T, N>,
    /// Rounding the data may have changed those by a few epsilons of this.
    pub size: T,
}

/// The fields of the rotor with the largest sum of the dot products of turned sources with their targets, and that sum. `None`
/// if another is as good. `turn` takes any multiple of a rotor.
///
/// The sum is a quadratic form in the fields, so the answer is its first eigenvector.
pub fn best_rotor<T: Real, const N: usize, const K: usize>(
    Correlation { sums, size }: Correlation<T, N>,
    turn: impl Fn([T; K], [T; N]) -> [T; N],
) -> Option<([T; K], T)> {
    let (rotors, axes): (Square<T, K>, Square<T, N>) = (identity(), identity());
    let score = |rotor: [T; K]| {
        (0..N).fold(T::zero(), |sum, axis| sum + dot(turn(rotor, axes[axis]), sums[axis]))
    };
    let mut form: Square<T, K> = from_fn(|k| times(rotors[k], score(rotors[k])));
    for (k, l) in (0..K).flat_map(|l| (0..l).map(move |k| (k, l))) {
        form[k][l] = score(plus(rotors[k], rotors[l])) - half(form[k][k] + form[l][l]);
        form[l][k] = form[k][l];
    }
    let pairs = eigen(form);
    (pairs[0].0 - pairs[1].0 > size * T::from_f64(rounding::<T>()))
        .then_some((pairs[0].1, pairs[0].0))
}

/// Matched points, as sources and then as targets.
pub struct Clouds<T, const N: usize> {
    pub centers: [[T; N]; 2],
    /// Of the points about their centers. Each cloud is in units of its largest coordinate, so that products stay in range.
    pub correlation: Correlation<T, N>,
    units: [T; 2],
    /// The mean square of the sources about their center, in their unit.
    spread: T,
}

impl<T: Real, const N: usize> Clouds<T, N> {
    /// The weights sum to 1.
    pub fn of(pairs: impl Iterator<Item = ([[T; N]; 2], T)> + Clone) -> Self {
        let (mut centers, mut units) = (KahanSum::default(), [T::zero(); 2]);
        for (points, weight) in pairs.clone() {
            centers.add(points.map(|it| times(it, weight)));
            units = from_fn(|side| points[side].into_iter().map(abs).fold(units[side], max));
        }
        let (centers, mut sums, mut spreads) =
            (centers.sum, KahanSum::default(), KahanSum::default());
        for (points, weight) in pairs {
            let [from, to]: [[T; N]; 2] =
                from_fn(|side| from_fn(|k| (points[side][k] - centers[side][k]) / units[side]));
            sums.add_product(times(from, weight), to);
            spreads.add([[dot(from, from) * weight, dot(to, to) * weight]]);
        }
        let [[spread, other]] = spreads.sum;
        Self {
            centers,
            correlation: Correlation { sums: sums.sum, size: spread.sqrt() + other.sqrt() },
            units,
            spread,
        }
    }

    /// The best scale, given the sum that the best rotation reaches.
    pub fn scale(&self, score: T) -> T {
        score / self.spread * (self.units[1] / self.units[0])
    }
}
