#![doc = include_str!("../README.md")]
//!
//! The types of [`min_pk`] and [`min_sig`] are aliases. Their methods are documented on
//! [`SecretKey`], [`PublicKey`] and [`Signature`], which also serve code that is generic over a
//! [`Variant`].
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "alloc")]
mod batch;
mod compiled;
mod derive;
mod error;
mod points;
mod scheme;
mod secret;
mod variant;
mod verify;

#[cfg(feature = "alloc")]
pub use batch::{Item, find_invalid, verify_batch};
pub use ena_bls12_381 as bls12_381;
pub use ena_engine::{Backend, curves::DecodeError};
pub use error::Error;
pub use points::{PublicKey, Signature};
pub use rand_core;
pub use scheme::Scheme;
pub use secret::SecretKey;
pub use variant::{MinPk, MinSig, Variant, min_pk, min_sig};
