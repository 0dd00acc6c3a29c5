//! Loops in the widest registers that the CPU has.

/// Runs `work`, whose loops take AVX2 where there is that. Only what is inlined into it gains, so mark the
/// closure `#[inline(always)]`. No multiplication is fused with an addition, so every CPU gives the same bits.
#[inline(always)]
pub(crate) fn widest<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt") {
        #[target_feature(enable = "avx2,popcnt")]
        fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        #[expect(unsafe_code, reason = "it enables instructions that not every CPU has")]
        // SAFETY: both features were just detected.
        return unsafe { with_avx2(work) };
    }
    work()
}
