//! Why an operation on vectors was refused.

use core::fmt;

/// Why an operation on vectors was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum VectorError {
    /// The bytes are not a whole number of elements.
    Bytes {
        /// The bytes of one element.
        each: usize,
        /// The bytes given.
        found: usize,
    },
    /// An element is not below the modulus.
    OutOfRange {
        /// The place of the first such.
        index: usize,
    },
    /// Two vectors have unequal lengths.
    LengthMismatch {
        /// The length of the first.
        first: usize,
        /// The length of the second.
        second: usize,
    },
    /// The length of a transform is not a power of two, or is too great.
    FftLength {
        /// The length given.
        found: usize,
        /// The greatest that the field or the table allows.
        most: usize,
    },
    /// The shift of a coset is zero.
    ZeroShift,
}

impl fmt::Display for VectorError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bytes { each, found } => {
                write!(f, "{found} bytes are not whole elements of {each}")
            }
            Self::OutOfRange { index } => write!(f, "element {index} is not below the modulus"),
            Self::LengthMismatch { first, second } => {
                write!(f, "the vectors have unequal lengths, {first} and {second}")
            }
            Self::FftLength { found, most } => {
                write!(f, "the length {found} is not a power of two up to {most}")
            }
            Self::ZeroShift => write!(f, "the shift of the coset is zero"),
        }
    }
}

impl core::error::Error for VectorError {}
