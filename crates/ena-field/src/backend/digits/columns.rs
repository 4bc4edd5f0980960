//! Integers in digits, their products by columns, and Montgomery's reduction.

use core::marker::PhantomData;

use crate::backend::montgomery::{Fp, Modulus};
use crate::limbs::{self, Double, bits_from, each};

/// The digits of an integer of `WIDTHS` times N words. Once all is inlined they are local
/// variables, and those that are known to be zero cost nothing.
pub(super) struct Digits<M, const N: usize, const WIDTHS: usize>(
    /// Three for each word is room enough.
    [[[u64; 3]; N]; WIDTHS],
    PhantomData<M>,
);

/// `for $k in 0..$count`, written out: the optimiser would leave loops this long rolled.
macro_rules! unrolled {
    ($k:ident < $count:expr => $body:block) => {
        unrolled!($k, $count, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24
            25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49)
    };
    ($k:ident, $count:expr, $body:block, $($index:literal)*) => {{
        const { assert!($count <= [$($index),*].len()) };
        let mut step = core::convert::identity(#[inline(always)] |$k: usize| $body);
        $(if const { $index < $count } { step($index); })*
    }};
}

/// Puts a digit into words that are zero there, at a bit that may lie before or after them.
#[inline(always)]
fn deposit(words: &mut [u64], start: isize, digit: u64) {
    let (word, shift) = (start.div_euclid(64), start.rem_euclid(64));
    if let Some(low) = words.get_mut(word as usize) {
        *low |= digit << shift;
    }
    if shift > 32
        && let Some(high) = words.get_mut((word + 1) as usize)
    {
        *high |= digit >> (64 - shift);
    }
}

impl<M: Modulus<N>, const N: usize, const WIDTHS: usize> Digits<M, N, WIDTHS> {
    /// A column of a product has 64 bits: room for 15 products of 30-bit digits, or 63 of 29-bit.
    const BITS: usize = if 64 * N < 15 * 30 { 30 } else { 29 };
    const MASK: u64 = (1 << Self::BITS) - 1;
    /// The digits in N words. They always have a bit to spare.
    const COUNT: usize = 64 * N / Self::BITS + 1;

    /// Asks for the digits in order.
    #[inline(always)]
    fn from_fn(mut digit: impl FnMut(usize) -> u64) -> Self {
        let mut digits = [[[0; 3]; N]; WIDTHS];
        unrolled!(k < WIDTHS * Self::COUNT => {
            digits.as_flattened_mut().as_flattened_mut()[k] = digit(k) & Self::MASK;
        });
        Self(digits, PhantomData)
    }

    #[inline(always)]
    fn at(&self, k: usize) -> u64 {
        self.0.as_flattened().as_flattened()[k]
    }

    #[inline(always)]
    pub(super) fn of_words(words: &[u64]) -> Self {
        Self::from_fn(
            #[inline(always)]
            |k| {
                let (word, shift) = (Self::BITS * k / 64, Self::BITS * k % 64);
                let at = |i: usize| words.get(i).copied().unwrap_or(0);
                match shift + Self::BITS > 64 {
                    true => at(word) >> shift | at(word + 1) << (64 - shift),
                    false => at(word) >> shift,
                }
            },
        )
    }
}

impl<M: Modulus<N>, const N: usize> Digits<M, N, 1> {
    /// The digits of a value below 4p, which on P-521 are fewer than its words have room for.
    #[inline(always)]
    pub(super) fn of(value: &Fp<M, N>) -> Self {
        let all = Self::of_words(&value.0);
        let bits = const { limbs::bit_length(&M::WORDS) + 2 };
        Self::from_fn(
            #[inline(always)]
            |k| if Self::BITS * k < bits { all.at(k) } else { 0 },
        )
    }

    #[inline(always)]
    pub(super) fn times(&self, other: &Self) -> Digits<M, N, 2> {
        Digits::from_columns(
            #[inline(always)]
            |k| {
                let mut sum = 0;
                for i in (k + 1).saturating_sub(Self::COUNT)..Self::COUNT.min(k + 1) {
                    sum += self.at(i) * other.at(k - i);
                }
                sum
            },
        )
    }

    #[inline(always)]
    pub(super) fn squared(&self) -> Digits<M, N, 2> {
        Digits::from_columns(
            #[inline(always)]
            |k| {
                let mut sum = 0;
                for i in (k + 1).saturating_sub(Self::COUNT)..k.div_ceil(2) {
                    sum += self.at(i) * self.at(k - i);
                }
                2 * sum
                    + if k % 2 == 0 {
                        self.at(k / 2) * self.at(k / 2)
                    } else {
                        0
                    }
            },
        )
    }
}

impl<M: Modulus<N>, const N: usize> Digits<M, N, 2> {
    /// p in digits of either sign, so that the NIST primes have few that are not zero. A digit whose
    /// top bit is set counts as negative, and the next one makes up for it.
    const MODULUS: [[i64; 3]; N] = {
        let mut digits = [[0; 3]; N];
        let mut carry = 0;
        each!(k in 0, Self::COUNT => {
            let digit = (bits_from(&M::WORDS, Self::BITS * k) & Self::MASK) as i64;
            digits[k / 3][k % 3] = digit + carry - (digit >> (Self::BITS - 1) << Self::BITS);
            carry = digit >> (Self::BITS - 1);
        });
        digits
    };

    #[inline(always)]
    fn from_columns(column: impl Fn(usize) -> u64) -> Self {
        let mut sum = 0;
        Self::from_fn(
            #[inline(always)]
            |k| {
                sum = (sum >> Self::BITS) + column(k);
                sum
            },
        )
    }

    #[inline(always)]
    pub(super) fn words(&self) -> Double<N> {
        let mut halves = [[0; N]; 2];
        unrolled!(k < 2 * Self::COUNT => {
            deposit(halves.as_flattened_mut(), (Self::BITS * k) as isize, self.at(k));
        });
        halves
    }

    /// `self/R mod p`, for `self` below p·R: adds the m·p that clears the bits below R.
    ///
    /// A digit of p has half the magnitude of the others, which leaves a column room for its sign.
    #[inline(always)]
    pub(super) fn reduced(&self) -> Fp<M, N> {
        let p = const { &Self::MODULUS }.as_flattened();
        let inverse = const { limbs::negated_inverse(M::WORDS[0]) as i64 };
        // Taking p·R off leaves a result in −p…p − 1, whose sign is the last carry.
        let range = Self::of_words(const { &[[0; N], M::WORDS] }.as_flattened());
        let (mut multiple, mut words, mut sum) = ([[0; 3]; N], [0; N], 0i64);
        let m = multiple.as_flattened_mut();
        unrolled!(k < 2 * Self::COUNT => {
            let mut column = self.at(k) as i64 - range.at(k) as i64;
            for i in (k + 1).saturating_sub(Self::COUNT)..Self::COUNT.min(k) {
                column += m[i] * p[k - i];
            }
            sum += column;
            let start = (Self::BITS * k) as isize - (64 * N) as isize;
            if start < 0 {
                let bits = Self::BITS.min(start.unsigned_abs());
                m[k] = sum.wrapping_mul(inverse) & ((1 << bits) - 1);
                sum += m[k] * p[0];
            }
            deposit(&mut words, start, sum as u64 & Self::MASK);
            sum >>= Self::BITS;
        });
        Fp::from_montgomery(limbs::add_if(&words, &M::WORDS, sum < 0))
    }
}
