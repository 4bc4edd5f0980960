//! The tests of `ena-pairing`, in one binary.

#[path = "../../../ena-engine/src/digits.rs"]
#[allow(dead_code)]
mod digits;
mod eip2537;
mod golden;
mod groups;
mod hash;
#[path = "../../examples/input/mod.rs"]
mod input;
mod pairings;
mod paper;
mod precompiles;
mod svdw;
mod verifiers;
