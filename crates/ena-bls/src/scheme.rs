//! The three schemes, and the point that each signs.

use ena_engine::curves::Projective;

use crate::{PublicKey, Variant};

/// How aggregates are kept safe from a key that was made out of other people's keys. Each scheme
/// has its own tag, so a signature of one never verifies under another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scheme {
    /// The messages of an aggregate must all differ.
    Basic,
    /// Each signer signs its public key followed by the message.
    MessageAugmentation,
    /// Each key must have [proved possession](PublicKey::verify_possession) of its secret before it
    /// is used in an aggregate. Ethereum uses this one.
    ProofOfPossession,
}

/// The hash of a message.
pub(crate) type Hash<V> = Projective<<V as Variant>::Signatures>;

/// Only an empty tag makes hashing fail.
pub(crate) const TAGS_ARE_NOT_EMPTY: &str = "the schemes' tags are not empty";

impl Scheme {
    pub(crate) fn tag<V: Variant>(self) -> &'static [u8] {
        V::TAGS[self as usize].as_bytes()
    }

    /// The point that is signed. Only augmentation asks for the key.
    pub(crate) fn hash<V: Variant>(
        self,
        key: impl FnOnce() -> PublicKey<V>,
        message: &[u8],
    ) -> Hash<V> {
        let key = (self == Self::MessageAugmentation).then(|| key().to_bytes());
        let prefix = key.as_ref().map_or(&[][..], AsRef::as_ref);
        V::compiled()
            .hash(&[prefix, message], self.tag::<V>())
            .expect(TAGS_ARE_NOT_EMPTY)
    }
}

/// The point that a proof of possession signs.
pub(crate) fn possession_hash<V: Variant>(key: &PublicKey<V>) -> Hash<V> {
    V::compiled()
        .hash(&[key.to_bytes().as_ref()], V::TAGS[3].as_bytes())
        .expect(TAGS_ARE_NOT_EMPTY)
}
