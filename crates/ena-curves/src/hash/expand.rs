//! From a message to uniform bytes (RFC 9380, section 5.3.1).

use core::fmt;
use core::num::NonZero;

use hash2curve::{ExpandMsg, ExpandMsgXmdError, Expander};
use sha2::digest::consts::U16;

/// Why a message cannot be hashed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HashError {
    /// The domain separation tag is empty.
    EmptyDst,
    /// More bytes are asked for than 255 outputs of the hash hold.
    OutputTooLong,
}

impl fmt::Display for HashError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::EmptyDst => "the domain separation tag is empty",
            Self::OutputTooLong => "the output is longer than 255 outputs of the hash",
        })
    }
}

impl core::error::Error for HashError {}

/// `ExpandMsgXmd` of some hash. The level, 16 bytes, only bounds the hash's size from below.
pub trait Xmd: ExpandMsg<U16, Error = ExpandMsgXmdError> {}

impl<X: ExpandMsg<U16, Error = ExpandMsgXmdError>> Xmd for X {}

/// The expanded message, read piece by piece.
pub(super) struct Stream<'a, X: Xmd>(X::Expander<'a>);

impl<'a, X: Xmd> Stream<'a, X> {
    pub fn new(message: &[u8], dst: &'a [&'a [u8]], length: usize) -> Result<Self, HashError> {
        let length = u16::try_from(length).map_err(|_| HashError::OutputTooLong)?;
        // An empty output is never read, so any length serves for it.
        let length = NonZero::new(length).unwrap_or(NonZero::<u16>::MIN);
        match X::expand_message(&[message], dst, length) {
            Ok(expander) => Ok(Self(expander)),
            Err(ExpandMsgXmdError::EmptyDst) => Err(HashError::EmptyDst),
            Err(_) => Err(HashError::OutputTooLong),
        }
    }

    /// The pieces must add up to no more than the length.
    pub fn fill(&mut self, piece: &mut [u8]) {
        let filled = self.0.fill_bytes(piece);
        debug_assert_eq!(filled.ok(), Some(piece.len()));
    }
}
