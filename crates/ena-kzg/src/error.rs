//! Why input was refused.

use alloc::string::String;
use core::fmt;

/// Why input was refused. Each text names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A value has the wrong number of bytes.
    InvalidBytesLength(String),
    /// Text is not hexadecimal.
    InvalidHexFormat(String),
    /// A proof is not a point of G1.
    InvalidKzgProof(String),
    /// A commitment is not a point of G1.
    InvalidKzgCommitment(String),
    /// The setup is not one.
    InvalidTrustedSetup(String),
    /// Lists that go together have unequal lengths.
    MismatchLength(String),
    /// The setup's file cannot be read.
    LoadingTrustedSetupFailed(String),
    /// A scalar is not below the group's order.
    InvalidFieldElement(String),
    /// The indices of cells are too great, out of order, too few or too many.
    InvalidCellIndices(String),
    /// Never returned. It lets a `match` that was written for c-kzg compile.
    CError(CkzgError),
}

/// The codes of c-kzg's C library, for [`Error::CError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(non_camel_case_types, missing_docs, reason = "these are c-kzg's names")]
pub enum CkzgError {
    C_KZG_OK,
    C_KZG_BADARGS,
    C_KZG_ERROR,
    C_KZG_MALLOC,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::InvalidBytesLength(text)
            | Self::InvalidHexFormat(text)
            | Self::InvalidKzgProof(text)
            | Self::InvalidKzgCommitment(text)
            | Self::InvalidTrustedSetup(text)
            | Self::MismatchLength(text)
            | Self::LoadingTrustedSetupFailed(text)
            | Self::InvalidFieldElement(text)
            | Self::InvalidCellIndices(text) => f.write_str(text),
            Self::CError(code) => write!(f, "{code:?}"),
        }
    }
}

impl core::error::Error for Error {}
