//! BLS12-381.

mod params;

pub use params::*;
