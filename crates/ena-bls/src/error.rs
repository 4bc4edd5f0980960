//! Why a call failed.

use core::fmt;

use crate::DecodeError;

/// Why input was refused, or a signature did not verify.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The input is well formed, and the signature is wrong.
    Invalid,
    /// The bytes or text are not a point of the keys' group.
    PublicKey(DecodeError),
    /// The public key is the identity, or the keys of an aggregate sum to it.
    PublicKeyIdentity,
    /// The bytes or text are not a point of the signatures' group.
    Signature(DecodeError),
    /// The public key or signature has the length of neither of its forms.
    PointLength {
        /// The bytes of the compressed form: 48 in G1, and 96 in G2. The other has twice as many.
        compressed: usize,
        /// The bytes given.
        found: usize,
    },
    /// The secret key does not have 32 bytes.
    SecretLength {
        /// The bytes given.
        found: usize,
    },
    /// The secret key is 0, or not below the group's order.
    SecretOutOfRange,
    /// The key material or seed has fewer than 32 bytes.
    ShortKeyMaterial {
        /// The bytes given.
        found: usize,
    },
    /// The path does not begin with `m`.
    PathStart,
    /// A level of the path is not a decimal number below 2³². EIP-2334 has no hardened levels.
    PathIndex {
        /// Which level: 1 is the first after `m`.
        level: usize,
    },
    /// The path has more than 255 levels after `m`.
    PathTooLong,
    /// An aggregate or a batch has no items.
    Empty,
    /// There are not as many messages as keys.
    LengthMismatch {
        /// The keys given.
        keys: usize,
        /// The messages given.
        messages: usize,
    },
    /// An aggregate of the basic scheme has one message twice.
    RepeatedMessage {
        /// The index of one.
        first: usize,
        /// The index of a later one.
        second: usize,
    },
    /// The domain separation tag is empty.
    EmptyTag,
    /// The threshold is 0, or more than the shares.
    Threshold {
        /// The threshold given.
        threshold: usize,
        /// The number of shares.
        count: usize,
    },
    /// There are more than 10,000 shares.
    TooManyShares {
        /// The shares given or asked for.
        found: usize,
    },
    /// There are fewer parts than the threshold.
    TooFewShares {
        /// The parts needed.
        threshold: usize,
        /// The parts given.
        found: usize,
    },
    /// A share has the index 0, which is the secret's own.
    ShareIndexZero,
    /// Two parts have one index.
    RepeatedShareIndex {
        /// That index.
        index: u64,
    },
    /// The share is not the one that the dealer has committed to.
    InvalidShare,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid => write!(f, "the signature is invalid"),
            Self::PublicKey(cause) => write!(f, "bad public key: {cause}"),
            Self::PublicKeyIdentity => write!(f, "bad public key: it is the identity"),
            Self::Signature(cause) => write!(f, "bad signature: {cause}"),
            Self::PointLength { compressed, found } => write!(
                f,
                "bad public key or signature: expected {compressed} bytes (compressed) or {} \
                 (uncompressed), found {found}",
                2 * compressed
            ),
            Self::SecretLength { found } => {
                write!(f, "bad secret key: expected 32 bytes, found {found}")
            }
            Self::SecretOutOfRange => write!(
                f,
                "bad secret key: it is zero, or not below the group's order"
            ),
            Self::ShortKeyMaterial { found } => write!(
                f,
                "short key material: expected at least 32 bytes, found {found}"
            ),
            Self::PathStart => write!(f, "bad path: it does not begin with m"),
            Self::PathIndex { level } => write!(
                f,
                "bad path: level {level} is not a decimal number below 2^32"
            ),
            Self::PathTooLong => write!(f, "bad path: it has more than 255 levels"),
            Self::Empty => write!(f, "the aggregate or batch is empty"),
            Self::LengthMismatch { keys, messages } => {
                write!(f, "unequal lengths: {keys} keys and {messages} messages")
            }
            Self::RepeatedMessage { first, second } => write!(
                f,
                "messages {first} and {second} are the same, which the basic scheme forbids"
            ),
            Self::EmptyTag => write!(f, "the domain separation tag is empty"),
            Self::Threshold { threshold, count } => write!(
                f,
                "bad threshold: {threshold} is not between 1 and the {count} shares"
            ),
            Self::TooManyShares { found } => {
                write!(f, "too many shares: expected at most 10000, found {found}")
            }
            Self::TooFewShares { threshold, found } => write!(
                f,
                "too few shares: expected at least {threshold}, found {found}"
            ),
            Self::ShareIndexZero => write!(f, "bad share: indices begin at 1, not at 0"),
            Self::RepeatedShareIndex { index } => {
                write!(f, "bad shares: the index {index} comes twice")
            }
            Self::InvalidShare => write!(f, "the share does not fit the commitments"),
        }
    }
}

impl core::error::Error for Error {}
