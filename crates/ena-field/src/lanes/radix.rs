//! The constants of a modulus in radix 2⁵², derived at compile time.

use crate::limbs::{bit_length, bits_from, each, negated_inverse, power_of_two};

pub(crate) const DIGIT_BITS: u32 = 52;
pub(crate) const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;
/// Digits for a 704-bit modulus.
pub(crate) const MAX_DIGITS: usize = digit_count(704);
/// An operand of a product has 2^OFFSET_BITS·p added, which makes it positive.
pub(crate) const OFFSET_BITS: usize = 10;
const SPARE_BITS: usize = 32;

/// The digits that a modulus of this length takes in lanes.
pub const fn digit_count(bits: usize) -> usize {
    (bits + SPARE_BITS).div_ceil(DIGIT_BITS as usize)
}

/// An array whose length a modulus fixes.
pub trait Array<T>: Copy {
    /// The length.
    const LEN: usize;
    /// `value` in every place.
    fn filled(value: T) -> Self;
    /// The items.
    fn items(&self) -> &[T];
    /// The items, to change.
    fn items_mut(&mut self) -> &mut [T];
}

impl<T: Copy, const LEN: usize> Array<T> for [T; LEN] {
    const LEN: usize = LEN;

    #[inline(always)]
    fn filled(value: T) -> Self {
        [value; LEN]
    }

    #[inline(always)]
    fn items(&self) -> &[T] {
        self
    }

    #[inline(always)]
    fn items_mut(&mut self) -> &mut [T] {
        self
    }
}

pub(crate) type Digits = [u64; MAX_DIGITS];

/// With L digits and N words, R is 2^(52L) and the scalar radix R₆₄ is 2^(64N).
pub struct Radix {
    pub(crate) digits: usize,
    pub(crate) words: usize,
    #[cfg_attr(not(debug_assertions), allow(dead_code))]
    pub(crate) spare_bits: usize,
    pub(crate) modulus: Digits,
    /// The modulus in signed digits if that makes more of them zero, as for the NIST primes.
    pub(crate) sparse_modulus: [i64; MAX_DIGITS],
    /// −1/p mod 2⁵².
    pub(crate) inverse: u64,
    /// 2^OFFSET_BITS·p.
    pub(crate) offset: Digits,
    /// R mod p.
    pub(crate) one: Digits,
    /// R²/R₆₄ mod p.
    pub(crate) into_lanes: Digits,
    /// R₆₄ mod p.
    pub(crate) out_of_lanes: Digits,
    /// The position of the modulus's leading 24 bits.
    pub(crate) head_shift: usize,
    /// 2⁵² divided by those bits, rounded so that quotients err low.
    pub(crate) head_reciprocal: u64,
}

const fn to_digits(words: &[u64]) -> Digits {
    let mut digits = [0; MAX_DIGITS];
    each!(i in 0, MAX_DIGITS => { digits[i] = bits_from(words, DIGIT_BITS as usize * i) & DIGIT_MASK; });
    digits
}

const fn sparser_form(plain: &Digits) -> [i64; MAX_DIGITS] {
    let (mut unsigned, mut balanced) = ([0; MAX_DIGITS], [0; MAX_DIGITS]);
    let (mut carry, mut zeros_gained) = (0, 0);
    each!(i in 0, MAX_DIGITS => {
        unsigned[i] = plain[i] as i64;
        let digit = unsigned[i] + carry;
        carry = (digit > 1 << (DIGIT_BITS - 1)) as i64;
        balanced[i] = digit - (carry << DIGIT_BITS);
        zeros_gained += (balanced[i] == 0) as i32 - (unsigned[i] == 0) as i32;
    });
    if zeros_gained > 0 { balanced } else { unsigned }
}

impl Radix {
    pub(crate) const fn new<const N: usize>(p: &[u64; N]) -> Self {
        let bits = bit_length(p);
        let digits = digit_count(bits);
        let lane_bits = DIGIT_BITS as usize * digits;
        let modulus = to_digits(p);
        let mut offset = [0; MAX_DIGITS];
        each!(i in 0, MAX_DIGITS => {
            let below = if i > 0 { modulus[i - 1] } else { 0 };
            offset[i] = (modulus[i] << OFFSET_BITS | below >> (DIGIT_BITS as usize - OFFSET_BITS)) & DIGIT_MASK;
        });
        let head_shift = bits.saturating_sub(24);
        let head = bits_from(p, head_shift) + (head_shift > 0) as u64;
        Self {
            digits,
            words: N,
            spare_bits: lane_bits - bits,
            sparse_modulus: sparser_form(&modulus),
            modulus,
            inverse: negated_inverse(p[0]) & DIGIT_MASK,
            offset,
            one: to_digits(&power_of_two(lane_bits, p)),
            into_lanes: to_digits(&power_of_two(2 * lane_bits - 64 * N, p)),
            out_of_lanes: to_digits(&power_of_two(64 * N, p)),
            head_shift,
            head_reciprocal: (1 << DIGIT_BITS) / head,
        }
    }
}
