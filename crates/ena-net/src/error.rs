//! Where a net is undefined.

use core::fmt;

use ena_field::Invert;

/// Why a net, or a value of it, is undefined. A is the point that is multiplied, and B the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NetError {
    /// The discriminant −16(4a³ + 27b²) is zero.
    SingularCurve,
    /// A point does not satisfy the curve's equation.
    NotOnCurve,
    /// A or B is the identity.
    Identity,
    /// W(2,0) is zero: A has order 2.
    OrderTwo,
    /// W(−1,1), W(2,1) or W(−2,1) is zero or infinite: B is ±A or ±2A.
    SmallMultiple,
    /// A step from k to 2k ± 1 had to divide by W(2k,0), which is zero. Stange's block on binary
    /// digits takes no such step.
    ZeroTerm,
    /// A pairing's order r is zero, or does not send a point to the identity: the point is outside
    /// the subgroup.
    WrongOrder,
}

impl fmt::Display for NetError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::SingularCurve => "the curve is singular",
            Self::NotOnCurve => "a point is not on the curve",
            Self::Identity => "the identity has no net",
            Self::OrderTwo => "W(2,0) is zero: the first point has order 2",
            Self::SmallMultiple => {
                "the second point is ±1 or ±2 times the first, so they have no net"
            }
            Self::ZeroTerm => "a step has to divide by W(2k,0), which is zero",
            Self::WrongOrder => "a point is outside the subgroup of order r, or r is zero",
        })
    }
}

impl core::error::Error for NetError {}

/// 1/x, or this error.
pub(crate) fn invert<T: Invert + PartialEq>(x: &T, error: NetError) -> Result<T, NetError> {
    if *x == T::zero() {
        return Err(error);
    }
    Ok(x.inverse_or_zero())
}
