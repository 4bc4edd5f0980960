//! The byte strings of the `group` traits.

use core::ops::{Deref, DerefMut};

use ena_field::internal::ByteArray;
use subtle::{Choice, ConstantTimeEq};

/// An encoded element as the `group` traits pass it: a byte array with a `Default`, which arrays of
/// more than 32 bytes lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Encoded<B>(pub B);

impl<B: ByteArray> Default for Encoded<B> {
    fn default() -> Self {
        Self(B::ZERO)
    }
}

impl<B> Deref for Encoded<B> {
    type Target = B;

    fn deref(&self) -> &B {
        &self.0
    }
}

impl<B> DerefMut for Encoded<B> {
    fn deref_mut(&mut self) -> &mut B {
        &mut self.0
    }
}

impl<B: ByteArray> AsRef<[u8]> for Encoded<B> {
    fn as_ref(&self) -> &[u8] {
        self.0.as_ref()
    }
}

impl<B: ByteArray> AsMut<[u8]> for Encoded<B> {
    fn as_mut(&mut self) -> &mut [u8] {
        self.0.as_mut()
    }
}

impl<B: ByteArray> ConstantTimeEq for Encoded<B> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.as_ref().ct_eq(other.as_ref())
    }
}

impl<B: ByteArray> zeroize::DefaultIsZeroes for Encoded<B> {}
