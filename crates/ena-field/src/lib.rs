//! Constant-time prime fields of up to 704 bits, with lazy reduction.
//!
//! [`prime_field!`] declares a field. Its elements implement the `ff` traits, and [`Ring`],
//! whose products can be summed before one reduction:
//!
//! ```
//! use ena_field::{Linear, Ring};
//!
//! ena_field::prime_field! {
//!     /// The integers modulo 2²⁵⁵ − 19.
//!     pub type F = Fp<Modulus25519>;
//!     modulus = "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed";
//!     generator = 2;
//! }
//!
//! let [a, b, c, d] = [2, 3, 5, 7].map(F::from);
//! let minor = F::reduce(&a.mul_wide(&d).minus(&b.mul_wide(&c)));
//! assert_eq!(minor, -F::one());
//! ```
//!
//! The fastest [`Backend`] of the CPU is chosen at run time. [`lanes`] holds eight elements side
//! by side.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod arrays;
mod backend;
mod counts;
mod eager;
mod error;
mod fp;
mod integer;
pub mod lanes;
mod layers;
mod limbs;
mod operators;
mod p521;
mod powers;
mod prime;
mod recoding;
mod representation;
mod residues;
mod ring;
mod roots;
mod safegcd;
mod text;
mod unroll;
#[cfg(feature = "alloc")]
pub mod vector;
mod wipe;

pub use arrays::Bytes;
pub use backend::Backend;
pub use backend::montgomery::{Fp, FpWide, Modulus};
pub use eager::Eager;
pub use error::FieldError;
pub use powers::{batch_invert, pow_vartime};
pub use prime::{LazyField, Prime};
pub use ring::{Coefficients, Invert, Linear, Ring};
pub use {crypto_bigint, ff, subtle};

/// What the macros and the other ena crates need. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::arrays::{ByteArray, ReprOf, ReprOfLength};
    pub use crate::backend::has_the_turn;
    pub use crate::backend::kernels::Context;
    pub use crate::backend::prefetch::prefetch;
    pub use crate::counts::Exactly;
    pub use crate::fp::modulus::{bits_of_hex, digit_count};
    pub use crate::integer::{HexText, divides, from_hex, has_two_readings, power_is_one};
    pub use crate::layers::{Layers, Serial, Term};
    pub use crate::p521::p521_times_small;
    pub use crate::powers::sqrt_ratio_by;
    pub use crate::recoding::{Windows, bit_length_vartime, bits_from, negate_if, signed_digit};
    pub use crate::representation::{Elements, Representation};
    pub use crate::roots::{inverse_roots, power_by_modulus, root_candidate, roots_of_ratios};
    pub use crate::text::{Hex, decode_hex};
    #[cfg(feature = "serde")]
    pub use crate::text::{deserialize, serialize};
    pub use crate::wipe::{Depth, leaving_no_trace};
    pub use {rand_core, zeroize};

    /// What products in lanes are fused with.
    pub mod fused {
        pub use crate::backend::integers::wide_weight_bits;
        pub use crate::backend::products::{Convolution, Paired, Shifted};
        pub use crate::lanes::convolution::{InLanes, InRows};
        pub use crate::lanes::digitwise::{Digit, InDigits, digitwise};
        pub use crate::lanes::row::{Row, digit_count};
        pub use crate::lanes::shuffle::pick;
        pub use crate::lanes::sums::{Operand, Sums, Uncarried};
    }

    /// Elements in a residue number system.
    pub mod rns {
        pub use crate::residues::*;
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
