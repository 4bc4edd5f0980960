//! A hint to the cache.
#![allow(unsafe_code)]

/// Starts to bring the line of `word` into the cache. On x86-64 it does not wait for that.
#[inline(always)]
pub fn prefetch(word: &u64) {
    cfg_select! {
        all(target_arch = "x86_64", target_feature = "sse") => {
            use core::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
            // SAFETY: the target has the instruction, which changes nothing that a program sees.
            unsafe { _mm_prefetch::<_MM_HINT_T1>(core::ptr::from_ref(word).cast()) }
        }
        _ => {
            core::hint::black_box(*word);
        }
    }
}
