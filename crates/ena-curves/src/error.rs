//! Why input was refused.

use core::fmt;

/// Why bytes, text or coordinates are not a point of the group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecodeError {
    /// The input has the wrong number of bytes.
    Length {
        /// The bytes of the form that was asked for, or else that the first byte announces.
        expected: usize,
        /// The bytes given.
        found: usize,
    },
    /// The flag bits or the prefix byte are undefined, or contradict the length or the other bits.
    Flags,
    /// A coordinate is not below the field's modulus.
    CoordinateOutOfRange,
    /// No point of the curve has these coordinates.
    NotOnCurve,
    /// The point is on the curve, but outside the subgroup of prime order.
    NotInSubgroup,
    /// The text is not whole bytes in hexadecimal.
    NotHex,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Length { expected, found } => {
                return write!(f, "wrong length: expected {expected} bytes, found {found}");
            }
            Self::Flags => "the flags in the first byte do not fit the rest of the encoding",
            Self::CoordinateOutOfRange => "a coordinate is not below the field's modulus",
            Self::NotOnCurve => "the point is not on the curve",
            Self::NotInSubgroup => "the point is not in the subgroup of prime order",
            Self::NotHex => "not hexadecimal, two digits to a byte",
        })
    }
}

impl core::error::Error for DecodeError {}

/// Two slices that should match element for element have different lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LengthMismatch {
    /// The length of the first slice.
    pub first: usize,
    /// The length of the second slice.
    pub second: usize,
}

impl LengthMismatch {
    #[doc(hidden)]
    pub fn check(first: usize, second: usize) -> Result<(), Self> {
        match first == second {
            true => Ok(()),
            false => Err(Self { first, second }),
        }
    }
}

impl fmt::Display for LengthMismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { first, second } = self;
        write!(f, "the slices have unequal lengths, {first} and {second}")
    }
}

impl core::error::Error for LengthMismatch {}
