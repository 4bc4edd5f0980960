//! The arrays whose length a modulus fixes.

use core::fmt::Debug;

use zeroize::Zeroize;

/// A byte array with a `Default`, which arrays of more than 32 bytes lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Bytes<const B: usize>(pub [u8; B]);

impl<const B: usize> Default for Bytes<B> {
    fn default() -> Self {
        Self([0; B])
    }
}

impl<const B: usize> AsRef<[u8]> for Bytes<B> {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl<const B: usize> AsMut<[u8]> for Bytes<B> {
    fn as_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}

impl<const B: usize> From<[u8; B]> for Bytes<B> {
    fn from(bytes: [u8; B]) -> Self {
        Self(bytes)
    }
}

impl<const B: usize> zeroize::DefaultIsZeroes for Bytes<B> {}

/// A byte array of fixed length.
pub trait ByteArray:
    'static + Copy + Debug + Eq + Send + Sync + AsRef<[u8]> + AsMut<[u8]> + Zeroize
{
    /// All zeros.
    const ZERO: Self;
}

impl<const B: usize> ByteArray for [u8; B] {
    const ZERO: Self = [0; B];
}

impl<const B: usize> ByteArray for Bytes<B> {
    const ZERO: Self = Self([0; B]);
}

/// Chooses the representation of `B` bytes.
pub struct ReprOfLength<const B: usize, const HAS_DEFAULT: bool>;

/// The choice that [`ReprOfLength`] makes.
pub trait ReprOf {
    /// The representation.
    type Repr;
}

impl<const B: usize> ReprOf for ReprOfLength<B, true> {
    type Repr = [u8; B];
}

impl<const B: usize> ReprOf for ReprOfLength<B, false> {
    type Repr = Bytes<B>;
}

#[cfg(not(feature = "bits"))]
use Sized as Bits;
#[cfg(feature = "bits")]
use ff::BitViewSized as Bits;

/// The words in halves, which is how `bitvec` stores them on 32-bit targets.
pub trait HalfWords: Bits + Send + Sync {
    /// The halves of `words`, least significant first.
    fn of(words: &[u64]) -> Self;
}

impl<const H: usize> HalfWords for [u32; H] {
    fn of(words: &[u64]) -> Self {
        core::array::from_fn(|i| crate::limbs::bits_from(words, 32 * i) as u32)
    }
}
