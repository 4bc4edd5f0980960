//! Hashing to curves by RFC 9380, in time that depends only on the lengths of the inputs.
//!
//! The functions belong to [`Projective`], for each curve that is a [`Suite`]:
//!
//! | curve | suite, less its `RO_` or `NU_` |
//! |---|---|
//! | P-384 | `P384_XMD:SHA-384_SSWU_` |
//! | P-521 | `P521_XMD:SHA-512_SSWU_` |
//! | G1 of BLS12-381, in `ena-pairing` | `BLS12381G1_XMD:SHA-256_SSWU_` |
//! | G2 of BLS12-381, in `ena-pairing` | `BLS12381G2_XMD:SHA-256_SSWU_` |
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

mod expand;
mod isogeny;
mod nist;
mod sqrt_ratio;
mod sswu;

use ena_field::{LazyField, Prime};
pub use expand::HashError;
use expand::{Stream, Xmd};
use ff::PrimeField;
use zeroize::Zeroizing;
#[doc(hidden)]
pub use {
    hash2curve::ExpandMsgXmd,
    isogeny::{Isogeny, KernelPoint},
    sha2,
    sswu::Sswu,
};

use crate::{Curve, G1, G2, PairingCurve, Projective};

/// A curve with a suite in RFC 9380. `cargo xtask gen-params` writes the implementations.
pub trait Suite: Curve {
    #[doc(hidden)]
    type Expander: Xmd;
    /// The security level k.
    #[doc(hidden)]
    const SECURITY_BITS: usize;
    #[doc(hidden)]
    const MAP: Sswu<Self::Base>;
}

/// The suites of G1 and G2, for the crate that owns the curve's marker to implement.
#[doc(hidden)]
pub trait PairingSuites: PairingCurve {
    type Expander: Xmd;
    const SECURITY_BITS: usize;
    const G1_MAP: Sswu<Self::Fq>;
    const G2_MAP: Sswu<Self::Fe>;
}

impl<P: PairingSuites> Suite for G1<P> {
    type Expander = P::Expander;
    const SECURITY_BITS: usize = P::SECURITY_BITS;
    const MAP: Sswu<P::Fq> = P::G1_MAP;
}

impl<P: PairingSuites> Suite for G2<P> {
    type Expander = P::Expander;
    const SECURITY_BITS: usize = P::SECURITY_BITS;
    const MAP: Sswu<P::Fe> = P::G2_MAP;
}

/// The bytes drawn for a coefficient of the largest field at the highest level.
const MAX_DRAW: usize = (704 + 256) / 8;

/// Hashing by [RFC 9380](crate::hash). `dst` is the domain separation tag, and must not be empty.
impl<C: Suite> Projective<C> {
    /// A point of the subgroup that is distributed as a random one: the `RO_` suite.
    pub fn hash_to_curve(message: &[u8], dst: &[u8]) -> Result<Self, HashError> {
        let [u0, u1] = Self::hash_to_field(message, dst)?;
        Ok((Self::map_to_curve(&u0) + Self::map_to_curve(&u1)).clear_cofactor())
    }

    /// A point of the subgroup, cheaper but not uniformly distributed: the `NU_` suite.
    pub fn encode_to_curve(message: &[u8], dst: &[u8]) -> Result<Self, HashError> {
        let [u] = Self::hash_to_field(message, dst)?;
        Ok(Self::map_to_curve(&u).clear_cofactor())
    }

    /// The simplified SWU map, and the suite's isogeny if it has one. The point is on the curve;
    /// [`clear_cofactor`](Self::clear_cofactor) takes it into the subgroup.
    pub fn map_to_curve(u: &C::Base) -> Self {
        let [x, y, z] = C::MAP.apply(u);
        Self::from_xyz_unchecked(x, y, z)
    }

    /// `N` uniform elements of a field, such as this curve's base field or its scalars, by the
    /// suite's hash and security level.
    pub fn hash_to_field<F: LazyField, const N: usize>(
        message: &[u8],
        dst: &[u8],
    ) -> Result<[F; N], HashError> {
        let length = (F::Leaf::NUM_BITS as usize + C::SECURITY_BITS).div_ceil(8);
        let dst = [dst];
        let mut stream = Stream::<C::Expander>::new(message, &dst, N * F::DEGREE * length)?;
        let mut buffer = Zeroizing::new([0; MAX_DRAW]);
        let mut coefficient = |_| {
            stream.fill(&mut buffer[..length]);
            F::Leaf::reduce_be(&buffer[..length])
        };
        Ok(core::array::from_fn(|_| F::from_leaves(&mut coefficient)))
    }

    /// Fills `output` by `expand_message_xmd` with the suite's hash.
    pub fn expand_message(message: &[u8], dst: &[u8], output: &mut [u8]) -> Result<(), HashError> {
        Stream::<C::Expander>::new(message, &[dst], output.len())?.fill(output);
        Ok(())
    }
}
