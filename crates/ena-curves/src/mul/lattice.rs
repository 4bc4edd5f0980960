//! Splits a scalar k into short parts with k = Σ kᵢλⁱ (mod r), for an endomorphism's eigenvalue λ
//! (GLV: Gallant, Lambert and Vanstone; GLS: Galbraith, Lin and Scott).

use ena_field::Prime;
use ena_field::internal::{bit_length_vartime, bits_from, negate_if, signed_digit};
use zeroize::{Zeroize, Zeroizing};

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
    /// How many there are.
    pub parts: usize,
    /// Each is below 2^bits in magnitude.
    pub bits: usize,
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
        // These elements stand for their Montgomery words, which saves every conversion.
        let words = Zeroizing::new(scalar.to_words());
        let mut parts = Zeroizing::new([S::ZERO; MAX_PARTS]);
        parts[0] = S::from_raw_words(|i| words.as_ref()[i]);
        for (vector, factor) in self.basis.iter().zip(self.rounding) {
            let multiple: S =
                rounded_product(words.as_ref(), factor.to_words().as_ref(), self.shift);
            for (part, entry) in parts.iter_mut().zip(*vector) {
                *part -= multiple.times(entry);
            }
        }
        let mut split = Split::<S> {
            parts: self.dimension(),
            bits: self.bits,
            magnitudes: [*words; MAX_PARTS],
            signs: [0; MAX_PARTS],
        };
        for (i, part) in parts[..self.dimension()].iter().enumerate() {
            let opposite = part.negated();
            let pairs = opposite.raw_words().iter().zip(part.raw_words());
            // All ones if the opposite is the smaller: the last borrow of their difference.
            let sign = pairs.fold(0, |borrow, (&a, &b)| {
                i128::from(a).wrapping_sub(b.into()).wrapping_add(borrow) >> 64
            });
            let magnitude = S::conditional_select(part, &opposite, (sign as u8 & 1).into());
            split.magnitudes[i]
                .as_mut()
                .copy_from_slice(magnitude.raw_words());
            split.signs[i] = sign as i64;
            debug_assert!(bit_length_vartime(split.magnitudes[i].as_ref()) <= self.bits);
        }
        split
    }
}

impl<S: Prime> Split<S> {
    /// The parts by `lattice`, or else the scalar as its only part.
    pub fn new(lattice: Option<Lattice<S>>, scalar: &S) -> Self {
        match lattice {
            Some(lattice) => lattice.split(scalar),
            None => Self {
                parts: 1,
                bits: S::NUM_BITS as usize,
                magnitudes: [scalar.to_words(); MAX_PARTS],
                signs: [0; MAX_PARTS],
            },
        }
    }

    /// Whether a part is negative, and its magnitude.
    #[cfg(feature = "alloc")]
    pub(crate) fn part_vartime(&self, part: usize) -> (bool, &[u64]) {
        (self.signs[part] != 0, self.magnitudes[part].as_ref())
    }

    /// The digit of part `part` at bit `position`, in −2^(width−1)…2^(width−1). The part is the sum
    /// of digit·2^position over the positions 0, width, 2·width, … up to and including `bits`.
    #[inline]
    pub fn digit(&self, part: usize, position: usize, width: usize) -> i64 {
        let digit = signed_digit(self.magnitudes[part].as_ref(), position, width);
        negate_if(digit, self.signs[part])
    }
}

impl<S: Prime> Drop for Split<S> {
    fn drop(&mut self) {
        self.magnitudes.zeroize();
        self.signs.zeroize();
    }
}

/// The element whose Montgomery words are the integer nearest to a·b/2^shift. That is at most `a`.
fn rounded_product<S: Prime>(a: &[u64], b: &[u64], shift: usize) -> S {
    let mut product = [0; 2 * MAX_WORDS];
    for (i, &a) in a.iter().enumerate() {
        let mut carry = 0;
        for (j, &b) in b.iter().enumerate() {
            (product[i + j], carry) = a.carrying_mul_add(b, product[i + j], carry);
        }
        product[i + b.len()] = carry;
    }
    let mut carry = bits_from(&product, shift - 1) & 1;
    S::from_raw_words(|i| {
        let word;
        (word, carry) = bits_from(&product, shift + 64 * i).carrying_mul_add(1, 0, carry);
        word
    })
}
