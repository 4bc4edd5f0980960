//! What the scalar kernels work on: a modulus, and integers in Montgomery form.

use core::marker::PhantomData;

use super::kernels::Context;
use crate::arrays::{ByteArray, HalfWords};
use crate::counts::Counts;
use crate::limbs::{self, Double};

/// The modulus of an [`Fp`](crate::Fp) of `N` words. Implement it with
/// [`prime_field!`](crate::prime_field).
pub trait Modulus<const N: usize>: 'static + Copy + Send + Sync {
    /// The modulus, least significant word first.
    const WORDS: [u64; N];
    /// The modulus in hexadecimal.
    const HEX: &'static str;
    /// A generator of the multiplicative group.
    const GENERATOR: u64;
    /// `[u8; B]`, for the B bytes of the modulus.
    type Bytes: ByteArray;
    /// [`ff::PrimeField::Repr`]: that array, or [`Bytes`](crate::Bytes) around it where it has no `Default`.
    /// If the modulus fills its last byte, one more follows, which is zero: `group::Wnaf` drops a
    /// carry unless the top bit is clear.
    type Repr: ByteArray + Default;
    #[doc(hidden)]
    type Digits: Counts;
    #[doc(hidden)]
    type HalfWords: HalfWords;
    #[doc(hidden)]
    const CONTEXT: &'static Context<N> = &Context::of::<Self>();
}

/// An element of a prime field of `N` words, declared by [`prime_field!`](crate::prime_field).
///
/// It is held as x·R mod p, with R = 2^(64N), always below p. The operators and the trait methods
/// use the fastest kernels. The `const fn`s below are for constants, and are portable code.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Fp<M, const N: usize>(pub(crate) [u64; N], PhantomData<M>);

/// A sum of unreduced products of [`Fp`]s.
///
/// It is held below p·R, and sums wrap around p·R, so any number of terms may be added.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct FpWide<M, const N: usize>(pub(crate) Double<N>, PhantomData<M>);

impl<M, const N: usize> FpWide<M, N> {
    #[inline(always)]
    pub(crate) const fn new(halves: Double<N>) -> Self {
        Self(halves, PhantomData)
    }
}

impl<M: Modulus<N>, const N: usize> Fp<M, N> {
    pub(crate) const INVERSE: u64 = limbs::negated_inverse(M::WORDS[0]);

    #[inline(always)]
    pub(crate) const fn from_montgomery(words: [u64; N]) -> Self {
        Self(words, PhantomData)
    }

    #[inline(always)]
    pub(crate) const fn montgomery_reduce(wide: &Double<N>) -> Self {
        Self::from_montgomery(limbs::reduce(wide, &M::WORDS, Self::INVERSE))
    }
}
