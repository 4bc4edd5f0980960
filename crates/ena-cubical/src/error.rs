//! Why a call failed.

use core::fmt;
use core::hint::black_box;

use ena_field::subtle::Choice;

/// Why input was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// a = ±2, so the curve is singular.
    Singular,
    /// The field adjoins √−1 to a prime field that has it already.
    NotAField,
    /// The point is not on the curve.
    NotOnCurve,
    /// No two points with the first two x have a difference with the third.
    NotADifference,
    /// The x are those of points on the quadratic twist.
    OnTheTwist,
    /// The order of the first point does not divide n.
    OrderOfFirst,
    /// The order of the second point does not divide n.
    OrderOfSecond,
    /// The order of the point whose coordinates are asked for does not divide n.
    OrderOfThird,
    /// The two points do not generate the n-torsion.
    NotABasis,
    /// n is 0.
    ZeroOrder,
    /// n is not below 2⁷⁶⁸.
    OrderTooLarge,
    /// The field lacks the n-th roots of unity, which Tate's pairing needs.
    NoRootsOfUnity,
    /// There are not as many places for values as there are points.
    LengthMismatch,
}

impl Error {
    /// This error unless `holds`. It is the crate's only branch on a curve or a point.
    #[inline(never)]
    pub(crate) fn unless(self, holds: Choice) -> Result<(), Self> {
        // The barrier keeps the branch here, where Valgrind is told to expect it.
        if holds.into() {
            black_box(Ok(()))
        } else {
            Err(self)
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Singular => "the curve is singular: a is 2 or -2",
            Self::NotAField => "adjoining i gives no field, since p is 1 modulo 4",
            Self::NotOnCurve => "the point is not on the curve",
            Self::NotADifference => "the three x are not those of any P, Q and P - Q",
            Self::OnTheTwist => "the x are those of points on the curve's quadratic twist",
            Self::OrderOfFirst => "the first point's order does not divide n",
            Self::OrderOfSecond => "the second point's order does not divide n",
            Self::OrderOfThird => "the third point's order does not divide n",
            Self::NotABasis => "the two points do not generate the n-torsion",
            Self::ZeroOrder => "the order n is 0",
            Self::OrderTooLarge => "the order n is not below 2^768",
            Self::NoRootsOfUnity => "n does not divide the number of the field's units",
            Self::LengthMismatch => "there are not as many places for values as points",
        })
    }
}

impl core::error::Error for Error {}
