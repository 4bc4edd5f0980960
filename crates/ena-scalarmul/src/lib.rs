//! Constant-time scalar multiplication and key agreement by elliptic nets.
#![no_std]
