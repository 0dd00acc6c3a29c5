//! The combinations that a linear map sends to about zero.

use crate::Coefficient;
use core::ops::{Div, Sub};

/// Each pair is a vector and its image. Combines them by elimination with complete pivoting, and returns
/// the vectors whose images have no entry above `tolerance`.
pub fn null_space<T, Source, Image>(
    mut pairs: &mut [(Source, Image)],
    tolerance: f64,
    magnitude: impl Fn(&T) -> f64,
) -> &mut [(Source, Image)]
where
    T: Coefficient + Sub<Output = T> + Div<Output = T>,
    Source: AsRef<[T]> + AsMut<[T]>,
    Image: AsRef<[T]> + AsMut<[T]>,
{
    for _ in 0..pairs.len() {
        let entries = pairs.iter().enumerate().flat_map(|(row, (_, image))| {
            image.as_ref().iter().map(&magnitude).zip(0..).map(move |(size, at)| (size, row, at))
        });
        let largest = entries.filter(|it| it.0 > tolerance).max_by(|a, b| a.0.total_cmp(&b.0));
        let Some((_, row, column)) = largest else { break };
        pairs.swap(0, row);
        let (pivot, rest) = pairs.split_at_mut(1);
        let (source, image) = (pivot[0].0.as_ref(), pivot[0].1.as_ref());
        for (other, its_image) in rest.iter_mut() {
            let factor = its_image.as_ref()[column].clone() / image[column].clone();
            let entries = other.as_mut().iter_mut().zip(source);
            for (entry, above) in entries.chain(its_image.as_mut().iter_mut().zip(image)) {
                *entry = entry.clone() - factor.clone() * above.clone();
            }
        }
        pairs = rest;
    }
    pairs
}

/// Weights from -1 to 1 with no pattern, for a generic combination. They are the same on every call.
pub fn scattered(trial: u32) -> impl Iterator<Item = f64> {
    (1..).map(move |index: u32| {
        let mixed = (trial << 16 | index).wrapping_mul(0x9e37_79b9);
        let mixed = (mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b);
        f64::from((mixed ^ mixed >> 13).cast_signed()) / f64::from(i32::MAX)
    })
}
