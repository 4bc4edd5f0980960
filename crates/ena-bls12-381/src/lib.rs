#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "eip2537", all(feature = "alloc", feature = "experimental")))]
extern crate alloc;

#[cfg(feature = "eip2537")]
pub mod eip2537;
#[cfg(feature = "hash-to-curve")]
mod hash;
#[cfg(feature = "experimental")]
pub mod hash_to_curve;
mod params;

pub use params::*;

ena_engine::pairing_engine!(Bls12);
