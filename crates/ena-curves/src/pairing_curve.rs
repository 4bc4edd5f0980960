//! Pairing-friendly curves, and their groups G1 and G2.

use core::marker::PhantomData;

use ena_field::Prime;
use ena_field::internal::ByteArray;
use ena_tower::Tower;
use pairing::PairingCurveAffine;

use crate::compiled::{Algorithms, Compiled, CompiledBatches};
use crate::{Affine, Encoding, Format, Shortcuts};

/// A family of pairing-friendly curves, whose sizes are polynomials in a seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Barreto–Lynn–Scott, of embedding degree 12.
    Bls12,
    /// Barreto–Naehrig, of embedding degree 12.
    Bn,
    /// Kachisa–Schaefer–Scott, of embedding degree 18.
    Kss18,
}

/// Which sextic twist holds G2, where w⁶ = ξ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Twist {
    /// y² = x³ + bξ, whose point (x, y) stands for (x/w², y/w³).
    M,
    /// y² = x³ + b/ξ, whose point (x, y) stands for (xw², yw³).
    D,
}

/// A signed constant of any size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer {
    /// Whether it is below zero.
    pub negative: bool,
    /// Its absolute value, least significant word first.
    pub magnitude: &'static [u64],
}

/// The curve y² = x³ + b over the base of a [`Tower`], with its sextic twist.
///
/// `cargo xtask gen-params` writes the implementations, which have further, hidden items.
pub trait PairingCurve: Tower {
    /// The integers modulo r, the order of G1 and G2.
    type Scalar: Prime;
    /// The bytes of a compressed point of G1.
    type G1Compressed: ByteArray;
    /// The bytes of an uncompressed point of G1.
    type G1Uncompressed: ByteArray;
    /// The bytes of a compressed point of G2.
    type G2Compressed: ByteArray;
    /// The bytes of an uncompressed point of G2.
    type G2Uncompressed: ByteArray;

    /// The curve's family.
    const FAMILY: Family;
    /// The seed t.
    const SEED: Integer;
    /// The multiple of Q that the optimal ate pairing's loop computes: t, or 6t + 2 on BN curves.
    const LOOP_COUNT: Integer;
    /// The twist's type.
    const TWIST: Twist;
    /// The coefficient b.
    const B: i64;

    /// The flags of those encodings.
    const FORMAT: Format;
    /// b in the base field.
    const B_BASE: Self::Fq;
    /// bξ or b/ξ.
    const B_TWIST: Self::Fe;
    /// The coordinates of the generator of G1.
    const G1_GENERATOR: (Self::Fq, Self::Fq);
    /// The coordinates of the generator of G2.
    const G2_GENERATOR: (Self::Fe, Self::Fe);
    /// The number of points of the curve over r, least significant word first.
    const G1_COFACTOR: &'static [u64];
    /// The number of points of the twist over r, likewise.
    const G2_COFACTOR: &'static [u64];
    /// φ(x, y) = (CUBE_ROOT·x, y).
    const CUBE_ROOT: Self::Fq;
    /// ψ(x, y) = (PSI.0·x^q, PSI.1·y^q).
    const PSI: (Self::Fe, Self::Fe);
    /// In terms of φ.
    #[doc(hidden)]
    const G1_SHORTCUTS: Shortcuts<Self::Scalar>;
    /// In terms of ψ, whose eigenvalue is q.
    #[doc(hidden)]
    const G2_SHORTCUTS: Shortcuts<Self::Scalar>;

    // `compile_groups!` overrides these four.
    #[doc(hidden)]
    fn compiled_g1() -> &'static (impl Compiled<G1<Self>> + ?Sized) {
        &Algorithms
    }

    #[doc(hidden)]
    fn compiled_g2() -> &'static (impl Compiled<G2<Self>> + ?Sized) {
        &Algorithms
    }

    #[doc(hidden)]
    fn compiled_g1_batches() -> &'static (impl CompiledBatches<G1<Self>> + ?Sized) {
        &Algorithms
    }

    #[doc(hidden)]
    fn compiled_g2_batches() -> &'static (impl CompiledBatches<G2<Self>> + ?Sized) {
        &Algorithms
    }
}

/// A curve with its pairing. Its affine points implement [`PairingCurveAffine`].
pub trait Pairing: PairingCurve {
    /// The group of the pairing's values.
    type Gt: group::Group;

    /// e(p, q).
    fn pair(p: &Affine<G1<Self>>, q: &Affine<G2<Self>>) -> Self::Gt;
}

/// The group of order r on a pairing curve itself.
#[derive(Clone, Copy, Debug)]
pub struct G1<P>(PhantomData<P>);

/// The group of order r on a pairing curve's twist.
#[derive(Clone, Copy, Debug)]
pub struct G2<P>(PhantomData<P>);

impl<P: PairingCurve> Encoding for G1<P> {
    type Compressed = P::G1Compressed;
    type Uncompressed = P::G1Uncompressed;

    const FORMAT: Format = P::FORMAT;
}

impl<P: PairingCurve> Encoding for G2<P> {
    type Compressed = P::G2Compressed;
    type Uncompressed = P::G2Uncompressed;

    const FORMAT: Format = P::FORMAT;
}

impl<P: Pairing> PairingCurveAffine for Affine<G1<P>> {
    type Pair = Affine<G2<P>>;
    type PairingResult = P::Gt;

    fn pairing_with(&self, other: &Self::Pair) -> P::Gt {
        P::pair(self, other)
    }
}

impl<P: Pairing> PairingCurveAffine for Affine<G2<P>> {
    type Pair = Affine<G1<P>>;
    type PairingResult = P::Gt;

    fn pairing_with(&self, other: &Self::Pair) -> P::Gt {
        P::pair(other, self)
    }
}
