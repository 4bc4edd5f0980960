//! Field elements across the border. Both sides have the same towers and the same Montgomery form.

use core::array::from_fn;

use ark_ff::{BigInt, Field, Fp, MontBackend, MontConfig};
use ena_engine::field::{Coefficients, LazyField, Prime};

/// A prime field of arkworks whose words are x·2^(64N).
pub trait Montgomery {
    fn words(&self) -> &[u64];
    fn from_words(words: &[u64]) -> Self;
}

impl<T: MontConfig<N>, const N: usize> Montgomery for Fp<MontBackend<T, N>, N> {
    fn words(&self) -> &[u64] {
        &self.0.0
    }

    fn from_words(words: &[u64]) -> Self {
        Self::new_unchecked(BigInt(from_fn(|i| words[i])))
    }
}

pub fn prime_to_ena<F: Prime>(x: &impl Montgomery) -> F {
    F::from_raw_words(|i| x.words()[i])
}

pub fn to_ena<F: LazyField>(x: &impl Field<BasePrimeField: Montgomery>) -> F {
    let leaf = |i| x.to_base_prime_field_elements().nth(i).expect(SAME_DEGREE);
    F::from_leaves(|i| prime_to_ena(&leaf(i)))
}

pub fn from_ena<F: LazyField, A: Field<BasePrimeField: Montgomery>>(x: &F) -> A {
    let leaves =
        (0..<F as Coefficients>::DEGREE).map(|i| Montgomery::from_words(x.leaf(i).raw_words()));
    A::from_base_prime_field_elems(leaves).expect(SAME_DEGREE)
}

const SAME_DEGREE: &str = "the fields have the same degree";
