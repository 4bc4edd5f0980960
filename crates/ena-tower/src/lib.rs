//! Quadratic and cubic extension fields that stay unreduced through every level.
#![no_std]
