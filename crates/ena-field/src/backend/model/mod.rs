//! IFMA's instructions in plain Rust: their specification, and as constant-time as they are.
//!
//! The operations are not inlined, so that the lane code compiles quickly a second time.

use core::array::from_fn;
use core::hint::black_box;

use super::integers::{DIGIT_BITS, DIGIT_MASK, Madd52};
use super::vector::Words;

#[derive(Clone, Copy)]
pub(super) struct Model([u64; 8]);

fn product(a: u64, b: u64) -> u128 {
    u128::from(a & DIGIT_MASK).wrapping_mul(u128::from(b & DIGIT_MASK))
}

/// `if_set` if the lowest bit of `bit` is set, without a branch.
fn select(if_clear: u64, if_set: u64, bit: u64, one: u64) -> u64 {
    if_clear ^ ((if_clear ^ if_set) & (bit & one).wrapping_neg())
}

/// Defines each operation by the word that it puts in lane `i`.
macro_rules! lanewise {
    ($(fn $name:ident($($arguments:tt)*) = |$i:pat_param| $word:expr;)*) => {$(
        #[inline(never)]
        fn $name($($arguments)*) -> Self {
            let mut words = [0; 8];
            crate::unroll::unroll!(always lane < 8 => {
                let $i = lane % 8;
                words[lane % 8] = $word;
            });
            Self(words)
        }
    )*};
}

impl Words for Model {
    const IN_REGISTERS: bool = false;

    lanewise! {
        fn from_array(words: [u64; 8]) = |i| words[i];
        fn splat(word: u64) = |_| word;
        fn add(self, other: Self) = |i| self.0[i].wrapping_add(other.0[i]);
        fn sub(self, other: Self) = |i| self.0[i].wrapping_sub(other.0[i]);
        fn and(self, other: Self) = |i| self.0[i] & other.0[i];
        fn shift_left(self, bits: u32) = |i| self.0[i] << bits;
        fn shift_right(self, bits: u32) = |i| (self.0[i] as i64 >> bits) as u64;
        fn blend(self, other: Self, mask: u8) =
            |i| select(self.0[i], other.0[i], u64::from(mask >> i), black_box(1));
    }

    /// Halves the candidates by each bit of the index, so that no address depends on it.
    #[inline(never)]
    fn pick(self, other: Self, index: Self) -> Self {
        let one = black_box(1);
        Self(index.0.map(|k| {
            let eight: [u64; 8] = from_fn(|j| select(self.0[j], other.0[j], k >> 3, one));
            let four: [u64; 4] = from_fn(|j| select(eight[j], eight[j + 4], k >> 2, one));
            let two: [u64; 2] = from_fn(|j| select(four[j], four[j + 2], k >> 1, one));
            select(two[0], two[1], k, one)
        }))
    }

    fn to_array(self) -> [u64; 8] {
        self.0
    }

    #[inline(never)]
    fn kernel<const NAME: u8, T>(work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline(never)]
    fn kernel_on<const NAME: u8, P: ?Sized, T>(place: &mut P, work: impl FnOnce(&mut P) -> T) -> T {
        work(place)
    }

    #[inline(never)]
    fn inline<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
}

impl Madd52 for Model {
    const BACKEND: super::Backend = super::Backend::Model;

    lanewise! {
        fn splat_pair(&self, j: usize) = |i| self.0[j % 4 * 2 + i % 2];
        fn splat_word(&self, j: usize) = |_| self.0[j % 8];
        fn add_low_product(self, a: Self, b: Self) =
            |i| self.0[i].wrapping_add(product(a.0[i], b.0[i]) as u64 & DIGIT_MASK);
        fn add_high_product(self, a: Self, b: Self) =
            |i| self.0[i].wrapping_add((product(a.0[i], b.0[i]) >> DIGIT_BITS) as u64);
    }
}
