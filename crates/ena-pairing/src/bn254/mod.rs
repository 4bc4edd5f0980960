//! BN254.

mod params;

pub use params::*;

crate::pairing_engine!(Bn254);
