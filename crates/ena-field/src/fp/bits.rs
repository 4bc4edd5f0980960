//! `ff::PrimeFieldBits`, by the target's word: `bitvec` stores `u64`s only on 64-bit targets.

#[cfg(not(target_pointer_width = "64"))]
use crate::arrays::HalfWords;
use crate::{Fp, Modulus, Prime};

#[cfg(target_pointer_width = "64")]
impl<M: Modulus<N>, const N: usize> ff::PrimeFieldBits for Fp<M, N> {
    type ReprBits = [u64; N];

    fn to_le_bits(&self) -> ff::FieldBits<[u64; N]> {
        self.to_words().into()
    }

    fn char_le_bits() -> ff::FieldBits<[u64; N]> {
        M::WORDS.into()
    }
}

#[cfg(not(target_pointer_width = "64"))]
impl<M: Modulus<N>, const N: usize> ff::PrimeFieldBits for Fp<M, N> {
    type ReprBits = M::HalfWords;

    fn to_le_bits(&self) -> ff::FieldBits<M::HalfWords> {
        ff::FieldBits::new(HalfWords::of(&self.to_words()))
    }

    fn char_le_bits() -> ff::FieldBits<M::HalfWords> {
        ff::FieldBits::new(HalfWords::of(&M::WORDS))
    }
}
