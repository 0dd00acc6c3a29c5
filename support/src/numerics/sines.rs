//! Several sines at once. One after another, they would take as long as all the rest of a small robot.

use crate::lanes::{RealOrLanes, f32x8, f64x4};
use chevalley_core::cast;
use chevalley_core::real::Reals;

/// The sine and the cosine of each.
#[inline(always)]
pub fn all_sin_cos<T: RealOrLanes, const N: usize>(angles: [T; N]) -> [[T; 2]; N] {
    let mut pairs = [[T::zero(); 2]; N];
    for (pair, &angle) in pairs.iter_mut().zip(&angles) {
        pair[0] = angle;
    }
    sin_cos_in_place(&mut pairs);
    pairs
}

/// With the bits that it has among others.
#[inline(always)]
pub fn sin_cos_in_lanes<T: RealOrLanes>(angle: T) -> [T; 2] {
    all_sin_cos([angle])[0]
}

/// Replaces each `[angle, _]` by its sine and its cosine.
#[inline(always)]
pub fn sin_cos_in_place<T: RealOrLanes>(angles: &mut [[T; 2]]) {
    if !in_lanes::<T, f64, f64x4, 4>(angles, f64x4::sin_cos)
        && !in_lanes::<T, f32, f32x8, 8>(angles, f32x8::sin_cos)
    {
        for pair in angles {
            *pair = T::Reals::sin_cos(pair[0]);
        }
    }
}

/// Says whether `T` is that kind of float.
#[inline(always)]
fn in_lanes<
    T: RealOrLanes,
    Float: RealOrLanes,
    Lanes: From<[Float; N]> + AsRef<[Float; N]>,
    const N: usize,
>(
    angles: &mut [[T; 2]],
    function: impl Fn(Lanes) -> (Lanes, Lanes),
) -> bool {
    if cast::<T, Float>(T::zero()).is_none() {
        return false;
    }
    for run in angles.chunks_mut(N) {
        let given = core::array::from_fn(|lane| {
            run.get(lane).and_then(|it| cast(it[0])).unwrap_or_else(Float::zero)
        });
        let (sines, cosines) = function(given.into());
        for (lane, pair) in run.iter_mut().enumerate() {
            *pair = [sines.as_ref()[lane], cosines.as_ref()[lane]]
                .map(|it| cast(it).unwrap_or_else(T::zero));
        }
    }
    true
}
