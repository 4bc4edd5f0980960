//! Gt as bytes and text: its coefficients in tower order, lowest first, each big-endian.

use core::fmt;
use core::str::FromStr;

use ena_curves::Encoded;
use ena_field::internal::ByteArray;
use ena_field::internal::{Hex, decode_hex};
use ena_field::{Coefficients, FieldError, Linear, Prime};
use ena_tower::Sextic;
use group::GroupEncoding;
use subtle::{Choice, CtOption};

use super::Gt;
use crate::PairingEngine;

/// Why bytes, text or a field element are not a value of [`Gt`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GtError {
    /// The input has the wrong number of bytes.
    Length {
        /// The bytes that a value takes.
        expected: usize,
        /// The bytes given.
        found: usize,
    },
    /// The text is not whole bytes in hexadecimal.
    NotHex,
    /// A coefficient is not below the field's modulus.
    CoefficientOutOfRange,
    /// The element is zero, or its order is not r.
    NotInSubgroup,
}

impl fmt::Display for GtError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Length { expected, found } => {
                FieldError::Length { expected, found }.cause().fmt(f)
            }
            Self::NotHex => FieldError::NotHex.cause().fmt(f),
            Self::CoefficientOutOfRange => {
                f.write_str("a coefficient is not below the field's modulus")
            }
            Self::NotInSubgroup => f.write_str("the value is not in the subgroup of order r"),
        }
    }
}

impl core::error::Error for GtError {}

impl<P: PairingEngine> Gt<P> {
    /// The coefficients in tower order, lowest first, each big-endian.
    pub fn to_bytes(&self) -> Encoded<P::GtBytes> {
        let (value, mut bytes) = (self.to_field(), Encoded(P::GtBytes::ZERO));
        for (i, coefficient) in bytes.as_mut().chunks_mut(P::Fq::BYTES).enumerate() {
            value.leaf(i).write_be(coefficient);
        }
        bytes
    }

    /// Reads [`Self::to_bytes`], with every check.
    pub fn from_bytes(bytes: &Encoded<P::GtBytes>) -> CtOption<Self> {
        let (value, in_range) = Self::read(bytes.as_ref());
        let (value, in_subgroup) = Self::checked(&value);
        CtOption::new(value, in_range & in_subgroup)
    }

    /// The same from a slice, with the cause of a failure.
    pub fn decode(bytes: &[u8]) -> Result<Self, GtError> {
        let (expected, found) = (size_of::<P::GtBytes>(), bytes.len());
        if found != expected {
            return Err(GtError::Length { expected, found });
        }
        let (value, in_range) = Self::read(bytes);
        if !bool::from(in_range) {
            return Err(GtError::CoefficientOutOfRange);
        }
        Self::from_field(&value)
    }

    /// An element of F(q^k), if it lies in the subgroup.
    pub fn from_field(value: &P::Fk) -> Result<Self, GtError> {
        let (value, in_subgroup) = Self::checked(value);
        bool::from(in_subgroup)
            .then_some(value)
            .ok_or(GtError::NotInSubgroup)
    }

    fn read(bytes: &[u8]) -> (P::Fk, Choice) {
        let mut in_range = Choice::from(1);
        let value = P::Fk::from_leaves(|i| {
            let coefficient = P::Fq::read_be(&bytes[i * P::Fq::BYTES..][..P::Fq::BYTES]);
            in_range &= coefficient.is_some();
            coefficient.unwrap_or(Linear::zero())
        });
        (value, in_range)
    }

    fn checked(value: &P::Fk) -> (Self, Choice) {
        let element = Sextic::from_powers(value.powers());
        (Self(element), P::compiled().is_in_gt(&element))
    }
}

impl<P: PairingEngine> GroupEncoding for Gt<P> {
    type Repr = Encoded<P::GtBytes>;

    fn from_bytes(bytes: &Self::Repr) -> CtOption<Self> {
        Self::from_bytes(bytes)
    }

    /// Checks all the same: the group's formulas are wrong outside the subgroup.
    fn from_bytes_unchecked(bytes: &Self::Repr) -> CtOption<Self> {
        Self::from_bytes(bytes)
    }

    fn to_bytes(&self) -> Self::Repr {
        self.to_bytes()
    }
}

/// The bytes in hexadecimal.
impl<P: PairingEngine> fmt::Display for Gt<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Hex(self.to_bytes().as_ref()).fmt(f)
    }
}

impl<P: PairingEngine> fmt::Debug for Gt<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Gt({self})")
    }
}

/// Hexadecimal of either case, with or without `0x`.
impl<P: PairingEngine> FromStr for Gt<P> {
    type Err = GtError;

    fn from_str(text: &str) -> Result<Self, GtError> {
        let mut buffer = P::GtBytes::ZERO;
        Self::decode(
            decode_hex(text, buffer.as_mut()).map_err(|error| match error {
                FieldError::Length { expected, found } => GtError::Length { expected, found },
                _ => GtError::NotHex,
            })?,
        )
    }
}

/// The bytes: in hexadecimal for human-readable formats.
#[cfg(feature = "serde")]
impl<P: PairingEngine> serde::Serialize for Gt<P> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        ena_field::internal::serialize(self.to_bytes().as_ref(), serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de, P: PairingEngine> serde::Deserialize<'de> for Gt<P> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut buffer = P::GtBytes::ZERO;
        let bytes = ena_field::internal::deserialize(buffer.as_mut(), deserializer)?;
        Self::decode(bytes).map_err(serde::de::Error::custom)
    }
}
