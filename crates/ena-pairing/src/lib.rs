//! Pairings on BLS12-381, BN254 and KSS18-676 by elliptic nets.
#![no_std]

pub mod bls12_381;
pub mod bn254;
pub mod kss18_676;

pub use {ena_curves as curves, ena_field as field, ena_tower as tower};
