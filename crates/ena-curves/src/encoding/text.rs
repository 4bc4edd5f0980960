//! Points as hexadecimal text and through serde. They are written compressed, read in either form,
//! and always validated.

use core::fmt;
use core::str::FromStr;

use ena_field::FieldError;
use ena_field::internal::ByteArray;
use ena_field::internal::{Hex, decode_hex};

use crate::{Affine, DecodeError, Encoding, Projective};

/// The compressed encoding in lower-case hexadecimal.
impl<C: Encoding> fmt::Display for Affine<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Hex(self.to_compressed().as_ref()).fmt(f)
    }
}

/// As the affine point.
impl<C: Encoding> fmt::Display for Projective<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Affine::from(self).fmt(f)
    }
}

/// Either encoding in hexadecimal of either case, with or without `0x`.
impl<C: Encoding> FromStr for Affine<C> {
    type Err = DecodeError;

    fn from_str(text: &str) -> Result<Self, DecodeError> {
        let mut buffer = C::Uncompressed::ZERO;
        match decode_hex(text, buffer.as_mut()) {
            Ok(bytes) => Self::decode(bytes),
            Err(FieldError::Length { expected, found }) => {
                Err(DecodeError::Length { expected, found })
            }
            Err(_) => Err(DecodeError::NotHex),
        }
    }
}

/// As the affine point.
impl<C: Encoding> FromStr for Projective<C> {
    type Err = DecodeError;

    fn from_str(text: &str) -> Result<Self, DecodeError> {
        Affine::from_str(text).map(Self::from)
    }
}

#[cfg(feature = "serde")]
mod serde_forms {
    use ena_field::internal::{deserialize, serialize};
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use super::{Affine, ByteArray, Encoding, Projective};

    /// The compressed encoding: in hexadecimal for human-readable formats.
    impl<C: Encoding> Serialize for Affine<C> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serialize(self.to_compressed().as_ref(), serializer)
        }
    }

    impl<C: Encoding> Serialize for Projective<C> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            Affine::from(self).serialize(serializer)
        }
    }

    impl<'de, C: Encoding> Deserialize<'de> for Affine<C> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let mut buffer = C::Uncompressed::ZERO;
            Self::decode(deserialize(buffer.as_mut(), deserializer)?).map_err(D::Error::custom)
        }
    }

    impl<'de, C: Encoding> Deserialize<'de> for Projective<C> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Affine::deserialize(deserializer).map(Self::from)
        }
    }
}
