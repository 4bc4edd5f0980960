#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;

mod convert;
mod curves;
mod group;
mod operators;
mod pairing;
mod point;
mod prepared;
mod serialize;

#[cfg(feature = "bls12-381")]
pub use curves::bls12_381::{self, Bls12_381};
#[cfg(feature = "bn254")]
pub use curves::bn254::{self, Bn254};
pub use pairing::Engine;
pub use point::{Affine, Point, Projective};
pub use prepared::G2Prepared;
