//! What the expansion of `robot!` calls.

#![allow(missing_docs, reason = "only expansions name these")]

use crate::reach::{Chain, Reach, Target};
use chevalley::__private::{Kernel, from_f64, is_lanes, may_be_lanes, on_registers, recast};
use chevalley::Real;
use chevalley::pga3::{Inertia, Motor, Point, Twist, Wrench};
use chevalley::simd::RealOrLanes;
use core::array::from_fn;
use core::marker::PhantomData;

/// Straight-line code from `I` numbers to `O`. It leaves the results that are always zero as they are.
pub trait Formula<const I: usize, const O: usize> {
    fn run<T: RealOrLanes>(inputs: &[T; I], outputs: &mut [T; O]);
}

struct OnLanes<'a, T, F, const I: usize, const O: usize>(&'a [T; I], PhantomData<F>);

impl<T: RealOrLanes, F: Formula<I, O>, const I: usize, const O: usize> Kernel
    for OnLanes<'_, T, F, I, O>
{
    type Output = [T; O];
    const LANES: Option<usize> = Some(T::LANE_COUNT);

    #[inline(always)]
    fn run<R: RealOrLanes>(&self) -> [T; O] {
        let (mut inputs, mut outputs, mut results) =
            ([R::zero(); I], [R::zero(); O], [T::zero(); O]);
        for (to, &from) in inputs.iter_mut().zip(self.0) {
            *to = recast(from);
        }
        F::run(&inputs, &mut outputs);
        for (to, &from) in results.iter_mut().zip(&outputs) {
            *to = recast(from);
        }
        results
    }
}

/// The `parts` are the inputs, one after another.
#[inline(always)]
pub fn run<T: RealOrLanes, F: Formula<I, O>, const I: usize, const O: usize>(
    parts: &[&[T]],
) -> [T; O] {
    let (mut inputs, mut done) = ([T::zero(); I], 0);
    for part in parts {
        inputs[done..][..part.len()].copy_from_slice(part);
        done += part.len();
    }
    if const { !cfg!(debug_assertions) && may_be_lanes::<T>() && T::LANE_COUNT > 1 } {
        assert!(is_lanes::<T>());
        on_registers::<T, _>(&OnLanes::<T, F, I, O>(&inputs, PhantomData))
    } else {
        let mut outputs = [T::zero(); O];
        F::run(&inputs, &mut outputs);
        outputs
    }
}

#[inline(always)]
fn part<T: Copy, const N: usize>(numbers: &[T], index: usize) -> [T; N] {
    let own = &numbers[index * N..][..N];
    from_fn(|it| own[it])
}

#[inline(always)]
pub fn motors<T: RealOrLanes, const O: usize, const N: usize>(numbers: [T; O]) -> [Motor<T>; N] {
    from_fn(|it| Motor::from_array_unchecked(part(&numbers, it)))
}

#[inline(always)]
pub fn twists<T: RealOrLanes, const O: usize, const N: usize>(numbers: [T; O]) -> [Twist<T>; N] {
    from_fn(|it| Twist::from_array(part(&numbers, it)))
}

#[inline(always)]
pub fn matrix<T: RealOrLanes, const O: usize, const N: usize>(numbers: [T; O]) -> [[T; N]; N] {
    let mut rows = [[T::zero(); N]; N];
    rows.as_flattened_mut().copy_from_slice(&numbers);
    rows
}

#[inline(always)]
pub fn matrices<T: RealOrLanes, const O: usize, const N: usize>(
    numbers: [T; O],
) -> [[[T; N]; N]; 2] {
    let mut both = [[[T::zero(); N]; N]; 2];
    both.as_flattened_mut().as_flattened_mut().copy_from_slice(&numbers);
    both
}

#[inline]
pub fn inertia<T: RealOrLanes>(mass: f64, center: [f64; 3], tensor: [[f64; 3]; 3]) -> Inertia<T> {
    Inertia::new(
        from_f64(mass),
        Point::from_array(center.map(from_f64)),
        tensor.map(|row| row.map(from_f64)),
    )
}

#[inline(always)]
pub fn of_wrenches<T: RealOrLanes, const N: usize>(wrenches: &[Wrench<T>; N]) -> [[T; 6]; N] {
    wrenches.map(Wrench::to_array)
}

pub fn reach<T: Real, const P: usize, const DOF: usize>(
    target: Target<T>,
    position: &mut [T; P],
    (limits, span): (&[[f64; 2]], f64),
    pose: fn(&[T; P]) -> Motor<T>,
    jacobian: fn(&[T; P]) -> [Twist<T>; DOF],
) -> Reach<T> {
    let measure = |position: &[T], columns: &mut [Twist<T>]| {
        let position = part(position, 0);
        columns.copy_from_slice(&jacobian(&position));
        pose(&position)
    };
    let chain =
        Chain { limits, span, columns: &mut [Twist::zero(); DOF], trial: &mut [T::zero(); P] };
    chain.reach(target, position, measure)
}
