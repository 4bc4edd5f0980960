//! The digits of a field, and its constants in them, derived at compile time.

use crate::limbs::MAX_LIMBS;
use crate::limbs::{bits_from, each, negated_inverse, power_of_two};

/// The greatest weight of an element is 2^`WEIGHT_BITS`.
pub(crate) const WEIGHT_BITS: usize = 10;

/// The most digits of any field on any back end.
pub(crate) const MAX_DIGITS: usize = 16;

pub(crate) type Constant = [u64; MAX_DIGITS];
pub(crate) type Integer = [u64; MAX_LIMBS];

/// What a back end can hold, in the weights of [`crate::lanes`].
#[cfg_attr(not(debug_assertions), allow(dead_code))]
pub(crate) struct Headroom {
    /// The weight of a reduced sum of two products whose digits are not carried.
    pub loose: u32,
    /// The most products whose columns can be added without carrying.
    pub columns: usize,
    /// A wide value is the sum of at most 2^`value_bits` products.
    pub value_bits: usize,
}

/// An element x is held as x·R mod p, for a power of two R. A scalar one has R₆₄ in its place.
pub struct Radix {
    pub(crate) digit_bits: u32,
    pub(crate) digits: usize,
    pub(crate) modulus: Constant,
    /// R mod p.
    pub(crate) one: Constant,
    /// R²/R₆₄ mod p.
    pub(crate) into_lanes: Constant,
    /// R₆₄ mod p.
    pub(crate) out_of_lanes: Constant,
    pub(crate) headroom: Headroom,
}

pub(super) const fn padded(words: &[u64]) -> Integer {
    let mut integer = [0; MAX_LIMBS];
    each!(i in 0, words.len() => { integer[i] = words[i]; });
    integer
}

pub(super) const fn to_digits(words: &[u64], bits: u32) -> Constant {
    let mut digits = [0; MAX_DIGITS];
    each!(i in 0, MAX_DIGITS => { digits[i] = bits_from(words, bits as usize * i) & ((1 << bits) - 1); });
    digits
}

/// The same integer in digits of at most half the radix in magnitude.
pub(super) const fn balanced(plain: &Constant, bits: u32) -> [i64; MAX_DIGITS] {
    let (mut digits, mut carry) = ([0; MAX_DIGITS], 0);
    each!(i in 0, MAX_DIGITS => {
        let digit = plain[i] as i64 + carry;
        carry = (digit > 1 << (bits - 1)) as i64;
        digits[i] = digit - (carry << bits);
    });
    digits
}

/// x/2^`bits` mod p, for x < p and `bits` ≤ 64: one step of Montgomery's reduction.
pub(crate) const fn divided(x: &Integer, bits: u32, p: &[u64]) -> Integer {
    let m = x[0].wrapping_mul(negated_inverse(p[0])) & (u64::MAX >> (64 - bits));
    let (mut sum, mut carry) = ([0; MAX_LIMBS + 1], 0);
    each!(i in 0, p.len() => {
        let word = x[i] as u128 + m as u128 * p[i] as u128 + carry;
        (sum[i], carry) = (word as u64, word >> 64);
    });
    sum[p.len()] = carry as u64;
    let mut quotient = [0; MAX_LIMBS];
    each!(i in 0, p.len() => { quotient[i] = bits_from(&sum, 64 * i + bits as usize); });
    quotient
}

impl Radix {
    /// For R = 2^`scale`.
    pub(super) const fn new(
        p: &[u64],
        (digit_bits, digits): (u32, usize),
        scale: usize,
        headroom: Headroom,
    ) -> Self {
        let modulus = &padded(p);
        let mut into_lanes = power_of_two(2 * scale, modulus);
        each!(_word in 0, p.len() => { into_lanes = divided(&into_lanes, 64, p); });
        Self {
            digit_bits,
            digits,
            modulus: to_digits(p, digit_bits),
            one: to_digits(&power_of_two(scale, modulus), digit_bits),
            into_lanes: to_digits(&into_lanes, digit_bits),
            out_of_lanes: to_digits(&power_of_two(64 * p.len(), modulus), digit_bits),
            headroom,
        }
    }

    /// The bits of a digit.
    pub(crate) const fn mask(&self) -> u64 {
        (1 << self.digit_bits) - 1
    }
}
