//! The change of basis to a frame and back, for floats. It does what `Frame` does, on 32 coefficients at a time.
//!
//! The steps come in *fans*, which share one generator, the pivot. Each step of a fan reads the blades on one side of the pivot
//! and adds to those on the other, so a whole fan is summed in registers, in one pass.

use super::passes::shuffled;
use crate::float::Float;
use crate::wide::{lanewise, widest, widest_fused};
use chevalley_core::Blade;
use chevalley_core::matrices::{Frame, Step};

/// Eight registers, which hold the blades of the first five generators.
type Tile<T> = [[T; 4]; 8];
pub(crate) const TILE_BITS: usize = 5;

/// For a frame of at least [`TILE_BITS`] vectors.
pub(crate) struct Shears<T> {
    fans: Vec<Fan<T>>,
    lengths: Scaling<T>,
    reciprocals: Scaling<T>,
}

impl<T: Float> Shears<T> {
    /// The vectors of the mask `scaled` get the length 1.
    pub fn new(frame: &Frame<T>, scaled: u64) -> Self {
        let length = |(index, &length): (usize, &T)| {
            if scaled >> index & 1 == 1 { length } else { T::one() }
        };
        let lengths = frame.lengths.iter().enumerate().map(length);
        let fans = frame.steps().chunk_by(|a, b| (a.to, pivot(a)) == (b.to, pivot(b)));
        Self {
            fans: fans.map(|steps| Fan::new(steps, frame.lengths.len())).collect(),
            reciprocals: Scaling::new(lengths.clone().map(|it| T::one() / it)),
            lengths: Scaling::new(lengths),
        }
    }

    pub fn enter(&self, x: &mut [T]) {
        self.fans.iter().for_each(|fan| fan.apply(tiles(x), false));
        self.lengths.apply(tiles(x));
    }

    pub fn leave(&self, x: &mut [T]) {
        self.reciprocals.apply(tiles(x));
        self.fans.iter().rev().for_each(|fan| fan.apply(tiles(x), true));
    }
}

fn tiles<T>(x: &mut [T]) -> &mut [Tile<T>] {
    x.as_chunks_mut().0.as_chunks_mut().0
}

/// The product of each subset of the factors, by mask.
pub(crate) fn subset_products<T: Float>(factors: impl Iterator<Item = T>) -> Vec<T> {
    factors.fold(vec![T::one()], |mut all, factor| {
        let earlier = all.len();
        all.extend_from_within(..);
        all[earlier..].iter_mut().for_each(|it| *it = *it * factor);
        all
    })
}

/// A factor for each blade within a tile, and one for each tile.
struct Scaling<T>(Tile<T>, Vec<T>);

impl<T: Float> Scaling<T> {
    fn new(mut factors: impl Iterator<Item = T>) -> Self {
        Self(
            tiles(&mut subset_products(factors.by_ref().take(TILE_BITS)))[0],
            subset_products(factors),
        )
    }

    fn apply(&self, x: &mut [Tile<T>]) {
        let within = self.0;
        widest(
            #[inline(always)]
            || {
                for (tile, &factor) in x.iter_mut().zip(&self.1) {
                    let pairs = tile.as_flattened_mut().iter_mut().zip(within.as_flattened());
                    pairs.for_each(|(it, &low)| *it = *it * low * factor);
                }
            },
        );
    }
}

/// The generator that a step puts into a blade, or else the higher of the two that it takes out.
fn pivot<T>(step: &Step<T>) -> usize {
    if step.to == 0 { 1 << step.from.ilog2() } else { step.to as usize }
}

struct Fan<T> {
    pivot: usize,
    /// The pivot, if the blades that change have it, or else 0.
    to: usize,
    /// One for each generator.
    spokes: Vec<Spoke<T>>,
    /// The generators that have a step.
    present: usize,
}

/// The step of a fan that takes one more generator out.
#[derive(Clone)]
struct Spoke<T> {
    /// For each lane, and then negated. A lane that takes no part adds zero.
    factors: [[T; 4]; 2],
    /// The generators beyond a tile that negate it, and the highest bit, which stands for going backwards.
    between: usize,
}

const BACKWARDS: usize = 1 << (usize::BITS - 1);

impl<T: Float> Fan<T> {
    fn new(steps: &[Step<T>], dimension: usize) -> Self {
        let (pivot, to, mut present) = (pivot(&steps[0]), steps[0].to as usize, 0);
        let mut spokes = vec![Spoke { factors: [[T::zero(); 4]; 2], between: 0 }; dimension];
        for step in steps {
            let (both, between) = ((step.from | step.to) as usize, step.between() as usize);
            let spoke = &mut spokes[(both ^ pivot).ilog2() as usize];
            for lane in (0..4).filter(|lane| (lane ^ to) & both & 3 == 0) {
                let factor = Blade((lane & between) as u64).involution().apply(step.factor);
                spoke.factors[0][lane] = spoke.factors[0][lane] + factor;
                spoke.factors[1][lane] = -spoke.factors[0][lane];
            }
            (spoke.between, present) = (between >> TILE_BITS | BACKWARDS, present | both ^ pivot);
        }
        Self { pivot, to, spokes, present }
    }

    fn apply(&self, x: &mut [Tile<T>], is_backwards: bool) {
        tally!("fans");
        let direction = if is_backwards { BACKWARDS } else { 0 };
        macro_rules! by_pivot {
            ($($pivot:literal $to:literal),*) => {
                match (self.pivot % 32, self.to & 28) {
                    $(($pivot, $to) => widest_fused(#[inline(always)] |fuses| self.pass::<$pivot, $to>(x, direction, fuses)),)*
                    _ => unreachable!("a pivot is one generator"),
                }
            };
        }
        by_pivot!(0 0, 1 0, 2 0, 4 0, 4 4, 8 0, 8 8, 16 0, 16 16);
    }

    /// `PIVOT` is what of the pivot is within a tile, and `TO` what of it the changed registers have.
    #[inline(always)]
    fn pass<const PIVOT: usize, const TO: usize>(
        &self,
        x: &mut [Tile<T>],
        direction: usize,
        fuses: bool,
    ) {
        let (pivot, to, mut base) = (self.pivot >> TILE_BITS, self.to >> TILE_BITS, 0);
        let (present, (low, high)) = (self.present, self.spokes.split_at(TILE_BITS));
        while base < x.len() {
            let (target, source, signs) = (base | to, base ^ to ^ pivot, base | direction);
            let (mut sums, own) = (x[target], &x[source]);
            macro_rules! within_the_tile {
                ($($index:literal)*) => {$(
                    if present >> $index & 1 == 1 && PIVOT != 1 << $index {
                        low[$index].add(&mut sums, own, signs, ([PIVOT | 1 << $index, TO], fuses));
                    }
                )*};
            }
            within_the_tile!(0 1 2 3 4);
            let mut lacking = present >> TILE_BITS & !base;
            while lacking != 0 {
                let index = lacking.trailing_zeros() as usize;
                high[index].add(&mut sums, &x[source | 1 << index], signs, ([PIVOT, TO], fuses));
                lacking &= lacking - 1;
            }
            for (register, (stored, sum)) in x[target].iter_mut().zip(&sums).enumerate() {
                if (4 * register) & PIVOT == TO {
                    *stored = *sum;
                }
            }
            base = ((base | pivot) + 1) & !pivot;
        }
    }
}

impl<T: Float> Spoke<T> {
    /// `low` has those of the step's two generators that are within a tile. All in the last argument is constant once this is inlined.
    #[inline(always)]
    fn add(
        &self,
        sums: &mut Tile<T>,
        source: &Tile<T>,
        signs: usize,
        ([low, to], fuses): ([usize; 2], bool),
    ) {
        let factors = self.factors[(signs & self.between).count_ones() as usize % 2];
        let negated = lanewise(factors, factors, |it, _| -it);
        for (register, sum) in sums.iter_mut().enumerate() {
            if (4 * register) & low == to {
                let is_even =
                    ((4 * register) & between_in_tile(low)).count_ones().is_multiple_of(2);
                let (a, b) = (
                    if is_even { factors } else { negated },
                    shuffled(&source[register ^ low >> 2], low & 3),
                );
                for lane in 0..4 {
                    sum[lane] = if fuses {
                        a[lane].fused(b[lane], sum[lane])
                    } else {
                        a[lane] * b[lane] + sum[lane]
                    };
                }
            }
        }
    }
}

/// [`Step::between`], from those of the step's generators that are in a tile.
#[inline(always)]
fn between_in_tile(low: usize) -> usize {
    let upper = if low.count_ones() == 2 { low.ilog2() as usize } else { TILE_BITS };
    if low == 0 { 0 } else { (1 << upper) - (2 << low.trailing_zeros()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Most CPUs never take this path.
    #[test]
    fn a_pass_without_fused_operations_does_what_the_steps_do() {
        let entry = |i: usize, j: usize| {
            if i == j {
                1.0
            } else if j == 6 {
                i as f64 + 2.0
            } else if i == 6 {
                -(j as f64) - 2.0
            } else {
                0.0
            }
        };
        let frame = Frame::new(
            &chevalley_core::Form::from_fn(7, entry),
            0.0,
            |it: &f64| it.abs(),
            |it| Some(it.sqrt()),
        )
        .unwrap();
        let mut expected: Vec<f64> = (0..128).map(|it| f64::from(it * it % 17)).collect();
        let mut found = expected.clone();
        Fan::new(frame.steps(), 7).pass::<0, 0>(tiles(&mut found), 0, false);
        frame.enter(&mut expected);
        assert_eq!((found, frame.steps().len()), (expected, 6));
    }
}
