//! Products of orthogonal generators: blades multiply by XOR, and signs come from counting swaps.

use crate::engine::{Engine, Squares};
use crate::sum::Sum;
use crate::{Coefficient, Error, Multivector};
use chevalley_core::{Blade, Operation, Sign};

impl Squares {
    pub(super) fn multiply<T: Coefficient>(
        &self,
        engine: &Engine<T>,
        product: Operation,
        a: &Multivector<T>,
        b: &Multivector<T>,
    ) -> Result<Multivector<T>, Error> {
        if product == Operation::ScalarProduct {
            return a.algebra().scalar(self.scalar_product(engine, a, b));
        }
        let survives = |x: Blade, y: Blade| {
            x.0 & y.0 & self.null == 0
                && product.keeps(x.grade(), y.grade(), Blade(x.0 ^ y.0).grade())
        };
        let rights: Vec<(Blade, T)> =
            b.iter().map(|(blade, coefficient)| (blade, coefficient.clone())).collect();
        let pairs = a.count().saturating_mul(rights.len());
        if pairs > a.algebra().term_limit() {
            check_reach(a, b, survives)?;
        }
        let mut sum = Sum::new(a.algebra(), pairs);
        for (x, left) in a.iter() {
            let flips = x.odd_above() ^ (x.0 & self.negative);
            let signed = [left.clone(), -left.clone()];
            for (y, right) in rights.iter().filter(|(y, _)| survives(x, *y)) {
                let is_minus = Sign::of_swaps((flips & y.0).count_ones()) == Sign::Minus;
                let term = signed[usize::from(is_minus)].clone() * right.clone();
                let shared = Blade(x.0 & y.0 & self.other).indices();
                sum.add(
                    Blade(x.0 ^ y.0),
                    shared.fold(term, |term, i| term * engine.form.entry(i, i).clone()),
                )?;
            }
        }
        Ok(Multivector::from_sum(sum))
    }

    /// Only a blade and itself make a number.
    fn scalar_product<T: Coefficient>(
        &self,
        engine: &Engine<T>,
        a: &Multivector<T>,
        b: &Multivector<T>,
    ) -> T {
        let (short, long) = if a.count() <= b.count() { (a, b) } else { (b, a) };
        let terms = short.iter().filter(|(x, _)| x.0 & self.null == 0).filter_map(|(x, left)| {
            let sign = x.swaps(x) * Blade(x.0 & self.negative).involution();
            let term = sign.apply(left.clone()) * long.get(x)?.clone();
            Some(
                Blade(x.0 & self.other)
                    .indices()
                    .fold(term, |term, i| term * engine.form.entry(i, i).clone()),
            )
        });
        terms.fold(T::zero(), T::add)
    }
}

/// Refuses a product that is sure to pass the term limit, without taking memory to find out.
///
/// It estimates the distinct blades from the few whose hashes end in zeros. A case too close to call
/// is left to the sum, which stops at the limit.
fn check_reach<T: Coefficient>(
    a: &Multivector<T>,
    b: &Multivector<T>,
    survives: impl Fn(Blade, Blade) -> bool,
) -> Result<(), Error> {
    const ONE_IN: usize = 1 << 10;
    const SLACK: usize = 64;
    let algebra = a.algebra();
    if algebra.check_size(1 << algebra.dimension()).is_ok() {
        return Ok(());
    }
    let is_sampled = |mask: u64| {
        let mixed = (mask ^ mask >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (mixed ^ mixed >> 32).wrapping_mul(0xbf58_476d_1ce4_e5b9) <= u64::MAX / ONE_IN as u64
    };
    let mut sampled = rustc_hash::FxHashSet::default();
    for (x, _) in a.iter() {
        let masks = b.iter().filter(|&(y, _)| survives(x, y)).map(|(y, _)| x.0 ^ y.0);
        sampled.extend(masks.filter(|&mask| is_sampled(mask)));
        tally!("sampled", sampled.len());
        algebra
            .check_size((sampled.len().saturating_sub(SLACK) * (ONE_IN - ONE_IN / 4)) as u128)?;
    }
    Ok(())
}
