//! The floating-point environment, which a host in another language may have changed.
//!
//! The products are exact only when they round to the nearest, and must not trap on that.
#![allow(unsafe_code)]

use core::arch::asm;

/// MXCSR as Rust expects it: rounding to the nearest, every exception masked, nothing flushed.
const DEFAULT: u32 = 0x1f80;
/// Its bits that only record exceptions.
const FLAGS: u32 = 0x3f;

/// The thread's MXCSR. Dropping this puts its control bits back.
pub(super) struct Saved(u32);

impl Saved {
    /// Saves the environment, and sets the default one.
    #[inline(always)]
    pub fn with_default_set() -> Self {
        let mut saved = Self(0);
        // SAFETY: it writes the four bytes of `saved`.
        unsafe {
            asm!("stmxcsr [{}]", in(reg) &raw mut saved.0, options(nostack, preserves_flags))
        };
        saved.load_unless_default(DEFAULT);
        saved
    }

    #[inline(always)]
    fn load_unless_default(&self, word: u32) {
        if self.0 & !FLAGS != DEFAULT {
            // SAFETY: `word` is the default, or what the thread had on entry. As far as the compiler
            // knows, this touches any memory, so it moves no kernel across it.
            unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const word, options(nostack)) };
        }
    }
}

impl Drop for Saved {
    #[inline(always)]
    fn drop(&mut self) {
        self.load_unless_default(self.0);
    }
}
