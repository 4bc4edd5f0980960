//! Writes derived curves as Rust modules. The text is as rustfmt leaves it, or marked to be skipped.

mod literals;
mod nist;
mod pairing;

pub use nist::nist_module;
pub use pairing::{Home, pairing_module};
