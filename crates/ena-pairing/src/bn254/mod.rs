//! BN254, also called alt_bn128, of about 103 bits of security: the curve of snarkjs and EIP-197.
//!
//! Uncompressed points have the bytes of EIP-196 and EIP-197. [`pairing()`] is the textbook optimal
//! ate pairing to the power 2t(6t² + 3t + 1) for the seed t, as in mcl, arkworks and snarkjs.

mod params;

pub use params::*;

crate::pairing_engine!(Bn254);
