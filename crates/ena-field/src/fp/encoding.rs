//! Elements as integers, bytes and text.

use core::fmt;
use core::str::FromStr;

use subtle::{Choice, CtOption};
use zeroize::Zeroizing;

use super::{Fp, FpWide, Modulus};
use crate::arrays::ByteArray;
use crate::limbs::MAX_LIMBS;
use crate::text::{Hex, decode_hex, hex_digits};
use crate::{FieldError, Prime, Ring, limbs};

/// The low `N` words of a big-endian integer.
#[inline(always)]
fn words_from_be<const N: usize>(bytes: &[u8]) -> [u64; N] {
    let mut words = [0; N];
    limbs::read_be(bytes, &mut words);
    words
}

impl<M: Modulus<N>, const N: usize> Fp<M, N> {
    /// Reads little-endian bytes. None if the integer is not below the modulus.
    #[inline]
    pub fn from_bytes(bytes: &M::Bytes) -> CtOption<Self> {
        Self::from_le(bytes.as_ref())
    }

    /// The integer as little-endian bytes.
    pub fn to_bytes(&self) -> M::Bytes {
        let mut bytes = M::Bytes::ZERO;
        self.fill_le(bytes.as_mut().iter_mut());
        bytes
    }

    /// The integer as big-endian bytes.
    pub fn to_be_bytes(&self) -> M::Bytes {
        let mut bytes = M::Bytes::ZERO;
        self.write_be(bytes.as_mut());
        bytes
    }

    /// The residue of a little-endian integer of 512 bits.
    pub fn from_bytes_wide(bytes: &[u8; 64]) -> Self {
        let mut reversed = Zeroizing::new(*bytes);
        reversed.reverse();
        Self::reduce_be(&*reversed)
    }

    /// Reads at most 8 bytes more than the words hold.
    #[inline]
    pub(super) fn from_le(bytes: &[u8]) -> CtOption<Self> {
        let word = |i: usize| {
            let byte = |j: usize| bytes.get(8 * i + j).copied().unwrap_or(0);
            u64::from_le_bytes(core::array::from_fn(byte))
        };
        Self::in_range(core::array::from_fn(word), word(N))
    }

    /// The element, if `above` is zero and the integer is below the modulus.
    #[inline]
    fn in_range(words: [u64; N], above: u64) -> CtOption<Self> {
        let is_below = limbs::sub(&words, &M::WORDS, false).1 & (above == 0);
        CtOption::new(Self::from_integer(words), u8::from(is_below).into())
    }

    pub(super) fn fill_le<'a>(&self, bytes: impl Iterator<Item = &'a mut u8>) {
        let source = self.to_words().map(u64::to_le_bytes);
        for (i, byte) in bytes.enumerate() {
            *byte = source.as_flattened().get(i).copied().unwrap_or(0);
        }
    }
}

impl<M: Modulus<N>, const N: usize> Prime for Fp<M, N> {
    const BYTES: usize = Self::BITS.div_ceil(8);
    type Words = [u64; N];
    const ORDER: [u64; N] = M::WORDS;

    #[inline]
    fn to_words(&self) -> [u64; N] {
        Self::reduce(&FpWide::new([self.0, [0; N]])).0
    }

    fn read_be(bytes: &[u8]) -> CtOption<Self> {
        if bytes.len() != Self::BYTES {
            return CtOption::new(Self::ZERO, Choice::from(0));
        }
        Self::in_range(words_from_be(&bytes[..Self::BYTES]), 0)
    }

    fn write_be(&self, bytes: &mut [u8]) {
        self.fill_le(bytes.iter_mut().rev());
    }

    fn reduce_be(bytes: &[u8]) -> Self {
        // Horner's rule in base R, whose Montgomery form is R².
        bytes.rchunks(8 * N).rev().fold(Self::ZERO, |sum, chunk| {
            sum * Self::R_SQUARED + Self::from_integer(words_from_be(chunk))
        })
    }

    fn from_decimal(text: &str) -> Result<Self, FieldError> {
        Self::from_decimal(text)
    }

    fn to_decimal(&self) -> impl fmt::Display {
        Self::to_decimal(self)
    }

    fn is_upper_half(&self) -> Choice {
        Choice::from(u8::from(limbs::sub(&Self::HALF, &self.to_words(), false).1))
    }

    const MODULUS_WORDS: &'static [u64] = &M::WORDS;
    type Digits = M::Digits;

    #[inline(always)]
    fn raw_words(&self) -> &[u64] {
        &self.0
    }

    #[inline(always)]
    fn from_raw_words(word: impl FnMut(usize) -> u64) -> Self {
        Self::from_montgomery(core::array::from_fn(word))
    }
}

impl<M: Modulus<N, Bytes = [u8; B]>, const N: usize, const B: usize> From<Fp<M, N>> for [u8; B] {
    fn from(element: Fp<M, N>) -> Self {
        element.to_bytes()
    }
}

impl<M: Modulus<N, Bytes = [u8; B]>, const N: usize, const B: usize> From<&Fp<M, N>> for [u8; B] {
    fn from(element: &Fp<M, N>) -> Self {
        element.to_bytes()
    }
}

/// `0x` and the integer in hexadecimal, at the field's full width.
impl<M: Modulus<N>, const N: usize> fmt::Display for Fp<M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0x{}", Hex(self.to_be_bytes().as_ref()))
    }
}

impl<M: Modulus<N>, const N: usize> fmt::Debug for Fp<M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<M: Modulus<N>, const N: usize> fmt::Debug for FpWide<M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("FpWide").field(&Fp::reduce(self)).finish()
    }
}

/// Hexadecimal of either case. Without `0x` it must have the field's full width, as serde writes
/// it. That refuses most decimal numbers, but not one of just that many digits: decimal text goes
/// to [`Fp::from_decimal`].
impl<M: Modulus<N>, const N: usize> FromStr for Fp<M, N> {
    type Err = FieldError;

    fn from_str(text: &str) -> Result<Self, FieldError> {
        let mut bytes = Zeroizing::new(M::Bytes::ZERO);
        let mut buffer = Zeroizing::new([b'0'; 16 * MAX_LIMBS]);
        let padded = &mut buffer[..2 * Self::BYTES];
        let full_width = match hex_digits(text) {
            (digits, true) if (1..padded.len()).contains(&digits.len()) => {
                padded[2 * Self::BYTES - digits.len()..].copy_from_slice(digits.as_bytes());
                base16ct::mixed::decode(padded, bytes.as_mut()).map_err(|_| FieldError::NotHex)?
            }
            _ => decode_hex(text, bytes.as_mut())?,
        };
        Self::try_from_be(full_width)
    }
}

/// The big-endian bytes: in hexadecimal for human-readable formats.
#[cfg(feature = "serde")]
impl<M: Modulus<N>, const N: usize> serde::Serialize for Fp<M, N> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        crate::text::serialize(Zeroizing::new(self.to_be_bytes()).as_ref(), serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de, M: Modulus<N>, const N: usize> serde::Deserialize<'de> for Fp<M, N> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut buffer = Zeroizing::new(M::Bytes::ZERO);
        let bytes = crate::text::deserialize(buffer.as_mut(), deserializer)?;
        Self::try_from_be(bytes).map_err(serde::de::Error::custom)
    }
}
