//! What a curve needs for hashing: a map, and for a whole suite also a hash.

use ena_field::LazyField;
use ena_tower::Tower;

use super::{Sswu, XmdHash};
use crate::way::Elements;
use crate::{Curve, G1, G2, PairingCurve, Polynomial};

/// A map from a field to a curve over it.
pub trait Map<F: LazyField> {
    /// The image of each `u`, in homogeneous coordinates. `root` gives a square root if there is
    /// one, and `inverse_roots` the powers (q − 3)/4.
    fn apply<E: Elements<F>, const N: usize>(
        &self,
        u: &[E; N],
        root: impl Fn(&E) -> E,
        inverse_roots: impl Fn(&[E::Leaf; N]) -> [E::Leaf; N],
    ) -> [[E; 3]; N];
}

/// A curve with a map of RFC 9380. `cargo xtask gen-params` writes the implementations.
pub trait Mapped: Curve {
    #[doc(hidden)]
    type Map: Map<Self::Base>;
    #[doc(hidden)]
    const MAP: Self::Map;
    /// The security level k.
    const SECURITY_BITS: usize;
    /// h_eff, where it is not what `clear_cofactor` multiplies by.
    #[doc(hidden)]
    const H_EFF: Option<Polynomial> = None;
}

/// A curve with a suite in RFC 9380, which also fixes the hash.
pub trait Suite: Mapped<Map = Sswu<<Self as Curve>::Base>> {
    #[doc(hidden)]
    type Hash: XmdHash;
}

/// The maps of G1 and G2, for the crate that owns the curve's marker to implement.
#[allow(missing_docs, reason = "the items are those of `Mapped`")]
pub trait PairingMaps: PairingCurve {
    type G1Map: Map<Self::Fq>;
    type G2Map: Map<Self::Fe>;
    const G1_MAP: Self::G1Map;
    const G2_MAP: Self::G2Map;
    const SECURITY_BITS: usize;
    const G2_H_EFF: Option<Polynomial> = None;
}

/// Their hash.
pub trait PairingSuites: PairingMaps {
    /// That of both suites.
    type Hash: XmdHash;
}

impl<P: PairingMaps> Mapped for G1<P> {
    type Map = P::G1Map;
    const MAP: P::G1Map = P::G1_MAP;
    const SECURITY_BITS: usize = P::SECURITY_BITS;
}

impl<P: PairingMaps> Mapped for G2<P> {
    type Map = P::G2Map;
    const MAP: P::G2Map = P::G2_MAP;
    const SECURITY_BITS: usize = P::SECURITY_BITS;
    const H_EFF: Option<Polynomial> = P::G2_H_EFF;
}

impl<P: PairingSuites<G1Map = Sswu<<P as Tower>::Fq>>> Suite for G1<P> {
    type Hash = P::Hash;
}

impl<P: PairingSuites<G2Map = Sswu<<P as Tower>::Fe>>> Suite for G2<P> {
    type Hash = P::Hash;
}
