//! The vector operations on AVX-512 IFMA.
//!
//! # Safety argument
//!
//! Every block here needs AVX-512F and IFMA and nothing else: none reads past a reference, and any
//! 64 bytes are both a vector and an array of its words or quarters. [`Ifma`] is private and is named once, by
//! [`run`], which `dispatch` calls when the active back end is `Backend::Ifma`, which is only ever so on a CPU with
//! both. So none of this runs on another CPU.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;

use super::entry::entry_points;
use crate::Backend;
use crate::backend::integers::Madd52;
use crate::backend::job::Job;
use crate::backend::vector::{Words, kernel};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Ifma(__m512i);

/// Runs `job` in these lanes.
#[inline(always)]
pub(super) fn run<J: Job>(job: J) -> J::Output {
    job.lanes::<Ifma>()
}

/// Defines methods whose bodies are covered by the argument above.
macro_rules! instructions {
    ($(fn $name:ident($($arguments:tt)*) -> $Out:ty { $body:expr })*) => {$(
        #[inline(always)]
        fn $name($($arguments)*) -> $Out {
            // SAFETY: see the module's documentation.
            unsafe { $body }
        }
    )*};
}

impl Words for Ifma {
    const IN_REGISTERS: bool = true;

    entry_points!("avx512f,avx512ifma", are_always_called = false);

    instructions! {
        fn from_array(words: [u64; 8]) -> Self { transmute::<[u64; 8], Self>(words) }
        fn to_array(self) -> [u64; 8] { transmute::<Self, [u64; 8]>(self) }
        fn splat(word: u64) -> Self { Self(_mm512_set1_epi64(word as i64)) }
        fn add(self, other: Self) -> Self { Self(_mm512_add_epi64(self.0, other.0)) }
        fn sub(self, other: Self) -> Self { Self(_mm512_sub_epi64(self.0, other.0)) }
        fn and(self, other: Self) -> Self { Self(_mm512_and_si512(self.0, other.0)) }
        fn shift_left(self, bits: u32) -> Self { Self(_mm512_sllv_epi64(self.0, _mm512_set1_epi64(bits as i64))) }
        fn shift_right(self, bits: u32) -> Self { Self(_mm512_srav_epi64(self.0, _mm512_set1_epi64(bits as i64))) }
        fn pick(self, other: Self, index: Self) -> Self { Self(_mm512_permutex2var_epi64(self.0, index.0, other.0)) }
        fn blend(self, other: Self, mask: u8) -> Self { Self(_mm512_mask_blend_epi64(mask, self.0, other.0)) }
    }
}

impl Madd52 for Ifma {
    const BACKEND: Backend = Backend::Ifma;

    instructions! {
        fn splat_pair(&self, j: usize) -> Self { Self(_mm512_broadcast_i32x4(transmute::<&Self, &[__m128i; 4]>(self)[j % 4])) }
        fn splat_word(&self, j: usize) -> Self { Self(_mm512_set1_epi64(transmute::<&Self, &[i64; 8]>(self)[j % 8])) }
        fn add_low_product(self, a: Self, b: Self) -> Self { Self(_mm512_madd52lo_epu64(self.0, a.0, b.0)) }
        fn add_high_product(self, a: Self, b: Self) -> Self { Self(_mm512_madd52hi_epu64(self.0, a.0, b.0)) }
    }
}
