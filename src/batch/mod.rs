#![cfg_attr(any(not(doctest), all(feature = "pga3", feature = "bytemuck")), doc = page!("docs/batches.md"))]

mod columns;
mod level;
mod linear;
pub(crate) mod threads;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod triples;

pub use columns::{Columnar, Columns, ColumnsMut, Float};
pub use level::Level;
pub use linear::Action;

use crate::expansion::element::Element;
pub use crate::expansion::element::Versor;
use crate::expansion::numerics::WeightedSum;
use crate::ops::{Geometric, Transform};
use crate::simd::f32x8;
use crate::simd::sealed::Lanes;
use columns::Wide;
use level::Cpu;
use linear::Matrix;
use num_traits::Zero;
use threads::{Target, check_lengths, run};

/// `versor.transform(x)` for each `x`, through the matrix of the versor.
///
/// # Panics
///
/// If the lengths differ.
#[track_caller]
pub fn transform<X: Columnar, Y: Columnar<Coefficient = X::Coefficient>>(
    versor: impl Versor + Action<X, Image = Y>,
    from: Columns<'_, X>,
    to: &mut ColumnsMut<'_, Y>,
) {
    check_lengths("elements", from.len(), to.count());
    let matrix = versor.matrix();
    run(
        to.reborrow(),
        #[inline(always)]
        |cpu, first, to| {
            let (matrix, from) = (matrix.clone(), from);
            to.fill(
                #[inline(always)]
                |rows| through(&matrix, cpu, from.load(rows.after(first))),
            );
        },
    );
}

/// [`transform`], with the results in place of the values.
pub fn transform_in_place<X: Columnar>(
    versor: impl Versor + Action<X, Image = X>,
    values: &mut ColumnsMut<'_, X>,
) {
    let matrix = versor.matrix();
    run(
        values.reborrow(),
        #[inline(always)]
        |cpu, _, values| {
            let matrix = matrix.clone();
            values.update(
                #[inline(always)]
                |values| through(&matrix, cpu, values),
            );
        },
    );
}

#[inline(always)]
fn through<X: Columnar, Y: Columnar<Coefficient = X::Coefficient>>(
    matrix: &Matrix<X, Y>,
    cpu: Cpu,
    x: X::Wide,
) -> Y::Wide {
    let mut image = Y::Wide::blank().store();
    matrix.multiply(
        x.store().as_ref(),
        image.as_mut(),
        Wide::<X>::repeat,
        #[inline(always)]
        |a, b, mut sum| {
            if !cpu.is_avx2() {
                return a * b + sum;
            }
            for (lane, sum) in sum.lanes_mut().iter_mut().enumerate() {
                *sum = cpu.mul_add(a.lanes()[lane], b.lanes()[lane], *sum);
            }
            sum
        },
    );
    Y::Wide::load(image)
}

/// `a * b` for each pair.
///
/// # Panics
///
/// If the lengths differ.
#[track_caller]
pub fn compose<A, B, C>(a: Columns<'_, A>, b: Columns<'_, B>, to: &mut ColumnsMut<'_, C>)
where
    A: Columnar<Wide: Geometric<B::Wide, Output = C::Wide>>,
    B: Columnar<Coefficient = A::Coefficient>,
    C: Columnar<Coefficient = A::Coefficient>,
{
    zip(
        a,
        b,
        to,
        #[inline(always)]
        |a, b| a.geometric(b),
    );
}

/// Any formula of each pair, on values in lanes such as `Motor<f32x8>`.
///
/// Mark the closure `#[inline(always)]`, or it may run without the CPU's wider instructions. Spare
/// lanes hold zeros, and their results are dropped. The formula may run twice on a pair.
///
/// # Panics
///
/// If the lengths differ.
#[track_caller]
pub fn zip<A, B, C>(
    a: Columns<'_, A>,
    b: Columns<'_, B>,
    to: &mut ColumnsMut<'_, C>,
    formula: impl Fn(A::Wide, B::Wide) -> C::Wide + Sync,
) where
    A: Columnar,
    B: Columnar<Coefficient = A::Coefficient>,
    C: Columnar<Coefficient = A::Coefficient>,
{
    check_lengths("left operands", a.len(), to.count());
    check_lengths("right operands", b.len(), to.count());
    run(
        to.reborrow(),
        #[inline(always)]
        |_, first, to| {
            let (a, b) = (a, b);
            to.fill(
                #[inline(always)]
                |rows| formula(a.load(rows.after(first)), b.load(rows.after(first))),
            );
        },
    );
}

/// Moves each vertex by the weighted mean of the `bones` that its `joints` name.
///
/// The weights need not sum to 1, and each bone takes the sign that is nearer to the first with a
/// weight. A vertex becomes NaN if the mean has no positive norm, as when its weights are all zero.
///
/// # Panics
///
/// If the lengths differ, or a joint is no index of `bones`.
#[track_caller]
pub fn skin<V, X, Y, const JOINTS: usize>(
    bones: &[V],
    joints: &[[u16; JOINTS]],
    weights: &[[V::Coefficient; JOINTS]],
    from: Columns<'_, X>,
    to: &mut ColumnsMut<'_, Y>,
) where
    V: Versor + Columnar<Wide: Transform<X::Wide, Output = Y::Wide>>,
    X: Columnar<Coefficient = V::Coefficient>,
    Y: Columnar<Coefficient = V::Coefficient>,
{
    const { assert!(JOINTS > 0, "a vertex needs a joint") };
    check_lengths("vertices", from.len(), to.count());
    check_lengths("sets of joints", joints.len(), to.count());
    check_lengths("sets of weights", weights.len(), to.count());
    if let Some(last) = joints.as_flattened().iter().copied().max().map(usize::from) {
        assert!(
            last < bones.len(),
            "a vertex has joint {last}, and there are {} bones",
            bones.len()
        );
    }
    run(
        to.reborrow(),
        #[inline(always)]
        |_, first, to| {
            to.fill(
                #[inline(always)]
                |rows| {
                    let rows = rows.after(first);
                    let mut sums = [WeightedSum::zero(); f32x8::COUNT];
                    for (sum, row) in sums[..rows.count].iter_mut().zip(rows.first..) {
                        let (joints, weights) = (&joints[row], &weights[row]);
                        let bone = |index: usize| bones[usize::from(joints[index])];
                        let first = bone(weights.iter().position(|it| !it.is_zero()).unwrap_or(0));
                        *sum = WeightedSum::of(
                            first,
                            (0..JOINTS).map(|index| (bone(index), weights[index])),
                        );
                    }
                    let mut motions = V::Wide::blank().store();
                    for (lane, sum) in sums[..Wide::<V>::COUNT].iter().enumerate() {
                        let motion = sum.nearest().store();
                        for (to, &field) in motions.as_mut().iter_mut().zip(motion.as_ref()) {
                            to.lanes_mut()[lane] = field;
                        }
                    }
                    V::Wide::load(motions).transform(from.load(rows))
                },
            );
        },
    );
}
