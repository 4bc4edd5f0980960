//! Verifying one signature, aggregate or proof.

use core::borrow::Borrow;

use ena_bls12_381::{G1Affine, G2Affine, pairing_check};
use ena_engine::curves::{Affine, Encoding};

use crate::aggregate::sum;
use crate::scheme::{Hash, possession_hash};
use crate::{Error, PublicKey, Scheme, Signature, Variant};

pub(crate) type Pair = (G1Affine, G2Affine);

/// Whether Π e(key, hash) over `signed` is e(generator, signature): one product of pairings, with
/// one final exponentiation. `signature` is asked for last.
pub(crate) fn check<V: Variant>(
    signed: impl IntoIterator<Item = Pair>,
    signature: impl FnOnce() -> Affine<V::Signatures>,
) -> Result<(), Error> {
    let last = core::iter::once_with(|| V::pair(-Affine::generator(), signature()));
    let holds = pairing_check(signed.into_iter().chain(last));
    holds.then_some(()).ok_or(Error::Invalid)
}

impl<V: Variant> Signature<V> {
    /// Whether `key` signed `message`.
    pub fn verify(&self, scheme: Scheme, key: &PublicKey<V>, message: &[u8]) -> Result<(), Error> {
        self.verify_hash(key, &scheme.hash(|| *key, message))
    }

    /// [`verify`](Self::verify) under a protocol's own domain separation tag.
    pub fn verify_with_tag(
        &self,
        tag: &[u8],
        key: &PublicKey<V>,
        message: &[u8],
    ) -> Result<(), Error> {
        self.verify_hash(key, &V::compiled().hash(&[message], tag)?)
    }

    /// Whether this is the aggregate of all the keys' signatures on one message, under
    /// [`Scheme::ProofOfPossession`]. It costs one verification, and an addition for each key.
    ///
    /// Each key must have [proved possession](PublicKey::verify_possession). Otherwise the owner of
    /// one can forge the aggregate for all.
    pub fn fast_aggregate_verify(
        &self,
        keys: impl IntoIterator<Item = impl Borrow<PublicKey<V>>>,
        message: &[u8],
    ) -> Result<(), Error> {
        self.verify(
            Scheme::ProofOfPossession,
            &PublicKey::aggregate(keys)?,
            message,
        )
    }

    /// [`fast_aggregate_verify`](Self::fast_aggregate_verify) under a protocol's own tag.
    pub fn fast_aggregate_verify_with_tag(
        &self,
        tag: &[u8],
        keys: impl IntoIterator<Item = impl Borrow<PublicKey<V>>>,
        message: &[u8],
    ) -> Result<(), Error> {
        self.verify_with_tag(tag, &PublicKey::aggregate(keys)?, message)
    }

    /// Ethereum's [`fast_aggregate_verify`](Self::fast_aggregate_verify), which also takes the
    /// identity as the signature of no keys.
    pub fn eth_fast_aggregate_verify(
        &self,
        keys: impl IntoIterator<Item = impl Borrow<PublicKey<V>>>,
        message: &[u8],
    ) -> Result<(), Error> {
        match self.fast_aggregate_verify(keys, message) {
            Err(Error::Empty) if self.0.is_identity().into() => Ok(()),
            verdict => verdict,
        }
    }

    pub(crate) fn verify_hash(&self, key: &PublicKey<V>, hash: &Hash<V>) -> Result<(), Error> {
        V::compiled().verify(self, key, hash)
    }
}

impl<V: Variant> PublicKey<V> {
    /// Ethereum's aggregate of at least one key, as compressed bytes. Keys that cancel give those
    /// of the identity, which are no key, where [`aggregate`](Self::aggregate) gives an error.
    pub fn eth_aggregate_pubkeys(
        keys: impl IntoIterator<Item = impl Borrow<Self>>,
    ) -> Result<<V::Keys as Encoding>::Compressed, Error> {
        Ok(sum(keys.into_iter().map(|key| key.borrow().0))?.to_compressed())
    }

    /// Whether `proof`, from [`prove_possession`](crate::SecretKey::prove_possession), shows that
    /// this key's owner knows its secret.
    pub fn verify_possession(&self, proof: &Signature<V>) -> Result<(), Error> {
        proof.verify_hash(self, &possession_hash(self))
    }
}
