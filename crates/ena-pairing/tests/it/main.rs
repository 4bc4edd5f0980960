//! The tests of `ena-pairing`, in one binary.

mod groups;
mod hash;
mod pairings;
mod paper;
mod precompiles;
