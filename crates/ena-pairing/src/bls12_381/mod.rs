//! BLS12-381.

#[cfg(feature = "hash-to-curve")]
mod hash;
#[cfg(feature = "experimental")]
pub mod hash_to_curve;
mod params;

pub use params::*;

crate::pairing_engine!(Bls12);
