//! Integers as arrays of words, least significant first: the portable kernels.
//!
//! Everything here is `const` and free of branches on the operands. R is 2^(64N).

use core::hint::black_box;

/// The largest modulus, in words.
pub(crate) const MAX_LIMBS: usize = 11;

/// A double-length integer: the low half, then the high half.
pub(crate) type Double<const N: usize> = [[u64; N]; 2];

/// `for` in a `const fn`.
macro_rules! each {
    ($i:ident in $start:expr, $end:expr => $body:block) => {{
        let mut $i = $start;
        while $i < $end {
            $body
            $i += 1;
        }
    }};
}
pub(crate) use each;

/// `a·b + c + d` as its low and high word.
#[inline(always)]
const fn mul_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let sum = a as u128 * b as u128 + c as u128 + d as u128;
    (sum as u64, (sum >> 64) as u64)
}

#[inline(always)]
pub(crate) const fn add<const N: usize>(
    a: &[u64; N],
    b: &[u64; N],
    mut carry: bool,
) -> ([u64; N], bool) {
    let mut sum = [0; N];
    each!(i in 0, N => {
        let (partial, first) = a[i].overflowing_add(b[i]);
        let (word, second) = partial.overflowing_add(carry as u64);
        (sum[i], carry) = (word, first | second);
    });
    (sum, carry)
}

#[inline(always)]
pub(crate) const fn sub<const N: usize>(
    a: &[u64; N],
    b: &[u64; N],
    mut borrow: bool,
) -> ([u64; N], bool) {
    let mut difference = [0; N];
    each!(i in 0, N => {
        let (partial, first) = a[i].overflowing_sub(b[i]);
        let (word, second) = partial.overflowing_sub(borrow as u64);
        (difference[i], borrow) = (word, first | second);
    });
    (difference, borrow)
}

/// All ones if `condition`, else zero. The optimiser must not see that it has two values.
#[inline(always)]
const fn mask(condition: bool) -> u64 {
    black_box((condition as u64).wrapping_neg())
}

/// `a + p mod R` if `condition`, else `a`.
#[inline(always)]
pub(crate) const fn add_if<const N: usize>(
    a: &[u64; N],
    p: &[u64; N],
    condition: bool,
) -> [u64; N] {
    let (mut masked, mask) = (*p, mask(condition));
    each!(i in 0, N => { masked[i] &= mask; });
    add(a, &masked, false).0
}

/// `a + b + carry mod p`, for a sum below 2p.
#[inline(always)]
pub(crate) const fn add_mod<const N: usize>(
    a: &[u64; N],
    b: &[u64; N],
    carry: bool,
    p: &[u64; N],
) -> [u64; N] {
    let (sum, carry) = add(a, b, carry);
    let (mut result, borrow) = sub(&sum, p, false);
    let below = mask(borrow & !carry);
    each!(i in 0, N => { result[i] ^= (result[i] ^ sum[i]) & below; });
    result
}

/// `a − b − borrow mod p`, for a difference in −p…p−1.
#[inline(always)]
pub(crate) const fn sub_mod<const N: usize>(
    a: &[u64; N],
    b: &[u64; N],
    borrow: bool,
    p: &[u64; N],
) -> [u64; N] {
    let (difference, borrow) = sub(a, b, borrow);
    add_if(&difference, p, borrow)
}

/// Adds `factor·b` to `window` and shifts it down a word, which is returned.
#[inline(always)]
const fn shift_in_row<const N: usize>(window: &mut [u64; N], factor: u64, b: &[u64; N]) -> u64 {
    let (low, mut carry) = mul_add(factor, b[0], window[0], 0);
    each!(j in 1, N => { (window[j - 1], carry) = mul_add(factor, b[j], window[j], carry); });
    window[N - 1] = carry;
    low
}

#[inline]
pub(crate) const fn mul_wide<const N: usize>(a: &[u64; N], b: &[u64; N]) -> Double<N> {
    let (mut low, mut high) = ([0; N], [0; N]);
    each!(i in 0, N => { low[i] = shift_in_row(&mut high, a[i], b); });
    [low, high]
}

/// `wide / R mod p` for `wide` below p·R, where `inverse` is −1/p mod 2⁶⁴.
#[inline]
pub(crate) const fn reduce<const N: usize>(
    wide: &Double<N>,
    p: &[u64; N],
    inverse: u64,
) -> [u64; N] {
    let mut window = wide[0];
    each!(_i in 0, N => {
        let multiple = window[0].wrapping_mul(inverse);
        shift_in_row(&mut window, multiple, p);
    });
    // The window is now at most p, and the high half is below p.
    add_mod(&window, &wide[1], false, p)
}

pub(crate) use crate::integer::{negated_inverse, power_of_two};

// What follows derives constants from a modulus, and need not be constant-time.

pub(crate) const fn from_word<const N: usize>(word: u64) -> [u64; N] {
    let mut words = [0; N];
    words[0] = word;
    words
}

pub(crate) const fn bit_length(a: &[u64]) -> usize {
    let mut length = 0;
    each!(i in 0, a.len() => {
        if a[i] != 0 {
            length = 64 * (i + 1) - a[i].leading_zeros() as usize;
        }
    });
    length
}

/// The 64 bits from bit `start` on, with zeros past the end. `start` is public.
#[inline(always)]
pub const fn bits_from(a: &[u64], start: usize) -> u64 {
    let (word, shift) = (start / 64, start % 64);
    let low = if word < a.len() { a[word] } else { 0 };
    let high = if word + 1 < a.len() { a[word + 1] } else { 0 };
    (((high as u128) << 64 | low as u128) >> shift) as u64
}

pub(crate) const fn equal(a: &[u64], b: &[u64]) -> bool {
    let mut equal = a.len() == b.len();
    each!(i in 0, a.len() => { equal = equal && a[i] == b[i]; });
    equal
}
