//! Pairings on BLS12-381, BN254 and KSS18-676 by elliptic nets.
#![no_std]
