//! Constant-time prime fields with lazy reduction, ADX kernels and AVX-512 IFMA lanes.
#![no_std]
