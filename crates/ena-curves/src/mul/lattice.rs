//! Splits a scalar k into short parts with k = Σ kᵢλⁱ (mod r), for an endomorphism's eigenvalue λ
//! (Gallant, Lambert and Vanstone; Galbraith, Lin and Scott).

use core::array;

use ena_field::Prime;
use zeroize::{Zeroize, Zeroizing};

use super::digits::{bits_from, negate_if, signed_digit, word_of};

/// The most parts: φ(18), on the twist of a KSS18 curve.
const MAX_PARTS: usize = 6;
/// The most words of a scalar.
const MAX_WORDS: usize = 11;

/// The constants of Babai's rounding, which takes the nearest lattice vector off (k, 0, …, 0).
#[derive(Clone, Copy, Debug)]
pub struct Lattice<S: 'static> {
    /// Short vectors v with Σ vᵢλⁱ = 0.
    pub basis: &'static [&'static [S]],
    /// (1, 0, …, 0) is nearly Σ rounding\[j\] · basis\[j\] / 2^shift.
    pub rounding: &'static [S],
    /// The precision of `rounding`.
    pub shift: usize,
    /// Every |kᵢ| is below 2^bits.
    pub bits: usize,
}

/// The parts of a scalar, wiped on drop.
pub struct Split<S: Prime> {
    magnitudes: [S::Words; MAX_PARTS],
    /// All ones for a negative part.
    signs: [i64; MAX_PARTS],
}

impl<S: Prime> Lattice<S> {
    /// The number of parts.
    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    /// Splits `scalar`, in constant time.
    pub fn split(&self, scalar: &S) -> Split<S> {
        let words = Zeroizing::new(scalar.to_words());
        let mut parts = Zeroizing::new([S::ZERO; MAX_PARTS]);
        parts[0] = *scalar;
        for (vector, factor) in self.basis.iter().zip(self.rounding) {
            let multiple: S =
                rounded_product(words.as_ref(), factor.to_words().as_ref(), self.shift);
            for (part, entry) in parts.iter_mut().zip(*vector) {
                *part -= multiple.times(entry);
            }
        }
        let mut split = Split::<S> {
            magnitudes: [*words; MAX_PARTS],
            signs: [0; MAX_PARTS],
        };
        for (i, part) in parts[..self.dimension()].iter().enumerate() {
            let negative = part.is_upper_half();
            split.magnitudes[i] = S::conditional_select(part, &part.negated(), negative).to_words();
            split.signs[i] = i64::from(negative.unwrap_u8()).wrapping_neg();
            debug_assert!(super::public::bit_length(split.magnitudes[i].as_ref()) <= self.bits);
        }
        split
    }
}

impl<S: Prime> Split<S> {
    /// The digit of part `part` at bit `position`, in −2^(width−1)…2^(width−1). The part is the sum
    /// of digit·2^position over the positions 0, width, 2·width, … up to and including `bits`.
    #[inline]
    pub fn digit(&self, part: usize, position: usize, width: usize) -> i64 {
        let digit = signed_digit(word_of(self.magnitudes[part].as_ref()), position, width);
        negate_if(digit, self.signs[part])
    }
}

impl<S: Prime> Drop for Split<S> {
    fn drop(&mut self) {
        self.magnitudes.zeroize();
        self.signs.zeroize();
    }
}

/// a·b/2^shift, to the nearest integer, which is no longer than `a`.
fn rounded_product<S: Prime>(a: &[u64], b: &[u64], shift: usize) -> S {
    let mut product = [0; 2 * MAX_WORDS];
    for (i, &a) in a.iter().enumerate() {
        let mut carry = 0;
        for (j, &b) in b.iter().enumerate() {
            (product[i + j], carry) = a.carrying_mul_add(b, product[i + j], carry);
        }
        product[i + b.len()] = carry;
    }
    let word = |position| bits_from(word_of(&product), position);
    let high: [_; MAX_WORDS] =
        array::from_fn(|i| word(shift + 64 * (MAX_WORDS - 1 - i)).to_be_bytes());
    S::reduce_be(high[MAX_WORDS - a.len()..].as_flattened()) + S::from(word(shift - 1) & 1)
}
