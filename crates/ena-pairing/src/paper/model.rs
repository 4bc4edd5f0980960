//! A curve and its twist, and the isomorphism between them (the paper's equation 1).

use ena_curves::{Affine, G1, G2, PairingCurve, Twist};
use ena_field::{Coefficients, Invert, Linear, Ring};
use ena_tower::sextic::Element;
use ena_tower::{NonResidue, Sextic};

/// The curve that a net runs on (the paper's Section 4).
///
/// A net's first vector lies in the field of the point that it multiplies. The ate pairings
/// multiply the point of G2, which is small on the twist; Tate's multiplies that of G1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Model {
    /// The curve itself, where G2 has its coordinates in F(q^k).
    Original,
    /// Its sextic twist, where G1 has.
    Twist,
}

impl Model {
    /// The coefficient b.
    pub(super) fn b<P: PairingCurve>(self) -> P::Fe {
        match self {
            Self::Original => P::Fe::from_leaf(&P::B_BASE),
            Self::Twist => P::B_TWIST,
        }
    }

    /// The coordinates of a point of G1 here.
    pub(super) fn g1<P: PairingCurve>(self, p: &Affine<G1<P>>) -> [Element<P>; 2] {
        self.coordinates::<P>([p.x(), p.y()].map(P::Fe::from_leaf), Self::Original)
    }

    /// The coordinates of a point of G2 here.
    pub(super) fn g2<P: PairingCurve>(self, q: &Affine<G2<P>>) -> [Element<P>; 2] {
        self.coordinates::<P>([*q.x(), *q.y()], Self::Twist)
    }

    /// One way the isomorphism gives (x·w², y·w³), and the other (x·w⁴/ξ, y·w³/ξ), as w⁶ = ξ.
    fn coordinates<P: PairingCurve>(self, [x, y]: [P::Fe; 2], home: Self) -> [Element<P>; 2] {
        let monomials = if self == home {
            [(x, 0), (y, 0)]
        } else if (self == Self::Twist) == (P::TWIST == Twist::M) {
            [(x, 2), (y, 3)]
        } else {
            let over_xi = P::Xi::mul(&P::Fe::one()).inverse_or_zero();
            [(x.times(&over_xi), 4), (y.times(&over_xi), 3)]
        };
        monomials.map(|(coefficient, power)| {
            let mut powers = [P::Fe::zero(); 6];
            powers[power] = coefficient;
            Sextic::from_powers(powers)
        })
    }
}
