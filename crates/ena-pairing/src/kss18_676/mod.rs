//! KSS18-676.

mod params;

pub use params::*;

crate::pairing_engine!(Kss18);
