//! The tests of `ena-arkworks`.

mod circuit;
mod groth16;
mod points;
mod templates;
