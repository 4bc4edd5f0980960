//! The tests of `ena-pairing`, in one binary.

#[cfg(feature = "hash-to-curve")]
mod hash;
mod pairings;
mod paper;
