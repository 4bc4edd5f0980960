#![no_std]
pub use ena_bls12_381::*;
