//! Quadratic and cubic extensions that stay unreduced through every level.
//!
//! Both are generic over their base: a prime field, another extension, the unreduced products of
//! either, or [lanes](ena_field::lanes). So an F(q¹²) product takes 12 reductions, and the same
//! code multiplies eight of them at once.
//!
//! ```
//! use ena_field::ff::Field;
//! use ena_tower::{Cubic, Int, Quadratic, Root};
//!
//! ena_field::prime_field! { type Fq = Fp<Modulus19>; modulus = "0x13"; generator = 2; }
//! type Fq2 = Quadratic<Fq, Int<-1>>; // u² = −1
//! type Fq6 = Cubic<Fq2, Root<1>>; // v³ = u + 1
//! assert!(Fq6::is_field());
//!
//! let v = Fq6::new(Fq2::ZERO, Fq2::ONE, Fq2::ZERO);
//! assert_eq!(v.cube().coefficients()[0], Fq2::new(Fq::ONE, Fq::ONE));
//! assert_eq!(v * v.invert().unwrap(), Fq6::ONE);
//! ```
#![no_std]

mod cubic;
mod extension;
mod is_field;
mod large;
mod non_residue;
mod quadratic;
mod roots;
#[doc(hidden)]
pub mod sextic;
mod tower;

pub use cubic::Cubic;
pub use large::{Constant, Large};
pub use non_residue::{Int, NonResidue, Root};
pub use quadratic::Quadratic;
pub use tower::{Sextic, Tower, TwistField};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
