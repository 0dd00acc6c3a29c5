//! Sums for two vertices at a time, whose signs are worked out on the way.
//!
//! Each half of a register holds half of a bone, for a vertex of its own. So no shuffle crosses the halves.

use crate::batch::bones::{Bone, Joint};
use crate::batch::gather::{fields_of, is_aligned};
use crate::batch::triples::{opaque, pick};
use crate::expansion::element::Element;
use core::arch::x86_64::*;
use core::mem::transmute_copy;

pub const fn suit<B: Bone>() -> bool {
    size_of::<B::Number>() == 4
        && B::Versor::MASKS.len() == 8
        && is_aligned::<B::Versor>()
        && matches!(B::Versor::NORM_TERMS, [(0, ..), (1, ..), (2, ..), (3, ..)])
}

/// Sums for two vertices: of the quaternions, of the other four fields, and of the quaternions by their scales.
#[derive(Clone, Copy)]
pub struct Two {
    pub front: __m256,
    pub back: __m256,
    pub scaled: __m256,
}

/// # Safety
///
/// The CPU has AVX2, the bones [`suit`], and every joint is an index of them.
#[inline(always)]
pub unsafe fn of_two<B: Bone, const JOINTS: usize>(
    bones: &[B],
    joints: [&[impl Joint; JOINTS]; 2],
    weights: [&[f32; JOINTS]; 2],
) -> Two {
    // SAFETY: as the caller promises.
    unsafe {
        let zero = _mm256_setzero_ps();
        let (mut sum, mut lead) = (Two { front: zero, back: zero, scaled: zero }, zero);
        for first in (0..JOINTS).step_by(4) {
            // Beyond the last joint, these are never added.
            let mut four = [Two { front: zero, back: zero, scaled: zero }; 4];
            for (place, joint) in (first..JOINTS).take(4).enumerate() {
                four[place] = halves([
                    bones.get_unchecked(joints[0][joint].into()),
                    bones.get_unchecked(joints[1][joint].into()),
                ]);
            }
            if first == 0 {
                lead = four[0].front;
            }
            let flips = opposed(
                lead,
                [four[0].front, four[1].front, four[2].front, four[3].front],
                first == 0,
            );
            let each = each_of(opaque(_mm256_xor_ps(four_weights(weights, first), flips)));
            for (place, joint) in (first..JOINTS).take(4).enumerate() {
                let (bone, weight) = (four[place], each[place]);
                let term = Two {
                    front: _mm256_mul_ps(bone.front, weight),
                    back: _mm256_mul_ps(bone.back, weight),
                    scaled: _mm256_mul_ps(bone.front, _mm256_mul_ps(weight, bone.scaled)),
                };
                sum = match joint {
                    0 => term,
                    _ => Two {
                        front: _mm256_add_ps(sum.front, term.front),
                        back: _mm256_add_ps(sum.back, term.back),
                        scaled: _mm256_add_ps(sum.scaled, term.scaled),
                    },
                };
            }
        }
        sum
    }
}

/// Those of each vertex from the joint `first` on, and then zeros.
///
/// # Safety
///
/// The CPU has AVX2.
#[inline(always)]
pub unsafe fn four_weights<const JOINTS: usize>(
    [low, high]: [&[f32; JOINTS]; 2],
    first: usize,
) -> __m256 {
    let (mut padded, count) = ([[0.0; 4]; 2], (JOINTS - first).min(4));
    padded[0][..count].copy_from_slice(&low[first..][..count]);
    padded[1][..count].copy_from_slice(&high[first..][..count]);
    // SAFETY: as the caller promises. Each pointer has four numbers behind it.
    unsafe { opaque(_mm256_loadu2_m128(padded[1].as_ptr(), padded[0].as_ptr())) }
}

/// Each of the four numbers in a half, in all the lanes of that half.
#[inline]
#[target_feature(enable = "avx2")]
pub fn each_of(four: __m256) -> [__m256; 4] {
    [
        pick!(four[0, 0], four[0, 0]),
        pick!(four[1, 1], four[1, 1]),
        pick!(four[2, 2], four[2, 2]),
        pick!(four[3, 3], four[3, 3]),
    ]
}

/// Two bones, with their scales in the place of the last sum.
///
/// # Safety
///
/// The CPU has AVX2, and the bones [`suit`].
#[inline(always)]
unsafe fn halves<B: Bone>([low, high]: [&B; 2]) -> Two {
    // SAFETY: as the caller promises. Each versor is eight `f32`.
    unsafe {
        let fields = [low, high].map(|it| fields_of(it.versor()).as_ptr().cast::<f32>());
        let scales = _mm256_set_m128(
            _mm_set1_ps(transmute_copy(&high.scale())),
            _mm_set1_ps(transmute_copy(&low.scale())),
        );
        Two {
            front: opaque(_mm256_loadu2_m128(fields[1], fields[0])),
            back: opaque(_mm256_loadu2_m128(fields[1].add(4), fields[0].add(4))),
            scaled: scales,
        }
    }
}

/// A sign bit for each of four quaternions whose dot product with `lead` is negative.
///
/// # Safety
///
/// The CPU has AVX2.
#[inline(always)]
unsafe fn opposed(lead: __m256, four: [__m256; 4], starts_with_lead: bool) -> __m256 {
    // SAFETY: as the caller promises.
    unsafe {
        let (b, c, d) = (
            _mm256_mul_ps(lead, four[1]),
            _mm256_mul_ps(lead, four[2]),
            _mm256_mul_ps(lead, four[3]),
        );
        let late = neighbours(c, d);
        let (dots, first_sign) = if starts_with_lead {
            // The lead needs no product, which spares a shuffle too.
            let early = _mm256_add_ps(b, opaque(pick!(b[1, 0], b[3, 2])));
            (
                _mm256_add_ps(
                    opaque(pick!(early[0, 0], late[0, 2])),
                    opaque(pick!(early[2, 2], late[1, 3])),
                ),
                0.0,
            )
        } else {
            (neighbours(neighbours(_mm256_mul_ps(lead, four[0]), b), late), -0.0)
        };
        let signs = _mm256_setr_ps(first_sign, -0.0, -0.0, -0.0, first_sign, -0.0, -0.0, -0.0);
        _mm256_and_ps(_mm256_cmp_ps::<_CMP_LT_OQ>(dots, _mm256_setzero_ps()), signs)
    }
}

/// The sums of neighbouring lanes: two from `a`, and then two from `b`. AMD's instruction for this is slower.
///
/// # Safety
///
/// The CPU has AVX2.
#[inline(always)]
unsafe fn neighbours(a: __m256, b: __m256) -> __m256 {
    // SAFETY: as the caller promises.
    unsafe { _mm256_add_ps(opaque(pick!(a[0, 2], b[0, 2])), opaque(pick!(a[1, 3], b[1, 3]))) }
}
