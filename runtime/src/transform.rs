//! The fast transform between coefficients and matrices.
//!
//! Each blade's matrix is a phase times (-1)^popcount(row & b), in the column row ^ a. So its
//! coefficient goes to row b and column a, a Walsh-Hadamard transform runs down the columns, and each
//! row is permuted into place. That takes the additions of Leopardi's recursion.

use crate::wide::widest;
use crate::{Coefficient, Field};
use chevalley_core::matrices::Monomial;

pub(crate) struct Transform {
    order: u32,
    /// The numbers in an entry: 1, or 2 if its real and imaginary parts stand side by side.
    parts: usize,
    /// For each blade: the index of its number, and two bits of phase.
    places: Vec<u32>,
}

impl Transform {
    /// `order` is at most 14.
    pub fn new(order: u32, generators: &[Monomial]) -> Self {
        let pack = |it: Monomial| (it.signs << order | it.shift) << 2 | it.phase;
        let unpack = |place: u32| Monomial {
            signs: place >> (order + 2),
            shift: place >> 2 & ((1 << order) - 1),
            phase: place & 3,
        };
        let mut places = Vec::with_capacity(1 << generators.len());
        places.push(pack(Monomial::ONE));
        for &generator in generators {
            let earlier = places.len();
            places.extend_from_within(..);
            places[earlier..]
                .iter_mut()
                .for_each(|place| *place = pack(unpack(*place) * generator));
        }
        Self { order, parts: 1, places }
    }

    /// The same for complex entries that are stored as two real numbers, so that every phase is a sign.
    pub fn in_pairs(mut self) -> Self {
        let split = |place: u32| (place >> 2 << 1 | place & 1) << 2 | place & 2;
        self.places.iter_mut().for_each(|place| *place = split(*place));
        Self { parts: 2, ..self }
    }

    /// The number of rows.
    pub fn degree(&self) -> usize {
        1 << self.order
    }

    fn width(&self) -> usize {
        self.parts << self.order
    }

    /// The entries, by rows. `turn(x, k)` is x iᵏ.
    pub fn forward<T, E: Coefficient>(&self, x: &[T], turn: impl Fn(&T, usize) -> E) -> Vec<E> {
        let mut entries = vec![E::zero(); self.width() << self.order];
        for (coefficient, &place) in x.iter().zip(&self.places) {
            let entry = &mut entries[place as usize >> 2];
            *entry = entry.clone() + turn(coefficient, place as usize & 3);
        }
        hadamard(&mut entries, self.width());
        self.skew(&mut entries);
        entries
    }

    /// The inner products with the blades' matrices. `turn(x, k)` is x i⁻ᵏ over the degree.
    pub fn inverse<T, E: Coefficient>(
        &self,
        mut entries: Vec<E>,
        turn: impl Fn(&E, usize) -> T,
    ) -> Vec<T> {
        self.skew(&mut entries);
        hadamard(&mut entries, self.width());
        let coefficient = |&place: &u32| turn(&entries[place as usize >> 2], place as usize & 3);
        self.places.iter().map(coefficient).collect()
    }

    /// Exchanges the columns a and row ^ a in each row.
    fn skew<E: Clone>(&self, entries: &mut [E]) {
        widest(
            #[inline(always)]
            || {
                for (index, row) in entries.chunks_exact_mut(self.width()).enumerate().skip(1) {
                    let shift = index * self.parts;
                    match shift % 4 {
                        _ if row.len() < 4 => row.reverse(),
                        0 => permute::<E, 0>(row, shift / 4),
                        1 => permute::<E, 1>(row, shift / 4),
                        2 => permute::<E, 2>(row, shift / 4),
                        _ => permute::<E, 3>(row, shift / 4),
                    }
                }
            },
        );
    }
}

/// A constant order within each group of four becomes a shuffle of registers.
#[inline(always)]
fn permute<E: Clone, const LOW: usize>(row: &mut [E], high: usize) {
    let shuffled = |group: &[E; 4]| [0, 1, 2, 3].map(|lane| group[lane ^ LOW].clone());
    let (groups, _) = row.as_chunks_mut::<4>();
    if high == 0 {
        return groups.iter_mut().for_each(|group| *group = shuffled(group));
    }
    let (bit, mut index) = (1 << high.ilog2(), 0);
    while index < groups.len() {
        let (ours, theirs) = (shuffled(&groups[index]), shuffled(&groups[index ^ high]));
        (groups[index], groups[index ^ high]) = (theirs, ours);
        index = ((index | bit) + 1) & !bit;
    }
}

/// Transforms down the columns, two levels in a pass. Whole rows are added, so it vectorizes, and
/// it goes depth first, so each part is finished while it is in a cache.
fn hadamard<E: Coefficient>(entries: &mut [E], width: usize) {
    let butterfly = |a: E, b: E| (a.clone() + b.clone(), a - b);
    let rows = entries.len() / width;
    if rows == 2 {
        let (top, bottom) = entries.split_at_mut(width);
        top.iter_mut().zip(bottom).for_each(|(a, b)| (*a, *b) = butterfly(a.clone(), b.clone()));
    } else if rows > 2 {
        let quarter = entries.len() / 4;
        if rows > 4 {
            entries.chunks_exact_mut(quarter).for_each(|part| hadamard(part, width));
        }
        let (top, bottom) = entries.split_at_mut(2 * quarter);
        let ((a, b), (c, d)) = (top.split_at_mut(quarter), bottom.split_at_mut(quarter));
        widest(
            #[inline(always)]
            || {
                for ((a, b), (c, d)) in a.iter_mut().zip(b).zip(c.iter_mut().zip(d)) {
                    let (upper, lower) =
                        (butterfly(a.clone(), b.clone()), butterfly(c.clone(), d.clone()));
                    ((*a, *c), (*b, *d)) =
                        (butterfly(upper.0, lower.0), butterfly(upper.1, lower.1));
                }
            },
        );
    }
}

/// `scale` iᵏ, for the k that are even.
pub(crate) fn real_units<T: Field>(scale: T) -> [T; 4] {
    [scale.clone(), T::zero(), -scale, T::zero()]
}

/// `scale` `i`ᵏ.
pub(crate) fn complex_units<E: Field>(scale: E, i: E) -> [E; 4] {
    [scale.clone(), scale.clone() * i.clone(), -scale.clone(), -scale * i]
}
