//! The traits that generic code asks of our fields.

use core::fmt::Debug;

use subtle::{Choice, CtOption};
use zeroize::Zeroize;

use crate::counts::Counts;
use crate::{Coefficients, FieldError, Invert};

/// A prime field of this crate, or an extension of one.
pub trait LazyField: ff::Field + Invert + Coefficients<Leaf: Prime> + Zeroize {}

impl<F: ff::Field + Invert + Coefficients<Leaf: Prime> + Zeroize> LazyField for F {}

/// A prime field declared by [`prime_field!`](crate::prime_field). Only [`Fp`](crate::Fp)
/// implements it.
pub trait Prime: ff::PrimeField + Invert + Coefficients<Leaf = Self> + Zeroize {
    /// The length of the byte encoding.
    const BYTES: usize;

    /// An integer of the field's size, least significant word first.
    type Words: Copy + Debug + Send + Sync + AsRef<[u64]> + AsMut<[u64]> + Zeroize;

    /// The modulus.
    const ORDER: Self::Words;

    /// The integer below the modulus that this element stands for.
    fn to_words(&self) -> Self::Words;

    /// Reads [`Self::BYTES`] big-endian bytes. None for another length, or an integer that is
    /// not below the modulus.
    fn read_be(bytes: &[u8]) -> CtOption<Self>;

    /// [`Self::read_be`] with the cause of a failure. The time shows only whether it failed.
    fn try_from_be(bytes: &[u8]) -> Result<Self, FieldError> {
        let (expected, found) = (Self::BYTES, bytes.len());
        if found != expected {
            return Err(FieldError::Length { expected, found });
        }
        Self::read_be(bytes)
            .into_option()
            .ok_or(FieldError::OutOfRange)
    }

    /// Fills `bytes` with the integer, big-endian: padded with zeros if they are more than
    /// [`Self::BYTES`], its low end if they are fewer.
    fn write_be(&self, bytes: &mut [u8]);

    /// The residue of a big-endian integer of any length.
    fn reduce_be(bytes: &[u8]) -> Self;

    /// [`Fp::from_decimal`](crate::Fp::from_decimal), for generic code.
    fn from_decimal(text: &str) -> Result<Self, FieldError>;

    /// [`Fp::to_decimal`](crate::Fp::to_decimal), for generic code.
    fn to_decimal(&self) -> impl core::fmt::Display;

    /// Whether the integer is above (p − 1)/2.
    fn is_upper_half(&self) -> Choice;

    /// [`Self::ORDER`], as constants can read it.
    #[doc(hidden)]
    const MODULUS_WORDS: &'static [u64];
    /// The number of digits in lanes.
    #[doc(hidden)]
    type Digits: Counts;
    /// The Montgomery form.
    #[doc(hidden)]
    fn raw_words(&self) -> &[u64];
    /// From the Montgomery form, which must be below the modulus.
    #[doc(hidden)]
    fn from_raw_words(word: impl FnMut(usize) -> u64) -> Self;
}
