//! BN254.

mod params;

pub use params::*;
