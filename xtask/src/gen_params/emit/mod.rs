//! Writes derived curves as Rust modules. The text is as rustfmt leaves it, or marked to be skipped.

mod isogeny;
mod literals;
mod nist;
mod non_residue;
mod pairing;
mod suites;

pub use isogeny::isogeny_module;
pub use nist::nist_module;
pub use pairing::{Home, pairing_module};
pub use suites::{bls12_381_suites, nist_suites};
