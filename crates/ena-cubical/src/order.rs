//! The order n of a pairing, which is public, and the powers that it decides.

use ena_field::crypto_bigint::{NonZero, U768};
use ena_field::internal::{bit_length_vartime, bits_from};
use ena_field::{LazyField, Prime, pow_vartime};
use ena_net::Index;
use ena_net::any::{Finite, Typed};

use crate::Error;
use crate::curve::conjugate;

/// An integer below 2⁷⁶⁸, least significant word first.
pub(crate) type Words = [u64; 12];

pub(crate) fn to_uint(words: &Words) -> U768 {
    U768::from_le_slice(words.map(u64::to_le_bytes).as_flattened())
}

fn to_words(integer: &U768) -> Words {
    let bytes = integer.to_le_bytes();
    core::array::from_fn(|i| u64::from_le_bytes(bytes.as_slice().as_chunks().0[i]))
}

fn padded(words: &[u64]) -> Words {
    core::array::from_fn(|i| bits_from(words, 64 * i))
}

/// A positive integer.
pub(crate) struct Order(Words);

impl Order {
    pub fn new(words: &[u64]) -> Result<Self, Error> {
        match bit_length_vartime(words) {
            0 => Err(Error::ZeroOrder),
            ..=768 => Ok(Self(padded(words))),
            _ => Err(Error::OrderTooLarge),
        }
    }

    pub fn power_of_two(e: u32) -> Result<Self, Error> {
        let mut words = Words::default();
        *words.get_mut(e as usize / 64).ok_or(Error::OrderTooLarge)? = 1 << (e % 64);
        Ok(Self(words))
    }

    pub fn is_even(&self) -> bool {
        self.0[0].is_multiple_of(2)
    }

    /// Whether it is 2ᵉ with e > 0, whose ladder needs no middle point.
    pub fn is_short(&self) -> bool {
        self.is_even() && self.0.iter().map(|word| word.count_ones()).sum::<u32>() == 1
    }

    /// The bits, from the top, of where the ladder ends: n if it is odd, and else n/2.
    pub fn bits(&self) -> impl Iterator<Item = bool> {
        let places = usize::from(self.is_even())..bit_length_vartime(&self.0);
        places.rev().map(|i| bits_from(&self.0, i) & 1 == 1)
    }

    /// The pairing from what the ladder gives, which for an odd n is its square.
    pub fn undo_square<F: LazyField>(&self, value: &F) -> F {
        match self.is_even() {
            true => *value,
            false => pow_vartime(
                value,
                &to_words(&(to_uint(&self.0) >> 1u32).wrapping_add(&U768::ONE)),
            ),
        }
    }

    /// The power (q − 1)/n of a numerator over a denominator, for a field of q elements.
    pub fn final_exponentiation<F: LazyField>(&self) -> Result<impl Fn([F; 2]) -> F, Error> {
        let n = NonZero::<U768>::new_unwrap(to_uint(&self.0));
        let p = to_uint(&padded(F::Leaf::ORDER.as_ref()));
        let (cofactor, rest) = p.wrapping_add(&U768::ONE).div_rem_vartime(&n);
        let whole = match F::DEGREE == 2 && rest == U768::ZERO {
            true => None,
            false => {
                let exponent =
                    const { &Typed::<F>::new() }.final_exponent(Index::from_words(&self.0), None);
                Some(exponent.ok_or(Error::NoRootsOfUnity)?)
            }
        };
        Ok(move |[above, below]: [F; 2]| match &whole {
            // The power p − 1 of x is its conjugate over itself.
            None => {
                let x = above * conjugate(&below);
                pow_vartime(&(conjugate(&x) * x.inverse_or_zero()), &to_words(&cofactor))
            }
            Some(exponent) => {
                let x = above * below.inverse_or_zero();
                let bytes = exponent.as_ref().iter().skip_while(|&&byte| byte == 0);
                let bits = bytes.flat_map(|byte| (0..8).rev().map(move |i| byte >> i & 1 == 1));
                bits.fold(F::ONE, |power, bit| {
                    if bit {
                        power.square() * x
                    } else {
                        power.square()
                    }
                })
            }
        })
    }
}
