//! KSS18-676, of embedding degree 18 and about 196 bits of security.
//!
//! No standard fixes its generators or its encoding, which follows ZCash's rule. [`pairing()`] is the
//! textbook optimal ate pairing to the power 3t²/49 for the seed t.

mod params;

pub use params::*;

crate::pairing_engine!(Kss18);
