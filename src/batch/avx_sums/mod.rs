//! Sums of bones in AVX registers, for versors that are a quaternion and four more `f32`, as a motor in space is.
//!
//! Sums are taken for single vertices, and only then turned into lanes. The bits are those of `Rig::sums_of`.

#![expect(unsafe_code, reason = "instructions that are detected at run time")]

mod pairs;
mod signs;

pub use pairs::suit;
pub use signs::{Signs, with_signs};

use super::bones::{Bone, InLanes, Joint, Sums};
use super::triples::Eight;
use core::arch::x86_64::*;
use pairs::Two;

/// Fills the runs of `block` from `first` on, and gives the one at which it stops. That is a run of fewer than eight
/// vertices, or one in which a first joint has no weight, so that another bone gives the signs.
///
/// # Safety
///
/// The CPU has AVX2, every joint is an index of `bones`, and the `signs` are theirs.
#[target_feature(enable = "avx2")]
pub unsafe fn sum<B: Bone, J: Joint, const JOINTS: usize>(
    (bones, signs): (&[B], Option<&Signs>),
    joints: &[[J; JOINTS]],
    weights: &[[B::Number; JOINTS]],
    block: &mut Sums<&mut [InLanes<B>]>,
    first: usize,
) -> usize {
    assert!(suit::<B>());
    // SAFETY: the numbers are `f32`, and the caller answers for the rest.
    unsafe {
        let weights = &*(&raw const *weights as *const [[f32; JOINTS]]);
        match signs {
            Some(signs) => each_run::<B, J, JOINTS>(
                (joints, weights),
                block,
                first,
                #[inline(always)]
                |joints, weights| signs.of_two(bones, joints, weights),
            ),
            None => each_run::<B, J, JOINTS>(
                (joints, weights),
                block,
                first,
                #[inline(always)]
                |joints, weights| pairs::of_two(bones, joints, weights),
            ),
        }
    }
}

/// # Safety
///
/// The CPU has AVX2, and the bones [`suit`].
#[inline(always)]
unsafe fn each_run<B: Bone, J, const JOINTS: usize>(
    (joints, weights): (&[[J; JOINTS]], &[[f32; JOINTS]]),
    block: &mut Sums<&mut [InLanes<B>]>,
    first: usize,
    of_two: impl Fn([&[J; JOINTS]; 2], [&[f32; JOINTS]; 2]) -> Two,
) -> usize {
    let (joints, weights) = (joints.as_chunks::<8>().0, weights.as_chunks::<8>().0);
    let (versors, scaled) = (&mut *block.versors, &mut *block.scaled);
    let runs = joints.len().min(weights.len()).min(versors.len());
    for run in first..runs {
        let (joints, weights) = (&joints[run], &weights[run]);
        // SAFETY: as the caller promises. A versor in lanes is eight registers.
        unsafe {
            if lacks_a_lead(weights) {
                return run;
            }
            let a = of_two([&joints[0], &joints[4]], [&weights[0], &weights[4]]);
            let b = of_two([&joints[1], &joints[5]], [&weights[1], &weights[5]]);
            let c = of_two([&joints[2], &joints[6]], [&weights[2], &weights[6]]);
            let d = of_two([&joints[3], &joints[7]], [&weights[3], &weights[7]]);
            let to = (&raw mut versors[run]).cast::<[Eight; 4]>();
            to.write_unaligned(Eight::transposed([a.front, b.front, c.front, d.front]));
            to.add(1).write_unaligned(Eight::transposed([a.back, b.back, c.back, d.back]));
            if B::IS_SCALED {
                let to = (&raw mut scaled[run]).cast::<[Eight; 4]>();
                to.write_unaligned(Eight::transposed([a.scaled, b.scaled, c.scaled, d.scaled]));
            }
        }
    }
    runs
}

/// Whether the first joint of some vertex has no weight.
#[inline]
#[target_feature(enable = "avx2")]
fn lacks_a_lead<const JOINTS: usize>(weights: &[[f32; JOINTS]; 8]) -> bool {
    let mut found = _mm256_setzero_ps();
    for (index, eight) in weights.as_flattened().as_chunks::<8>().0.iter().enumerate() {
        let is_first = |lane: usize| -i32::from((8 * index + lane).is_multiple_of(JOINTS));
        let firsts: [i32; 8] = core::array::from_fn(is_first);
        // SAFETY: each array has eight numbers.
        let (eight, firsts) =
            unsafe { (_mm256_loadu_ps(eight.as_ptr()), _mm256_loadu_ps(firsts.as_ptr().cast())) };
        let zeros = _mm256_cmp_ps::<_CMP_EQ_OQ>(eight, _mm256_setzero_ps());
        found = _mm256_or_ps(found, _mm256_and_ps(zeros, firsts));
    }
    _mm256_movemask_ps(found) != 0
}
