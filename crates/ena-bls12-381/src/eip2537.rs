//! The seven operations of Ethereum's precompiles on BLS12-381 (EIP-2537), for public inputs.
//!
//! A point is x and then y, each with its lowest coefficient first; zeros are the identity. The
//! EIP's 16 bytes of padding before each coefficient, its lengths and its gas are the caller's.
//! Of several bad points, the first gives the error.
//!
//! ```
//! use ena_bls12_381::eip2537;
//!
//! let point = eip2537::map_to_g1(&[7; 48])?;
//! let mut two = [0; 32];
//! two[31] = 2;
//! assert_eq!(eip2537::g1_msm(&[(point, two)])?, eip2537::g1_add(&point, &point)?);
//! # Ok::<(), eip2537::Error>(())
//! ```

use alloc::vec::Vec;
use core::array::from_fn;
use core::fmt;

use ena_engine::curves::hash::Suite;
use ena_engine::curves::{Affine, DecodeError, Encoding, G1, G2, Projective};
use ena_engine::field::{Coefficients, Prime};

use crate::{Bls12, Fq, Scalar};

/// A big-endian integer below the field's modulus. No bit is a flag.
pub type Coefficient = [u8; 48];
/// A point of the curve.
pub type G1Point = [Coefficient; 2];
/// A point of the twist.
pub type G2Point = [Coefficient; 4];

/// Why a call fails: a coefficient is out of range, or a point is off the curve or the subgroup.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// In an input for G1.
    G1(DecodeError),
    /// In an input for G2.
    G2(DecodeError),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::G1(cause) => write!(f, "in G1, {cause}"),
            Self::G2(cause) => write!(f, "in G2, {cause}"),
        }
    }
}

impl core::error::Error for Error {}

/// G1ADD, which takes points outside the subgroup too.
pub fn g1_add(a: &G1Point, b: &G1Point) -> Result<G1Point, Error> {
    add::<G1<Bls12>, _>(a, b).map_err(Error::G1)
}

/// G2ADD, which takes points outside the subgroup too.
pub fn g2_add(a: &G2Point, b: &G2Point) -> Result<G2Point, Error> {
    add::<G2<Bls12>, _>(a, b).map_err(Error::G2)
}

/// G1MSM. A scalar is any big-endian integer.
pub fn g1_msm(terms: &[(G1Point, [u8; 32])]) -> Result<G1Point, Error> {
    msm_vartime::<G1<Bls12>, _>(terms).map_err(Error::G1)
}

/// G2MSM. A scalar is any big-endian integer.
pub fn g2_msm(terms: &[(G2Point, [u8; 32])]) -> Result<G2Point, Error> {
    msm_vartime::<G2<Bls12>, _>(terms).map_err(Error::G2)
}

/// PAIRING_CHECK: whether the product of the pairings is the identity.
pub fn pairing_check(pairs: &[(G1Point, G2Point)]) -> Result<bool, Error> {
    let p = in_subgroup(pairs.iter().map(|pair| &pair.0));
    let q = in_subgroup(pairs.iter().map(|pair| &pair.1));
    let mut finite = Vec::with_capacity(pairs.len());
    for (p, q) in p.into_iter().zip(q) {
        let (p, q) = (p.map_err(Error::G1)?, q.map_err(Error::G2)?);
        if !bool::from(p.is_identity() | q.is_identity()) {
            finite.push((p, q));
        }
    }
    Ok(finite.is_empty() || crate::pairing_check(finite))
}

/// MAP_FP_TO_G1.
pub fn map_to_g1(element: &Coefficient) -> Result<G1Point, Error> {
    map::<G1<Bls12>, _>(&[*element]).map_err(Error::G1)
}

/// MAP_FP2_TO_G2.
pub fn map_to_g2(element: &[Coefficient; 2]) -> Result<G2Point, Error> {
    map::<G2<Bls12>, _>(element).map_err(Error::G2)
}

/// The first byte's bits that the ZCash format leaves to x, and its flag for the identity.
const NO_FLAGS: u8 = 0x1f;
const IDENTITY: u8 = 0x40;

/// The ZCash format has each coordinate's highest coefficient first.
fn reordered<const N: usize>(point: &[Coefficient]) -> [Coefficient; N] {
    from_fn(|i| point[i ^ (N / 2 - 1)])
}

fn to_zcash<const N: usize>(point: &[Coefficient; N]) -> [Coefficient; N] {
    let mut bytes = reordered(point);
    // A coefficient that reaches into the flags is out of range, and stays so without them.
    bytes[0][0] = match *point == [[0; 48]; N] {
        true => IDENTITY,
        false => bytes[0][0].min(NO_FLAGS),
    };
    bytes
}

fn written<C: Encoding, const N: usize>(point: Projective<C>) -> [Coefficient; N] {
    let mut bytes = Affine::from(point).to_uncompressed();
    bytes.as_mut()[0] &= NO_FLAGS;
    reordered(bytes.as_ref().as_chunks().0)
}

fn in_subgroup<'a, C: Encoding, const N: usize>(
    points: impl Iterator<Item = &'a [Coefficient; N]>,
) -> Vec<Result<Affine<C>, DecodeError>> {
    let points = Vec::from_iter(points.map(to_zcash));
    Affine::decode_batch(&Vec::from_iter(points.iter().map(|p| p.as_flattened())))
}

fn add<C: Encoding, const N: usize>(
    a: &[Coefficient; N],
    b: &[Coefficient; N],
) -> Result<[Coefficient; N], DecodeError> {
    // Only multiples rely on the subgroup.
    let on_curve = |p| Affine::<C>::decode_in_subgroup_unchecked(to_zcash(p).as_flattened());
    Ok(written(Projective::from(on_curve(a)?) + on_curve(b)?))
}

fn msm_vartime<C: Encoding<Scalar = Scalar>, const N: usize>(
    terms: &[([Coefficient; N], [u8; 32])],
) -> Result<[Coefficient; N], DecodeError> {
    let decoded = in_subgroup::<C, N>(terms.iter().map(|term| &term.0));
    let (mut points, mut scalars) = (Vec::new(), Vec::new());
    for (point, (_, scalar)) in decoded.into_iter().zip(terms) {
        let point = point?;
        if *scalar != [0; 32] && !bool::from(point.is_identity()) {
            points.push(point);
            scalars.push(Scalar::reduce_be(scalar));
        }
    }
    let sum = Projective::msm_vartime(&points, &scalars).expect("each point has its scalar");
    Ok(written(sum))
}

fn map<C: Encoding + Suite<Base: Coefficients<Leaf = Fq>>, const N: usize>(
    element: &[Coefficient],
) -> Result<[Coefficient; N], DecodeError> {
    let mut leaves = [Fq::ZERO; 2];
    for (leaf, bytes) in leaves.iter_mut().zip(element) {
        *leaf = Fq::try_from_be(bytes).or(Err(DecodeError::CoordinateOutOfRange))?;
    }
    let point = Projective::<C>::map_to_curve(&C::Base::from_leaves(|i| leaves[i]));
    Ok(written(point.clear_cofactor()))
}
