//! The two passes over a matrix. They are inlined, so that they take the registers of their caller.

use crate::Coefficient;

/// Transforms down the columns, two levels in a pass. Whole rows are added, so it vectorizes, and
/// it goes depth first, so each part is finished while it is in a cache.
#[inline(always)]
pub fn hadamard<E: Coefficient>(entries: &mut [E], width: usize) {
    let mut end = 4 * width;
    while end <= entries.len() {
        let mut quarter = width;
        while end & (4 * quarter - 1) == 0 {
            let (top, bottom) = entries[end - 4 * quarter..end].split_at_mut(2 * quarter);
            let ((a, b), (c, d)) = (top.split_at_mut(quarter), bottom.split_at_mut(quarter));
            // The compiler's loop begins to gain only on long rows.
            if quarter == 16 {
                two_levels(&mut a[..16], &mut b[..16], &mut c[..16], &mut d[..16]);
            } else {
                two_levels(a, b, c, d);
            }
            quarter *= 4;
        }
        end += 4 * width;
    }
    if (entries.len().ilog2() - width.ilog2()) % 2 == 1 {
        let (top, bottom) = entries.split_at_mut(entries.len() / 2);
        for (a, b) in top.iter_mut().zip(bottom) {
            (*a, *b) = butterfly(a.clone(), b.clone());
        }
    }
}

#[inline(always)]
fn two_levels<E: Coefficient>(a: &mut [E], b: &mut [E], c: &mut [E], d: &mut [E]) {
    let (b, c, d) = (&mut b[..a.len()], &mut c[..a.len()], &mut d[..a.len()]);
    for k in 0..a.len() {
        let (upper, lower) =
            (butterfly(a[k].clone(), b[k].clone()), butterfly(c[k].clone(), d[k].clone()));
        ((a[k], c[k]), (b[k], d[k])) = (butterfly(upper.0, lower.0), butterfly(upper.1, lower.1));
    }
}

#[inline(always)]
fn butterfly<E: Coefficient>(a: E, b: E) -> (E, E) {
    (a.clone() + b.clone(), a - b)
}

/// Runs `$body` with `$low` as `$shift` modulo 4, in a copy of its own for each.
macro_rules! with_constant_shift {
    ($shift:expr, |$low:ident| $body:expr) => {
        with_constant_shift!($shift, |$low| $body, 0 1 2 3)
    };
    ($shift:expr, |$low:ident| $body:expr, $($each:literal)*) => {
        match $shift % 4 {
            $($each => {
                let $low: usize = $each;
                $body
            })*
            _ => unreachable!("it is a remainder"),
        }
    };
}
pub(super) use with_constant_shift;

/// Exchanges the places a and `shift` ^ a in a row. Each group of four goes through `then`, in its new order.
#[inline(always)]
pub fn skew<E: Clone>(row: &mut [[E; 4]], shift: usize, then: impl Fn([E; 4]) -> [E; 4]) {
    with_constant_shift!(shift, |low| exchange(row, shift / 4, |it| then(shuffled(it, low))));
}

/// With a constant `shift`, this is a shuffle of a register.
#[inline(always)]
pub fn shuffled<E: Clone>(group: &[E; 4], shift: usize) -> [E; 4] {
    let lane = |index: usize| group[index ^ shift].clone();
    [lane(0), lane(1), lane(2), lane(3)]
}

#[inline(always)]
fn exchange<G>(groups: &mut [G], shift: usize, moved: impl Fn(&G) -> G) {
    if shift == 0 {
        return groups.iter_mut().for_each(|group| *group = moved(group));
    }
    let (bit, mut index) = (1 << shift.ilog2(), 0);
    while index < groups.len() {
        (groups[index], groups[index ^ shift]) =
            (moved(&groups[index ^ shift]), moved(&groups[index]));
        index = ((index | bit) + 1) & !bit;
    }
}
