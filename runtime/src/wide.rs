//! Loops in the widest registers that the CPU has.

/// Runs `work`, whose loops take AVX2 where there is that. Only what is inlined into it gains, so mark the
/// closure `#[inline(always)]`.
#[inline(always)]
pub(crate) fn widest<R>(work: impl FnOnce() -> R) -> R {
    widest_fused(
        #[inline(always)]
        |_| work(),
    )
}

/// The same, and tells `work` whether a fused multiplication and addition is one instruction.
#[inline(always)]
pub(crate) fn widest_fused<R>(work: impl FnOnce(bool) -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("fma")
        && is_x86_feature_detected!("popcnt")
    {
        #[target_feature(enable = "avx2,fma,popcnt")]
        fn with_avx2<R>(work: impl FnOnce(bool) -> R) -> R {
            work(true)
        }
        #[expect(unsafe_code, reason = "it enables instructions that not every CPU has")]
        // SAFETY: the features were just detected.
        return unsafe { with_avx2(work) };
    }
    work(cfg!(target_arch = "aarch64"))
}

/// Unlike `map` of an array, this is always inlined.
#[inline(always)]
pub(crate) fn lanewise<T: Copy>(a: [T; 4], b: [T; 4], f: impl Fn(T, T) -> T) -> [T; 4] {
    [f(a[0], b[0]), f(a[1], b[1]), f(a[2], b[2]), f(a[3], b[3])]
}
