//! Secret keys, and signing.

use core::fmt;
use core::hint::black_box;
use core::marker::PhantomData;

use ena_bls12_381::Scalar;
use ena_engine::ff::Field;
use ena_engine::field::Prime;
use ena_engine::field::internal::{Depth, leaving_no_trace};
use subtle::{Choice, ConstantTimeEq};
use zeroize::{ZeroizeOnDrop, Zeroizing};

use crate::scheme::{Hash, possession_hash};
use crate::{Error, PublicKey, Scheme, Signature, Variant};

/// An integer in 1 … r−1.
///
/// It is wiped on drop, compared in constant time and left out by `Debug`. Its methods take a time
/// that does not depend on it, and overwrite the stack that they used.
pub struct SecretKey<V>(pub(crate) Zeroizing<Scalar>, PhantomData<V>);

/// The only branch on a secret in this crate: whether a scalar is a key.
#[inline(never)]
fn reveal(choice: Choice) -> bool {
    // The barrier keeps the branch here, where Valgrind is told to expect it.
    if choice.into() {
        black_box(true)
    } else {
        false
    }
}

impl<V: Variant> SecretKey<V> {
    pub(crate) fn new(scalar: Scalar) -> Option<Self> {
        reveal(!scalar.is_zero()).then(|| Self(Zeroizing::new(scalar), PhantomData))
    }

    /// Reads 32 big-endian bytes.
    #[inline(never)]
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        leaving_no_trace(Depth::A_COPY, || match bytes.len() {
            32 => Self::new(Scalar::read_be(bytes).unwrap_or(Scalar::ZERO))
                .ok_or(Error::SecretOutOfRange),
            found => Err(Error::SecretLength { found }),
        })
    }

    /// The 32 big-endian bytes, which are wiped on drop.
    #[inline(never)]
    pub fn to_bytes(&self) -> Zeroizing<[u8; 32]> {
        leaving_no_trace(Depth::A_COPY, || Zeroizing::new(self.0.to_be_bytes()))
    }

    /// The public key.
    pub fn public_key(&self) -> PublicKey<V> {
        V::compiled().public_key(&self.0)
    }

    /// Signs a message of any length.
    pub fn sign(&self, scheme: Scheme, message: &[u8]) -> Signature<V> {
        self.sign_hash(&scheme.hash(|| self.public_key(), message))
    }

    /// Signs under a protocol's own domain separation tag, which must not be empty.
    pub fn sign_with_tag(&self, tag: &[u8], message: &[u8]) -> Result<Signature<V>, Error> {
        Ok(self.sign_hash(&V::compiled().hash(&[message], tag)?))
    }

    /// Shows that the public key was not made from other people's, to cancel them in an aggregate.
    pub fn prove_possession(&self) -> Signature<V> {
        self.sign_hash(&possession_hash(&self.public_key()))
    }

    fn sign_hash(&self, hash: &Hash<V>) -> Signature<V> {
        V::compiled().sign(&self.0, hash)
    }
}

impl<V> Clone for SecretKey<V> {
    #[inline(never)]
    fn clone(&self) -> Self {
        leaving_no_trace(Depth::A_COPY, || Self(self.0.clone(), PhantomData))
    }
}

impl<V> ZeroizeOnDrop for SecretKey<V> {}

impl<V> ConstantTimeEq for SecretKey<V> {
    fn ct_eq(&self, other: &Self) -> Choice {
        leaving_no_trace(Depth::A_COPY, || self.0.ct_eq(&other.0))
    }
}

impl<V> PartialEq for SecretKey<V> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<V> Eq for SecretKey<V> {}

impl<V> fmt::Debug for SecretKey<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SecretKey").finish_non_exhaustive()
    }
}
