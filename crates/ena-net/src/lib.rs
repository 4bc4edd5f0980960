//! Elliptic nets of rank 1 and 2 over any field, after Cai, Hu, Yao and Zhao,
//! [*The Elliptic Net Algorithm Revisited*](https://arxiv.org/abs/2109.07050): "the paper".
//!
//! Two points A and B of a curve have a net: field elements W(n,m) that obey one recurrence, and
//! vanish just where \[n]A + \[m]B is the identity. A block of neighbouring terms around k gives
//! the block around 2k or 2k + 1, so any term takes logarithmic time. The row W(n,0) yields
//! \[n]A, and with the row W(n,1) it yields pairings.
//!
//! ```
//! use ena_net::ff::Field;
//! use ena_net::{Curve, Point};
//!
//! // Any `ff::Field` will do. y² = x³ + 2 has nine points modulo 7, all of order 1 or 3.
//! ena_net::field::prime_field! { type F = Fp<Modulus7>; modulus = "0x7"; generator = 3; }
//! let curve = Curve::new(F::ZERO, F::from(2))?;
//! let [p, q] = [(0, 3), (3, 1)].map(|(x, y)| Point::Affine(F::from(x), F::from(y)));
//!
//! assert_eq!(curve.sequence(p)?.term(3), F::ZERO);
//! let root = curve.weil(p, q, 3)?;
//! assert!(root != F::ONE && root.cube() == F::ONE);
//! assert_eq!(curve.weil(curve.multiple_vartime(p, 2)?, q, 3)?, root.square());
//! # Ok::<(), ena_net::NetError>(())
//! ```
//!
//! | for | see |
//! |---|---|
//! | multiples, and Tate, Weil and ate pairings, on any Weierstrass equation | [`Curve`] |
//! | the same on a ring that is chosen at run time | [`any`] |
//! | terms, iterators, and the block after each step | [`Sequence`] (rank 1) and [`Net`] (rank 2) |
//! | the paper's blocks and steps, with lazy reduction and twists | [`rank1`] and [`rank2`] |
//! | the step on the squares of a net's terms, on Montgomery curves | [`cubical`] |
//! | what a step costs | [`count`] |
//!
//! An [`Index`] is public: the time depends on its digits, and on whether a call fails. For
//! secrets and named curves, use the `ena-scalarmul` and `ena-pairing` crates.
#![no_std]

pub mod any;
#[cfg(target_has_atomic = "ptr")]
pub mod count;
pub mod cubical;
mod curve;
mod error;
mod index;
mod net;
mod operations;
pub mod rank1;
pub mod rank2;
mod sequence;

pub use curve::{Curve, Point};
pub use ena_field::ff;
pub use error::NetError;
pub use index::{Digit, Digits, Index};
pub use net::Net;
pub use sequence::Sequence;
pub use {ena_field as field, ena_tower as tower};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
