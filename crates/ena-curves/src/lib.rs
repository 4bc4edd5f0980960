//! One constant-time short-Weierstrass group for pairing curves, P-384 and P-521.
//!
//! [`Affine`] and [`Projective`] are the points of any [`Curve`]: of [`p384`] and [`p521`], of the
//! groups [`G1`] and [`G2`] of a [`PairingCurve`], or of a curve that you define. They implement
//! the traits of the [`group`] crate.
//!
//! ```
//! use ena_curves::p384::{AffinePoint, ProjectivePoint, Scalar};
//!
//! let point = AffinePoint::from(ProjectivePoint::mul_by_generator(&Scalar::from(5)));
//! let bytes: [u8; 49] = point.to_compressed();
//! let decoded = AffinePoint::decode(&bytes)?;
//! assert_eq!(decoded * Scalar::from(3), AffinePoint::generator() * Scalar::from(15));
//! # Ok::<(), ena_curves::DecodeError>(())
//! ```
//!
//! # Lanes
//!
//! On a back end with [lanes](ena_field::lanes), G1 and G2 run their batches and
//! [`msm_vartime`](Projective::msm_vartime) batched, with one input in each lane. Single multiples,
//! subgroup tests and cofactor clearing run packed, with one input over the lanes. Everything
//! else runs serial. The formulas are the same, and so are the results.
//!
//! # Points outside the subgroup
//!
//! Checked constructors and decoders admit only the subgroup of prime order. The `_unchecked` ones
//! admit any point of the curve, and every operation is right for those too.
//!
//! Multiplication by endomorphisms holds in the subgroup alone, so a point remembers whether it
//! descends only from the generator, checked constructors, those that name the subgroup, and
//! [`clear_cofactor`](Projective::clear_cofactor). If it does not, `*` takes a plain window, up to
//! three times slower. This record depends on which functions were called, never on a value.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;

mod affine;
#[cfg(feature = "alloc")]
mod batch;
#[allow(missing_docs, reason = "each method is a public one's body")]
mod compiled;
mod curve;
mod encoding;
mod error;
mod forms;
mod group_traits;
#[cfg(feature = "hash-to-curve")]
pub mod hash;
mod jacobian;
mod law;
#[cfg(feature = "alloc")]
mod msm;
mod mul;
mod operators;
pub mod p384;
pub mod p521;
mod pairing_curve;
mod pairing_groups;
mod projective;
mod subgroup;
mod threads;
mod way;

pub use affine::Affine;
pub use curve::{CoefficientA, Curve};
pub use encoding::{Encoded, Encoding, Format};
pub use error::{DecodeError, LengthMismatch};
pub use group;
pub use pairing_curve::{Family, G1, G2, Integer, PairingCurve, Twist};
pub use projective::Projective;
#[doc(hidden)]
pub use {
    curve::Shortcuts,
    mul::{Lattice, Split},
    pairing_curve::Pairing,
    subgroup::Polynomial,
};

/// What the macros and the other ena crates need. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::compiled::{Algorithms, Compiled, CompiledBatches};

    /// Which form runs each job.
    pub mod forms {
        pub use crate::forms::*;
    }

    /// Shares of work.
    pub mod threads {
        pub use crate::threads::*;
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
