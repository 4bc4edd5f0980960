//! Elliptic nets of rank 1 and 2 over any field.
#![no_std]

pub mod rank1;
