//! Why a key file was refused.

use core::fmt;

use super::curve::lengths_beside;
use crate::Error;

/// Why `read_secret` or `read_public` found no usable key. It never quotes the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum KeyFileError {
    /// The file has more than [`MAX_KEY_FILE_BYTES`](crate::MAX_KEY_FILE_BYTES).
    TooLarge,
    /// The file is empty, damaged, or in no known form. The text says which.
    Malformed(&'static str),
    /// The file holds something else, such as a certificate request. The text says what.
    Unsupported(&'static str),
    /// The key is encrypted.
    Encrypted,
    /// The file holds more than one key of the kind asked for.
    SeveralKeys,
    /// The key is for another curve or algorithm.
    OtherCurve {
        /// `"P-384"` or `"P-521"`.
        expected: &'static str,
        /// The key's own, if it is a common one.
        found: Option<&'static str>,
    },
    /// A secret was asked for, and the file holds a public key.
    PublicKeyAsSecret,
    /// A public key was asked for, and the file holds a secret.
    SecretAsPublicKey,
    /// The public key that is stored with a secret is not that secret's.
    Mismatch,
    /// A bare key has none of the lengths that are accepted.
    Length {
        /// The length of a secret, or of an uncompressed point.
        expected: usize,
        /// The bytes found, after hexadecimal or base64 was taken off.
        found: usize,
    },
    /// The key was found, and is not valid.
    Invalid(Error),
}

impl From<Error> for KeyFileError {
    fn from(cause: Error) -> Self {
        Self::Invalid(cause)
    }
}

impl fmt::Display for KeyFileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TooLarge => f.write_str("the file is too large for a key: the limit is 64 KiB"),
            Self::Malformed(fault) => write!(f, "not a key: {fault}"),
            Self::Unsupported(what) => write!(f, "the file holds {what}"),
            Self::Encrypted => {
                f.write_str("the key is encrypted; decrypt it first, as `openssl pkey -in FILE` does for PEM and DER")
            }
            Self::SeveralKeys => f.write_str("the file holds several keys; keep only one"),
            Self::OtherCurve {
                expected,
                found: Some(found),
            } => {
                write!(f, "the key is for {found}, not for the curve {expected}")
            }
            Self::OtherCurve { expected, .. } => {
                write!(
                    f,
                    "the key is for another curve or algorithm than {expected}"
                )
            }
            Self::PublicKeyAsSecret => f.write_str("expected a secret, found a public key"),
            Self::SecretAsPublicKey => f.write_str("expected a public key, found a secret"),
            Self::Mismatch => f.write_str("the public key in the file does not match its secret"),
            Self::Length { expected, found } => write!(
                f,
                "not a key file, and the wrong length for a bare key: expected {} bytes, found {found}",
                lengths_beside(expected)
            ),
            // Without the advice to use these readers.
            Self::Invalid(Error::PublicKey(cause)) => write!(f, "bad public key: {cause}"),
            Self::Invalid(cause) => cause.fmt(f),
        }
    }
}

impl core::error::Error for KeyFileError {}
