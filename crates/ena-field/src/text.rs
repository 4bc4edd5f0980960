//! Hexadecimal and serde forms of byte strings, shared by the ena crates. Not a stable interface.

use core::fmt;

use crate::FieldError;

/// `text` without a byte-order mark and white space around it.
pub(crate) fn trimmed(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim()
}

/// `text` without a byte-order mark, white space around it and `0x`, and whether it had `0x`.
pub fn hex_digits(text: &str) -> (&str, bool) {
    let text = trimmed(text);
    match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        Some(digits) => (digits, true),
        None => (text, false),
    }
}

/// Decodes hexadecimal of either case into the start of `buffer`. White space, a byte-order mark
/// and `0x` are ignored.
pub fn decode_hex<'a>(text: &str, buffer: &'a mut [u8]) -> Result<&'a [u8], FieldError> {
    let digits = hex_digits(text).0;
    let (expected, found) = (buffer.len(), digits.len().div_ceil(2));
    // Other text, such as a PEM file, has no length in bytes to complain of.
    if found > expected && digits.bytes().all(|c| c.is_ascii_hexdigit()) {
        return Err(FieldError::Length { expected, found });
    }
    base16ct::mixed::decode(digits, buffer).map_err(|_| FieldError::NotHex)
}

/// Displays bytes as lower-case hexadecimal, without a prefix.
pub struct Hex<'a>(pub &'a [u8]);

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut buffer = [0; 128];
        self.0.chunks(64).try_for_each(|chunk| {
            f.write_str(base16ct::lower::encode_str(chunk, &mut buffer).map_err(|_| fmt::Error)?)
        })
    }
}

#[cfg(feature = "serde")]
pub use forms::{deserialize, serialize};

#[cfg(feature = "serde")]
mod forms {
    use core::fmt;

    use serde::de::{Error, SeqAccess, Visitor};

    /// Writes hexadecimal to a human-readable format, and a byte string to any other.
    pub fn serialize<S: serde::Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
        match serializer.is_human_readable() {
            true => serializer.collect_str(&super::Hex(bytes)),
            false => serializer.serialize_bytes(bytes),
        }
    }

    /// Reads what [`serialize`] writes into the start of `buffer`.
    pub fn deserialize<'de, 'a, D: serde::Deserializer<'de>>(
        buffer: &'a mut [u8],
        deserializer: D,
    ) -> Result<&'a [u8], D::Error> {
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_str(Filler(buffer)),
            false => deserializer.deserialize_bytes(Filler(buffer)),
        }
    }

    struct Filler<'a>(&'a mut [u8]);

    impl<'de, 'a> Visitor<'de> for Filler<'a> {
        type Value = &'a [u8];

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{} bytes, or their hexadecimal", self.0.len())
        }

        fn visit_str<E: Error>(self, text: &str) -> Result<&'a [u8], E> {
            super::decode_hex(text, self.0).map_err(|error| E::custom(error.cause()))
        }

        fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<&'a [u8], E> {
            if bytes.len() > self.0.len() {
                return Err(E::invalid_length(bytes.len(), &self));
            }
            self.0[..bytes.len()].copy_from_slice(bytes);
            Ok(&self.0[..bytes.len()])
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut bytes: A) -> Result<&'a [u8], A::Error> {
            let mut length = 0;
            while let Some(byte) = bytes.next_element()? {
                if length == self.0.len() {
                    return Err(A::Error::invalid_length(length + 1, &self));
                }
                self.0[length] = byte;
                length += 1;
            }
            Ok(&self.0[..length])
        }
    }
}
