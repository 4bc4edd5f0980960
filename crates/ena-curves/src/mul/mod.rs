//! Multiplication of a point by a scalar.

mod comb;
pub(crate) mod digits;
mod lattice;
mod public;
mod table;
mod window;

use ena_field::Prime;
use ff::PrimeField;
pub use lattice::{Lattice, Split};
use zeroize::Zeroizing;

use crate::curve::has_prime_order;
use crate::{Curve, Projective};
use digits::{signed_digit, word_of};
use table::WIDTH;

impl<C: Curve> Projective<C> {
    /// What `*` does, in constant time.
    pub(crate) fn mul_scalar(&self, scalar: &C::Scalar) -> Self {
        if let Some(lattice) = C::SHORTCUTS
            .lattice
            .filter(|_| has_prime_order::<C>() || self.checked)
        {
            let split = lattice.split(scalar);
            let digit = |part, position| split.digit(part, position, WIDTH);
            return self.mul_windowed(lattice.dimension(), lattice.bits, &digit);
        }
        let words = Zeroizing::new(scalar.to_words());
        let digit = |position| signed_digit(word_of(words.as_ref()), position, WIDTH);
        let bits = C::Scalar::NUM_BITS as usize;
        if const { has_prime_order::<C>() && C::Scalar::NUM_BITS as usize > 2 * WIDTH } {
            return self.mul_windowed_prime_order(bits, &digit);
        }
        self.mul_windowed(1, bits, &|_, position| digit(position))
    }

    /// Multiplies by a big-endian integer of any length, which is not reduced modulo the
    /// subgroup's order. The time depends on that length alone.
    ///
    /// ```
    /// use ena_curves::p384::{ProjectivePoint, Scalar};
    ///
    /// let g = ProjectivePoint::generator();
    /// assert_eq!(g.mul_integer(&[1, 0]), g * Scalar::from(256));
    /// ```
    #[must_use]
    pub fn mul_integer(&self, big_endian: &[u8]) -> Self {
        if self.checked {
            return self.mul_scalar(&Zeroizing::new(C::Scalar::reduce_be(big_endian)));
        }
        let word = |i| {
            let bytes = big_endian.rchunks(8).nth(i).unwrap_or_default();
            bytes
                .iter()
                .fold(0, |word, &byte| word << 8 | u64::from(byte))
        };
        let digit = |_, position| signed_digit(word, position, WIDTH);
        self.mul_windowed(1, 8 * big_endian.len(), &digit)
    }
}
