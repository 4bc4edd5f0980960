//! Signing and verifying behind a trait object, so that this crate compiles them once.

use ena_bls12_381::Scalar;
use ena_engine::curves::Projective;
use ena_engine::field::internal::{Depth, leaving_no_trace};

use crate::scheme::Hash;
use crate::verify::check;
use crate::{Error, PublicKey, Signature, Variant};

/// The stack of a multiplication in G2.
const A_MULTIPLE: Depth = Depth {
    scalar: 32,
    lanes: 96,
};

/// The work on one key and one message.
pub trait Compiled<V: Variant>: Sync {
    /// The hash of the parts, one after another.
    fn hash(&self, parts: &[&[u8]], tag: &[u8]) -> Result<Hash<V>, Error> {
        Projective::hash_parts_to_curve::<sha2::Sha256>(parts, tag).map_err(|_| Error::EmptyTag)
    }

    fn public_key(&self, secret: &Scalar) -> PublicKey<V> {
        leaving_no_trace(A_MULTIPLE, || {
            PublicKey(Projective::mul_by_generator(secret).into())
        })
    }

    fn sign(&self, secret: &Scalar, hash: &Hash<V>) -> Signature<V> {
        leaving_no_trace(A_MULTIPLE, || Signature((hash * secret).into()))
    }

    fn verify(
        &self,
        signature: &Signature<V>,
        key: &PublicKey<V>,
        hash: &Hash<V>,
    ) -> Result<(), Error> {
        check::<V>([V::pair(key.0, hash.into())], || signature.0)
    }
}

impl<V: Variant> Compiled<V> for () {}
