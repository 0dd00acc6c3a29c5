//! The volume, the centre and the second moments of what a closed mesh encloses.

use super::tolerances::rounding;
use crate::Real;
use crate::minors::minor;
use crate::numerics::size::input_tolerance;
use crate::small_matrices::{KahanSum, Square, dot, plus, times};
use chevalley_core::{Blade, Sign};
use core::array::from_fn;
use core::fmt;

/// Why a mesh gives no `Inertia`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotSolid {
    /// A coordinate or the density is infinite or NaN, or the moments are too large for the type of numbers.
    NotFinite,
    /// It has a hole, or some of its faces wind the other way than the rest.
    Open,
    /// It has no faces, or is flat as far as its digits tell.
    NoVolume,
}

impl fmt::Display for NotSolid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = match self {
            Self::NotFinite => "a number is infinite or NaN, or its moments overflow",
            Self::Open => "it has a hole, or some faces wind the other way than the rest",
            Self::NoVolume => "it encloses no volume",
        };
        write!(f, "this mesh is no solid: {cause}")
    }
}

impl core::error::Error for NotSolid {}

/// Of a solid in `N` dimensions.
pub struct Moments<T, const N: usize> {
    pub volume: T,
    pub center: [T; N],
    /// The mean of each product of two coordinates, which are taken about the centre.
    pub spread: Square<T, N>,
}

impl<T: Real, const N: usize> Moments<T, N> {
    /// Sums the simplices that join each face to the first vertex. About the origin, a far mesh would lose its digits.
    pub fn of_mesh(faces: impl Iterator<Item = Square<T, N>>) -> Result<Self, NotSolid> {
        let mut faces = faces.peekable();
        let apex = faces.peek().ok_or(NotSolid::NoVolume)?[0];
        let (mut volume, mut first, mut second, mut normals) = Default::default();
        let (mut volumes, mut areas) = (0.0, 0.0);
        for face in faces {
            let corners = face.map(|corner| from_fn(|k| corner[k] - apex[k]));
            let (normal, sum) = (normal(face), corners.into_iter().fold([T::zero(); N], plus));
            let size = dot(normal, corners[0]);
            KahanSum::add(&mut volume, [[size]]);
            KahanSum::add(&mut first, [times(sum, size)]);
            for corner in corners.into_iter().chain([sum]) {
                KahanSum::add_product(&mut second, times(corner, size), corner);
            }
            KahanSum::add(&mut normals, [normal]);
            areas += length(normal);
            volumes += length(normal) * length(corners[0]);
        }

        let ([[volume]], [first], [normals]) = (volume.sum, first.sum, normals.sum);
        let over = |x: T, whole: usize| x / volume / T::from_f64(whole as f64);
        if !(volumes + second.sum.map(length).iter().sum::<f64>()).is_finite() {
            return Err(NotSolid::NotFinite);
        }
        // The faces of a closed mesh cover as much from each side as from the opposite one.
        if length(normals) > input_tolerance::<T>() * areas {
            return Err(NotSolid::Open);
        }
        if volume.magnitude() <= rounding::<T>() * volumes {
            return Err(NotSolid::NoVolume);
        }
        let mean = first.map(|it| over(it, N + 1));
        let entry =
            |i: usize, j: usize| over(second.sum[i][j], (N + 1) * (N + 2)) - mean[i] * mean[j];
        Ok(Self {
            volume: crate::numerics::abs(volume) / T::from_f64((1..=N).product::<usize>() as f64),
            center: plus(apex, mean),
            spread: from_fn(|i| from_fn(|j| entry(i.min(j), i.max(j)))),
        })
    }
}

/// The complement of the outer product of a face's edges.
fn normal<T: Real, const N: usize>(face: Square<T, N>) -> [T; N] {
    let (edges, all) = (face.map(|it| from_fn(|k| it[k] - face[0][k])), Blade::pseudoscalar(N));
    from_fn(|k| Sign::of_swaps(k as u32).apply(minor(&edges, all.without(0), all.without(k))))
}

fn length<T: Real, const N: usize>(vector: [T; N]) -> f64 {
    vector.iter().map(|it| it.magnitude()).sum()
}
