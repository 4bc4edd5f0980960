//! The constants of a modulus in radix 2⁵².

use core::marker::PhantomData;

use super::{DIGIT_BITS, DIGIT_MASK};
use crate::Prime;
use crate::backend::radix::WEIGHT_BITS;
use crate::backend::radix::{Constant, Headroom, MAX_DIGITS, Radix, balanced, to_digits};
use crate::backend::vector::Layout;
use crate::counts::Counts;
use crate::limbs::{bit_length, bits_from, each, negated_inverse};

const SPARE_BITS: usize = 32;

/// The digits that a modulus of this length takes.
pub(crate) const fn digit_count(bits: usize) -> usize {
    (bits + SPARE_BITS).div_ceil(DIGIT_BITS as usize)
}

/// The headroom for a modulus of this length. Every other back end has at least as much.
pub(crate) const fn headroom(bits: usize) -> Headroom {
    let digits = digit_count(bits);
    Headroom {
        loose: 4 * digits as u32 + 2,
        columns: ((1 << 11) - 1) / (2 * digits) - 1,
        value_bits: DIGIT_BITS as usize * digits - bits - 2 * (WEIGHT_BITS + 1),
    }
}

/// On every back end, a wide value over a field of this length can sum 2^this products.
pub const fn wide_weight_bits(modulus_bits: usize) -> usize {
    headroom(modulus_bits).value_bits
}

/// The layout of `F`.
pub struct Integers<F>(PhantomData<F>);

impl<F: Prime> Layout for Integers<F> {
    type Count = <F::Digits as Counts>::Integers;

    const RADIX: &'static Radix = &{
        let bits = bit_length(F::MODULUS_WORDS);
        let digits = digit_count(bits);
        let scale = DIGIT_BITS as usize * digits;
        Radix::new(
            F::MODULUS_WORDS,
            (DIGIT_BITS, digits),
            scale,
            headroom(bits),
        )
    };
}

impl<F: Prime> Integers<F> {
    pub(super) const L: usize = Self::RADIX.digits;

    /// The modulus in signed digits if that makes more of them zero, as for the NIST primes.
    pub(super) const SPARSE_MODULUS: &'static [i64; MAX_DIGITS] = &{
        let plain = &Self::RADIX.modulus;
        let (signed, mut unsigned) = (balanced(plain, DIGIT_BITS), [0; MAX_DIGITS]);
        let mut zeros_gained = 0;
        each!(i in 0, MAX_DIGITS => {
            unsigned[i] = plain[i] as i64;
            zeros_gained += (signed[i] == 0) as i32 - (unsigned[i] == 0) as i32;
        });
        if zeros_gained > 0 { signed } else { unsigned }
    };

    /// −1/p mod 2⁵².
    pub(super) const INVERSE: u64 = negated_inverse(F::MODULUS_WORDS[0]) & DIGIT_MASK;

    /// 2¹⁰p, which makes an operand positive.
    pub(super) const OFFSET: &'static Constant = &{
        let (modulus, mut offset) = (to_digits(F::MODULUS_WORDS, DIGIT_BITS), [0; MAX_DIGITS]);
        each!(i in 0, MAX_DIGITS => {
            let below = if i > 0 { modulus[i - 1] } else { 0 };
            offset[i] = (modulus[i] << WEIGHT_BITS | below >> (DIGIT_BITS as usize - WEIGHT_BITS)) & DIGIT_MASK;
        });
        offset
    };

    /// The position of the modulus's leading 24 bits.
    pub(super) const HEAD_SHIFT: usize = bit_length(F::MODULUS_WORDS).saturating_sub(24);
    /// 2⁵² divided by those bits, rounded so that quotients err low.
    pub(super) const HEAD_RECIPROCAL: u64 = (1 << DIGIT_BITS)
        / (bits_from(F::MODULUS_WORDS, Self::HEAD_SHIFT) + (Self::HEAD_SHIFT > 0) as u64);
}
