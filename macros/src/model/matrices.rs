//! The real matrix representation, where its entries are rational.

use super::number::{Bound, Number};
use chevalley_core::matrices::{Frame, Generators, Monomial};
use chevalley_core::{Blade, Form};
use num_traits::Zero;
use std::collections::BTreeMap;

/// A row and a column.
pub type Place = (u32, u32);
/// The entries that are not zero.
pub type Sparse = BTreeMap<Place, Number>;

pub struct Matrices {
    pub degree: usize,
    /// The matrix of each blade, by mask.
    pub blades: Vec<Sparse>,
    /// The weight of each entry of a matrix in each blade's coefficient.
    pub projections: Vec<Sparse>,
}

impl Matrices {
    pub fn of(form: &Form<Number>) -> Option<Self> {
        let frame = Frame::new(form, 0.0, |it| f64::from(u8::from(!it.is_zero())), |it| it.root())?;
        let Generators { order, matrices } = Generators::real(&frame.squares);
        let mut sums = vec![vec![Monomial::ONE]];
        for generator in &matrices {
            let times = |sum: &Vec<Monomial>| {
                sum.iter().flat_map(|&a| generator.iter().map(move |&b| a * b)).collect()
            };
            sums.extend(sums.iter().map(times).collect::<Vec<Vec<Monomial>>>());
        }
        let in_frame: Vec<Sparse> = sums.iter().map(|sum| entries(sum, 1 << order)).collect();

        let size = sums.len();
        let (mut blades, mut projections) = (vec![Sparse::new(); size], vec![Sparse::new(); size]);
        for index in 0..size {
            let mut there = vec![Number::ZERO; size];
            there[index] = Number::ONE;
            let mut back = there.clone();
            frame.enter(&mut there);
            frame.normalize(&mut there, u64::MAX);
            frame.denormalize(&mut back, u64::MAX);
            frame.leave(&mut back);
            // The matrices of the frame's blades are orthogonal, with this squared length.
            let length = Number::integer((sums[index].len() as i64) << order);
            for other in 0..size {
                add(&mut blades[index], there[other], &in_frame[other]);
                if !back[other].is_zero() {
                    add(&mut projections[other], back[other] / length, &in_frame[index]);
                }
            }
        }
        Some(Self { degree: 1 << order, blades, projections })
    }

    pub fn generators(&self) -> impl Iterator<Item = &Sparse> + Clone {
        (0..self.blades.len().ilog2() as usize)
            .map(|index| &self.blades[Blade::generator(index).0 as usize])
    }
}

/// What a linear map with these weights asks of coefficients.
pub fn bound<'a>(matrices: impl IntoIterator<Item = &'a Sparse>) -> Bound {
    matrices.into_iter().flat_map(Sparse::values).map(|it| it.bound()).fold(Bound::Ring, Bound::max)
}

fn entries(sum: &[Monomial], degree: u32) -> Sparse {
    let mut entries: BTreeMap<Place, i64> = BTreeMap::new();
    for (row, monomial) in (0..degree).flat_map(|row| sum.iter().map(move |it| (row, it))) {
        let (column, phase) = monomial.entry(row);
        *entries.entry((row, column)).or_default() += 1 - i64::from(phase);
    }
    entries
        .into_iter()
        .filter(|it| it.1 != 0)
        .map(|(place, it)| (place, Number::integer(it)))
        .collect()
}

fn add(sum: &mut Sparse, factor: Number, matrix: &Sparse) {
    if !factor.is_zero() {
        for (&place, &entry) in matrix {
            let total = sum.entry(place).or_insert(Number::ZERO);
            *total = *total + factor * entry;
        }
        sum.retain(|_, entry| !entry.is_zero());
    }
}
