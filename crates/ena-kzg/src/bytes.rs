//! Blobs, cells, commitments, proofs and scalars, as bytes that nothing has checked yet.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::{Deref, DerefMut};

use crate::{BYTES_PER_BLOB, BYTES_PER_CELL, Error};

/// Hexadecimal of either case, with or without `0x`, and with any white space around it.
pub(crate) fn from_hex(text: &str) -> Result<Vec<u8>, hex::FromHexError> {
    let text = text.trim_start_matches('\u{feff}').trim();
    hex::decode(
        text.strip_prefix("0x")
            .or(text.strip_prefix("0X"))
            .unwrap_or(text),
    )
}

macro_rules! byte_arrays {
    ($($(#[$attribute:meta])* $Type:ident[$length:expr] as $Borrowed:ty;)*) => {$(
        $(#[$attribute])*
        #[derive(Clone, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct $Type([u8; $length]);

        impl $Type {
            /// These bytes.
            pub const fn new(bytes: [u8; $length]) -> Self {
                Self(bytes)
            }

            /// A copy of the bytes, which must have the right length.
            pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
                bytes.try_into().map(Self).map_err(|_| {
                    let (name, found) = (stringify!($Type), bytes.len());
                    Error::InvalidBytesLength(format!("{name}: expected {} bytes, found {found}", $length))
                })
            }

            /// From hexadecimal of either case, with or without `0x`.
            pub fn from_hex(text: &str) -> Result<Self, Error> {
                let refused = |cause| Error::InvalidHexFormat(format!("{}: {cause}", stringify!($Type)));
                Self::from_bytes(&from_hex(text).map_err(refused)?)
            }

            /// The bytes.
            pub fn into_inner(self) -> [u8; $length] {
                self.0
            }
        }

        impl Default for $Type {
            fn default() -> Self {
                Self([0; $length])
            }
        }

        impl From<[u8; $length]> for $Type {
            fn from(bytes: [u8; $length]) -> Self {
                Self(bytes)
            }
        }

        impl Deref for $Type {
            type Target = [u8; $length];

            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        impl DerefMut for $Type {
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.0
            }
        }

        impl AsRef<$Borrowed> for $Type {
            fn as_ref(&self) -> &$Borrowed {
                &self.0
            }
        }

        impl fmt::Debug for $Type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}(0x{})", stringify!($Type), hex::encode(self.0))
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $Type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&format!("0x{}", hex::encode(&self.0[..])))
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $Type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Self::from_hex(&<String as serde::Deserialize>::deserialize(deserializer)?).map_err(serde::de::Error::custom)
            }
        }
    )*};
}

byte_arrays! {
    /// A polynomial's values at the 4,096th roots of unity, in bit-reversed order.
    Blob[BYTES_PER_BLOB] as [u8];
    /// 64 values of a blob's polynomial, on one coset.
    #[derive(Copy)]
    Cell[BYTES_PER_CELL] as [u8];
    /// A scalar.
    #[derive(Copy)]
    Bytes32[32] as [u8; 32];
    /// A commitment or a proof.
    #[derive(Copy)]
    Bytes48[48] as [u8; 48];
    /// The commitment to a blob.
    #[derive(Copy)]
    KzgCommitment[48] as [u8];
    /// The proof of a value, a blob or a cell.
    #[derive(Copy)]
    KzgProof[48] as [u8];
}

impl Cell {
    /// The bytes.
    pub fn to_bytes(&self) -> [u8; BYTES_PER_CELL] {
        self.0
    }
}

macro_rules! points {
    ($($Type:ident),*) => {$(
        impl $Type {
            /// The bytes, as the verifying functions take them.
            pub fn to_bytes(&self) -> Bytes48 {
                Bytes48(self.0)
            }

            /// The bytes in hexadecimal, without `0x`.
            pub fn as_hex_string(&self) -> String {
                hex::encode(self.0)
            }
        }
    )*};
}

points!(KzgCommitment, KzgProof);
