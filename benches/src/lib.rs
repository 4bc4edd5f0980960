//! Times ena beside its peers.
//!
//! A [`Race`] is a few ways to do one job. [`races::ALL`] lists them; `cargo xtask bench` prints
//! their ratios, and `cargo bench -p ena-benches` hands the same closures to criterion. [`paper`] has
//! the tables of the paper.

pub mod chart;
pub mod machine;
pub mod paper;
#[cfg(any(feature = "blst", feature = "nist-peers"))]
mod peers;
mod race;
pub mod races;
pub mod report;
pub mod table;
pub mod timing;

pub use race::{Entry, Race};
