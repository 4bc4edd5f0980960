//! The state of a rank-2 net.

use core::fmt;

use ena_field::Ring;

use crate::rank1;

/// A block's size, and its way to the term U(2k±4), which a step to 2k ± 1 cannot always reach.
///
/// All take that term from the paper's equation 11, where they need it:
///
/// ```text
/// U(2k±4)·U(2k) = U(2)²·U(2k±3)·U(2k±1) − U(3)·U(2k±2)²
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Stange's 8 + 3 terms (ENA). Only the digit −1 needs the equation, and divides by U(2k).
    Stange,
    /// The 7 + 3 terms of Chen and Zhao (IENA). The digits ±1 divide by U(2k).
    Improved,
    /// 7 + 3 terms; the digits ±1 multiply the rest of the first vector by U(2k) instead.
    ///
    /// Each vector is then right up to a factor of its own, from the first vector's field. That
    /// serves for multiples of A, and for a pairing whose final exponentiation removes the factor.
    InversionFree,
    /// As [`InversionFree`](Self::InversionFree), but the second vector is multiplied as well.
    /// The two factors are equal, so V(n)/U(n) is exact.
    InversionFreeBalanced,
}

/// The paper's names.
impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Stange => "ENA",
            Self::Improved => "IENA",
            Self::InversionFree => "IENA without inversion",
            Self::InversionFreeBalanced => "IENA without inversion (balanced)",
        })
    }
}

/// The terms around some k. Those of the first vector are `S`, and those of the second `T`.
#[derive(Clone, Copy, Debug)]
pub struct Block<S, T = S> {
    pub(super) algorithm: Algorithm,
    /// The last place is unused in a block of seven.
    pub(super) first: [S; 8],
    pub(super) second: [T; 3],
}

impl<S, T> Block<S, T> {
    /// U(k−3) … U(k+3), and U(k+4) in Stange's block.
    pub fn first(&self) -> &[S] {
        match self.algorithm {
            Algorithm::Stange => &self.first,
            _ => &self.first[..7],
        }
    }

    /// V(k−1), V(k) and V(k+1).
    pub fn second(&self) -> &[T; 3] {
        &self.second
    }

    /// U(k) and V(k).
    pub fn centre(&self) -> (&S, &T) {
        (&self.first[3], &self.second[1])
    }

    /// The block with each term in another representation.
    pub fn map<X, Y>(self, first: impl Fn(S) -> X, second: impl Fn(T) -> Y) -> Block<X, Y> {
        Block {
            algorithm: self.algorithm,
            first: self.first.map(first),
            second: self.second.map(second),
        }
    }
}

impl<S: Ring, T> Block<S, T> {
    /// \[k]A in Jacobian coordinates, where A = (x, y). Z = 0 means the identity.
    pub fn multiple(&self, x: &S, y: &S) -> [S; 3] {
        rank1::Block { terms: self.first }.multiple(x, y)
    }
}
