//! Why text or bytes are not a field element.

use core::fmt;

/// Why text or bytes are not a field element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FieldError {
    /// The input has the wrong number of bytes.
    Length {
        /// The bytes that an element takes.
        expected: usize,
        /// The bytes given.
        found: usize,
    },
    /// The text is not whole bytes in hexadecimal.
    NotHex,
    /// The integer is not below the modulus.
    OutOfRange,
}

impl fmt::Display for FieldError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Length { expected, found } => {
                write!(f, "wrong length: expected {expected} bytes, found {found}")
            }
            Self::NotHex => f.write_str("not hexadecimal, two digits to a byte"),
            Self::OutOfRange => f.write_str("out of range: not below the field's modulus"),
        }
    }
}

impl core::error::Error for FieldError {}
