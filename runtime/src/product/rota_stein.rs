//! Rota-Stein cliffordization: a b = Σ ± a₁ ∧ b₂ B(a₂, b₁), over all splits a = a₁ ∧ a₂ and
//! b = b₁ ∧ b₂, where B extends to blades as a determinant.
//!
//! The splits are made one generator of a at a time. Equal partial splits merge, which expands each
//! minor once, and a zero in the form prunes all the splits that would hold it.

use super::work;
use crate::engine::{Engine, Expansion};
use crate::sum::Sum;
use crate::{Algebra, Coefficient, Error, Multivector};
use chevalley_core::{Blade, Operation, Sign, vanishes};
use std::borrow::Cow;
use std::sync::OnceLock;

pub(super) fn multiply<T: Coefficient>(
    engine: &Engine<T>,
    product: Operation,
    a: &Multivector<T>,
    b: &Multivector<T>,
) -> Result<Multivector<T>, Error> {
    let algebra = a.algebra();
    let mut sum = Sum::new(algebra, a.count().saturating_mul(b.count()));
    // No estimate foresees how the splits branch, so they are counted as they come.
    let mut spent = 0.0;
    let mut expand = |x, y, most_kept| expand(engine, algebra, [x, y], most_kept, &mut spent);
    for (x, left) in a.iter() {
        let row = engine.table.row(algebra.dimension(), x);
        for (y, right) in b.iter() {
            let (r, s) = (x.grade(), y.grade());
            // Keeping k generators of x gives grade s - r + 2 k.
            let is_wanted = |&kept: &u32| product.keeps(r, s, s + 2 * kept - r);
            let Some(most_kept) = (r.saturating_sub(s)..=r).rev().find(is_wanted) else { continue };
            let cell = row.map(|row| &row[y.0 as usize]);
            let expansion = match (cell.and_then(OnceLock::get), cell.filter(|_| most_kept == r)) {
                (Some(known), _) => Cow::Borrowed(&known[..]),
                (None, Some(cell)) => engine.table.remember(cell, expand(x, y, r)?),
                (None, None) => Cow::Owned(expand(x, y, most_kept)?),
            };
            let mut wanted =
                expansion.iter().filter(|(blade, _)| product.keeps(r, s, blade.grade())).peekable();
            if wanted.peek().is_some() {
                let both = left.clone() * right.clone();
                wanted.try_for_each(|(blade, factor)| {
                    sum.add(*blade, both.clone() * factor.clone())
                })?;
            }
        }
    }
    Ok(Multivector::from_sum(sum))
}

/// The terms of x y in which a₁ has at most `most_kept` generators. It adds its work to `spent`.
fn expand<T: Coefficient>(
    engine: &Engine<T>,
    limits: &Algebra<T>,
    [x, y]: [Blade; 2],
    most_kept: u32,
    spent: &mut f64,
) -> Result<Expansion<T>, Error> {
    // Each split is the masks of a₁ so far and of what is left of b, and its coefficient.
    let mut splits: Vec<((u64, u64), T)> = vec![((0, y.0), engine.one.clone())];
    let mut waiting = x;
    while let Some(generator) = waiting.last() {
        waiting = waiting.without(generator);
        // A generator in both a₁ and b must still be contracted away, or their wedge vanishes.
        let reach = waiting.indices().fold(0, |reach, index| reach | engine.rows[index]);
        let can_survive = |(kept, rest): (u64, u64)| {
            kept & rest & !reach == 0 && (kept & rest).count_ones() <= waiting.grade()
        };
        let branches = |&((_, rest), _): &((u64, u64), T)| {
            1 + u128::from((rest & engine.rows[generator]).count_ones())
        };
        limits.check_size(splits.iter().map(branches).sum())?;

        let mut next = Vec::new();
        for ((kept, rest), coefficient) in splits {
            for partner in Blade(rest & engine.rows[generator]).indices() {
                let split = (kept, Blade(rest).without(partner).0);
                if can_survive(split) {
                    let passed = kept.count_ones() + (rest & ((1 << partner) - 1)).count_ones();
                    let entry =
                        Sign::of_swaps(passed).apply(engine.form.entry(generator, partner).clone());
                    next.push((split, coefficient.clone() * entry));
                }
            }
            let split = (kept | 1 << generator, rest);
            if kept.count_ones() < most_kept && can_survive(split) {
                next.push((split, coefficient));
            }
        }
        if limits.work_limit().is_some() {
            *spent += next.iter().map(|split| work::of_a_split(&split.1)).sum::<f64>();
            limits.check_work(*spent)?;
        }
        tally!("splits", next.len());
        splits = merged(next);
    }
    let wedges = splits.into_iter().filter_map(|((kept, rest), coefficient)| {
        Blade(kept).wedge(Blade(rest)).map(|(sign, blade)| (blade.0, sign.apply(coefficient)))
    });
    Ok(merged(wedges.collect()).into_iter().map(|(mask, factor)| (Blade(mask), factor)).collect())
}

/// Adds the terms with equal keys, and drops those that vanish.
fn merged<Key: Ord + Copy, T: Coefficient>(mut terms: Vec<(Key, T)>) -> Vec<(Key, T)> {
    terms.sort_by_key(|term| term.0);
    terms.dedup_by(|next, kept| {
        let take = |term: &mut (Key, T)| std::mem::replace(&mut term.1, T::zero());
        let is_like = next.0 == kept.0;
        if is_like {
            kept.1 = take(kept) + take(next);
        }
        is_like
    });
    terms.retain(|term| !vanishes(&term.1));
    terms
}
