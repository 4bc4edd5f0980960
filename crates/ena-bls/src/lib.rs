#![doc = include_str!("../README.md")]
//!
//! The types of [`min_pk`] and [`min_sig`] are aliases. Their methods are documented on
//! [`SecretKey`], [`PublicKey`] and [`Signature`], which also serve code that is generic over a
//! [`Variant`].
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;

mod aggregate;
#[cfg(feature = "alloc")]
mod batch;
mod compiled;
mod derive;
mod error;
#[cfg(feature = "alloc")]
mod messages;
mod points;
mod scheme;
mod secret;
#[cfg(feature = "alloc")]
mod threshold;
mod variant;
mod verify;

pub use aggregate::{AggregatePublicKey, AggregateSignature};
#[cfg(feature = "alloc")]
pub use batch::{Item, find_invalid, find_invalid_with_tag, verify_batch, verify_batch_with_tag};
pub use ena_bls12_381 as bls12_381;
pub use ena_engine::{Backend, curves::DecodeError};
pub use error::Error;
pub use points::{PublicKey, Signature};
pub use rand_core;
pub use scheme::Scheme;
pub use secret::SecretKey;
#[cfg(feature = "alloc")]
pub use threshold::Commitments;
pub use variant::{MinPk, MinSig, Variant, min_pk, min_sig};
