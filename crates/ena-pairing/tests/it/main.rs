//! The tests of `ena-pairing`, in one binary.

mod drop_in;
mod groups;
mod hash;
mod pairings;
mod paper;
mod precompiles;
