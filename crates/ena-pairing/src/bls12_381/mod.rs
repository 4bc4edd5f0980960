//! BLS12-381, of about 126 bits of security: a drop-in for the `bls12_381` crate.
//!
//! Points have the ZCash encoding. [`pairing()`] is the cube of the textbook optimal ate pairing, as
//! in blst, mcl and arkworks.

#[cfg(feature = "hash-to-curve")]
mod hash;
#[cfg(feature = "experimental")]
pub mod hash_to_curve;
mod params;

pub use params::*;

crate::pairing_engine!(Bls12);
