//! Hashing to curves by RFC 9380, in time that depends only on the lengths of the inputs.
//!
//! The functions belong to [`Projective`]. A curve that is a [`Suite`] has its own hash:
//!
//! | curve | suite, less its `RO_` or `NU_` |
//! |---|---|
//! | P-384 | `P384_XMD:SHA-384_SSWU_` |
//! | P-521 | `P521_XMD:SHA-512_SSWU_` |
//! | G1 of BLS12-381, in `ena-bls12-381` | `BLS12381G1_XMD:SHA-256_SSWU_` |
//! | G2 of BLS12-381, in `ena-bls12-381` | `BLS12381G2_XMD:SHA-256_SSWU_` |
//!
//! ```
//! use ena_curves::p384::{Fq, ProjectivePoint};
//!
//! let dst = b"MY-APP-V01-CS01-with-P384_XMD:SHA-384_SSWU_RO_";
//! let point = ProjectivePoint::hash_to_curve(b"message", dst)?;
//!
//! // The same, step by step.
//! let [u0, u1]: [Fq; 2] = ProjectivePoint::hash_to_field(b"message", dst)?;
//! let sum = ProjectivePoint::map_to_curve(&u0) + ProjectivePoint::map_to_curve(&u1);
//! assert_eq!(sum.clear_cofactor(), point);
//! # Ok::<(), ena_curves::hash::HashError>(())
//! ```
//!
//! Every other pairing curve is only [`Mapped`], by the Shallue–van de Woestijne map, and its caller
//! names the hash in [`hash_to_curve_with`](Projective::hash_to_curve_with). The RFC's security
//! level k is 192 bits on KSS18 curves, and 128 on BLS12 and BN curves.

#[cfg(feature = "alloc")]
pub(crate) mod batch;
mod expand;
mod isogeny;
mod nist;
mod sqrt_ratio;
mod sswu;
mod suite;
mod svdw;

use ena_field::internal::inverse_roots;
use ena_field::{LazyField, Prime};
use expand::Stream;
pub use expand::{HashError, XmdHash};
use ff::{Field, PrimeField};
pub use sha2::{Sha256, Sha384, Sha512};
pub use suite::{Mapped, Suite};
use zeroize::Zeroizing;
#[doc(hidden)]
pub use {
    isogeny::{Isogeny, KernelPoint},
    sswu::Sswu,
    suite::{Map, PairingMaps, PairingSuites},
    svdw::Svdw,
};

use crate::Projective;
use crate::compiled::Compiled;
use crate::curve::Leaf;
use crate::mul::Multiplier;
use crate::subgroup::clearing;

/// The bytes drawn for a coefficient of the largest field at the highest level.
const MAX_DRAW: usize = (704 + 256) / 8;

/// Hashing by a suite of [RFC 9380](crate::hash). `dst` is the domain separation tag, and must not
/// be empty.
impl<C: Suite> Projective<C> {
    /// A point of the subgroup that is distributed as a random one: the `RO_` suite.
    pub fn hash_to_curve(message: &[u8], dst: &[u8]) -> Result<Self, HashError> {
        Self::hash_to_curve_with::<C::Hash>(message, dst)
    }

    /// A point of the subgroup, cheaper but not uniformly distributed: the `NU_` suite.
    pub fn encode_to_curve(message: &[u8], dst: &[u8]) -> Result<Self, HashError> {
        Self::encode_to_curve_with::<C::Hash>(message, dst)
    }

    /// `N` uniform elements of a field, such as this curve's base field or its scalars, by the
    /// suite's hash and security level.
    pub fn hash_to_field<F: LazyField, const N: usize>(
        message: &[u8],
        dst: &[u8],
    ) -> Result<[F; N], HashError> {
        Self::hash_to_field_with::<C::Hash, F, N>(message, dst)
    }

    /// Fills `output` by `expand_message_xmd` with the suite's hash.
    pub fn expand_message(message: &[u8], dst: &[u8], output: &mut [u8]) -> Result<(), HashError> {
        Stream::<C::Hash>::new(&[message], &[dst], output.len())?.fill(output);
        Ok(())
    }
}

/// Hashing by [RFC 9380](crate::hash) with a hash `H` of the caller's choice, which must have twice
/// the bits of the curve's security level.
impl<C: Mapped> Projective<C> {
    /// A point of the subgroup that is distributed as a random one, as in an `RO_` suite.
    pub fn hash_to_curve_with<H: XmdHash>(message: &[u8], dst: &[u8]) -> Result<Self, HashError> {
        Self::hash_parts_to_curve::<H>(&[message], dst)
    }

    /// [`hash_to_curve_with`](Self::hash_to_curve_with) of a message in parts, which are not copied.
    pub fn hash_parts_to_curve<H: XmdHash>(parts: &[&[u8]], dst: &[u8]) -> Result<Self, HashError> {
        Ok(Self::from_two_elements(&Self::hash_parts_to_field::<
            H,
            _,
            2,
        >(parts, dst)?))
    }

    fn from_two_elements(u: &[C::Base; 2]) -> Self {
        C::compiled().sum_of_images(u).mul_by_h_eff()
    }

    /// A point of the subgroup, cheaper but not uniformly distributed, as in an `NU_` suite.
    pub fn encode_to_curve_with<H: XmdHash>(message: &[u8], dst: &[u8]) -> Result<Self, HashError> {
        let [u] = Self::hash_to_field_with::<H, _, 1>(message, dst)?;
        Ok(Self::map_to_curve(&u).mul_by_h_eff())
    }

    /// `N` uniform elements of a field, at this curve's security level.
    pub fn hash_to_field_with<H: XmdHash, F: LazyField, const N: usize>(
        message: &[u8],
        dst: &[u8],
    ) -> Result<[F; N], HashError> {
        Self::hash_parts_to_field::<H, F, N>(&[message], dst)
    }

    fn hash_parts_to_field<H: XmdHash, F: LazyField, const N: usize>(
        message: &[&[u8]],
        dst: &[u8],
    ) -> Result<[F; N], HashError> {
        if H::BITS < 2 * C::SECURITY_BITS {
            return Err(HashError::HashTooShort);
        }
        let length = (F::Leaf::NUM_BITS as usize + C::SECURITY_BITS).div_ceil(8);
        let dst = [dst];
        let mut stream = Stream::<H>::new(message, &dst, N * F::DEGREE * length)?;
        let mut buffer = Zeroizing::new([0; MAX_DRAW]);
        let mut coefficient = |_| {
            stream.fill(&mut buffer[..length]);
            F::Leaf::reduce_be(&buffer[..length])
        };
        Ok(core::array::from_fn(|_| F::from_leaves(&mut coefficient)))
    }

    /// The simplified SWU map and the isogeny of a [`Suite`], or else the Shallue–van de Woestijne
    /// map. The point is on the curve; [`mul_by_h_eff`](Self::mul_by_h_eff) takes it into the subgroup.
    pub fn map_to_curve(u: &C::Base) -> Self {
        C::compiled().map_to_curve(u)
    }

    /// The last step of hashing. It is [`clear_cofactor`](Self::clear_cofactor), except on G2 of a
    /// BN curve of seed t: there it is t + 3tψ + tψ² + ψ³, as in gnark-crypto and halo2curves
    /// (Fuentes-Castañeda, Knapp and Rodríguez-Henríquez, "Faster hashing to G2").
    #[must_use]
    pub fn mul_by_h_eff(&self) -> Self {
        self.cleared_by(&h_eff::<C>())
    }
}

fn images<C: Mapped, const N: usize>(
    u: &[C::Base; N],
    inverse_roots: impl Fn(&[Leaf<C>; N]) -> [Leaf<C>; N],
) -> [Projective<C>; N] {
    let root = |x: &C::Base| x.sqrt().unwrap_or(C::Base::ZERO);
    let checked = false;
    let images = C::MAP.apply(u, root, inverse_roots);
    images.map(|xyz| Projective { xyz, checked })
}

pub(crate) fn map_to_curve<C: Mapped>(u: &C::Base) -> Projective<C> {
    images(&[*u], inverse_roots::<Leaf<C>, _, _>)[0]
}

/// The two maps take their roots together.
pub(crate) fn sum_of_images<C: Mapped>(u: &[C::Base; 2]) -> Projective<C> {
    let [q0, q1] = images(u, |x| {
        C::inverse_roots_packed(x).unwrap_or_else(|| inverse_roots::<Leaf<C>, _, _>(x))
    });
    q0 + q1
}

fn h_eff<C: Mapped>() -> Multiplier<'static> {
    clearing::<C>(C::H_EFF.or(C::SHORTCUTS.clearing))
}
