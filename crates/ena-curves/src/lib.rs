//! One constant-time short-Weierstrass group for pairing curves, P-384 and P-521.
#![no_std]
