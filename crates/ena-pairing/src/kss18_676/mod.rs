//! KSS18-676.

mod params;

pub use params::*;
