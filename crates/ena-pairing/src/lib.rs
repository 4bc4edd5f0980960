//! Pairings on BLS12-381, BN254 and KSS18-676 by elliptic nets.
//!
//! Each curve's module offers what the `bls12_381` crate does, under the same names. Each is also
//! a crate of its own, which builds sooner: `ena-bls12-381`, `ena-bn254` and `ena-kss18`.
//!
//! ```
//! use ena_pairing::bls12_381::{G1Affine, G2Affine, Scalar, miller, pairing};
//!
//! let (g, h) = (G1Affine::generator(), G2Affine::generator());
//! let (a, b) = (Scalar::from(6), Scalar::from(7));
//! let value = pairing(&(g * a).into(), &(h * b).into());
//! assert_eq!(value, pairing(&g, &h) * (a * b));
//! assert_eq!(value, miller::pairing(&(g * (a * b)).into(), &h));
//! ```
//!
//! A module's types are aliases, and their methods are documented where they are defined:
//!
//! | alias | type |
//! |---|---|
//! | `G1Affine`, `G2Affine` | [`curves::Affine`]: coordinates, encodings, checks |
//! | `G1Projective`, `G2Projective` | [`curves::Projective`]: arithmetic, MSM, hashing |
//! | `Gt`, `G2Prepared`, `MillerLoopResult` | those of [`engine`] |
//! | `Scalar`, `Fq` | [`field::Fp`] |
//! | `Fq2`, `Fq3` and above | [`tower::Quadratic`], [`tower::Cubic`] |
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

pub mod paper;

pub use ena_engine::{Backend, curves, ff, field, group, tower};
pub use ena_engine::{pairing_engine, with_hash_to_curve};
pub use pairing;
pub use {ena_bls12_381 as bls12_381, ena_bn254 as bn254, ena_kss18 as kss18_676};

/// The pairing of any curve, for code that is generic over it: the items of [`ena_engine`].
pub mod engine {
    #[cfg(feature = "alloc")]
    pub use ena_engine::{G2Prepared, multi_miller_loop, pairing_batch};
    pub use ena_engine::{Gt, GtError, MillerLoopResult, Pair, PairingEngine};
    pub use ena_engine::{
        miller_loop, net_loop, pairing, pairing_batch_into, pairing_check, pairing_product,
    };
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
