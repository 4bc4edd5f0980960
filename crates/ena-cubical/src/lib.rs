#![doc = include_str!("../README.md")]
#![no_std]

mod coordinates;
mod curve;
mod error;
mod ladder;
mod order;
mod packed;
mod pairings;
pub mod sqisign1;
pub mod sqisign3;
pub mod sqisign5;
mod value;

pub use curve::{Curve, Point};
pub use ena_field::{self as field, Backend, ff};
pub use error::Error;

/// F(p²) = F\[i\] with i² = −1, for a prime field `F` with p ≡ 3 mod 4. Ladders over it use the lanes.
///
/// ```
/// use ena_cubical::{Complex, Curve};
///
/// ena_cubical::field::prime_field! { type Fp = Fp<Modulus431>; modulus = decimal "431"; generator = 7; }
/// assert!(Curve::new(Complex::new(Fp::from(161), Fp::from(208))).is_ok());
/// ```
pub type Complex<F> = ena_tower::Quadratic<F, ena_tower::Int<-1>>;
