//! Why a ring, a text or a question about a group is refused.

use std::fmt;

use crate::limits::{
    BINARY_DEGREE, CARRIED_DEGREE, COUNTING_BITS, DEGREE, LOGARITHM_BITS, MODULUS_BITS, TEXT_BYTES,
};

/// Why a ring, a text or a question about a group is refused. Each prints as one line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The modulus p is not a prime.
    NotPrime,
    /// The polynomial f is constant, or has factors modulo p.
    Reducible,
    /// p has more than [`MODULUS_BITS`] bits.
    ModulusTooLarge,
    /// The degree of f is above [`DEGREE`], or above [`BINARY_DEGREE`] for p = 2.
    DegreeTooLarge,
    /// Only a prime field can be extended, or serve where one was asked for.
    NotPrimeField,
    /// The text has more than [`TEXT_BYTES`] bytes.
    TextTooLong,
    /// A text is wrong at some place.
    Text {
        /// The number of the character, from 1.
        column: usize,
        /// What is wrong there.
        cause: String,
    },
    /// The n of Z/nZ is below 2, or the polynomial of a number field is constant.
    ModulusTooSmall,
    /// A field is given by its size alone, and Conway's polynomial is past its [limits](crate::limits).
    NoModulus,
    /// The curve's coefficients lie in no field of up to 2^[`COUNTING_BITS`] elements.
    TooLargeToCount,
    /// A count is outside Hasse's bound.
    OutsideHasse,
    /// A count is not the number of the curve's points.
    WrongCount,
    /// The field does not hold two independent points of an order.
    NoBasis,
    /// An answer needs the primes of a number that has several large ones.
    Unfactored,
    /// A basis needs a logarithm in a group whose order has more than [`LOGARITHM_BITS`] bits.
    LogarithmTooLarge,
    /// A curve's coefficients would have to be carried from a degree above [`CARRIED_DEGREE`].
    NotCarried,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotPrime => f.write_str(
                "the modulus is not prime (an extension field is written as GF(8) or \
                 2[u]/(u^3 + u + 1), and a ring of residues as Zmod(n))",
            ),
            Self::Reducible => f.write_str("the polynomial is reducible or constant modulo p"),
            Self::ModulusTooLarge => {
                write!(f, "the modulus is past the limit of {MODULUS_BITS} bits")
            }
            Self::DegreeTooLarge => write!(
                f,
                "the degree is past the limit of {DEGREE}, or of {BINARY_DEGREE} for p = 2"
            ),
            Self::NotPrimeField => f.write_str("expected a prime field"),
            Self::TextTooLong => write!(f, "the text is past the limit of {TEXT_BYTES} bytes"),
            Self::Text { column, cause } => write!(f, "at column {column}: {cause}"),
            Self::ModulusTooSmall => {
                f.write_str("the modulus must be above 1, or a polynomial that is not constant")
            }
            Self::NoModulus => f.write_str(
                "this field is past the limits for Conway's polynomial: give its modulus, \
                 as in GF(p^2, modulus=x^2 + 1)",
            ),
            Self::TooLargeToCount => write!(
                f,
                "the curve's field is past the limit of 2^{COUNTING_BITS} elements for counting points"
            ),
            Self::OutsideHasse => f.write_str("the count is outside Hasse's bound"),
            Self::WrongCount => f.write_str("the count is not the number of the curve's points"),
            Self::NoBasis => {
                f.write_str("the field does not hold two independent points of this order")
            }
            Self::Unfactored => {
                f.write_str("that needs the primes of a number with several large ones")
            }
            Self::LogarithmTooLarge => write!(
                f,
                "that needs a logarithm past the limit of {LOGARITHM_BITS} bits"
            ),
            Self::NotCarried => write!(
                f,
                "the curve's coefficients lie in a field past the limit of degree {CARRIED_DEGREE} for carrying them to a larger one"
            ),
        }
    }
}

impl std::error::Error for Error {}
