//! BLS12-381.

#[cfg(feature = "hash-to-curve")]
mod hash;
mod params;

pub use params::*;

crate::pairing_engine!(Bls12);
