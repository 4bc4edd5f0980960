//! The nets that Cai, Hu, Yao and Zhao compare in
//! [*The Elliptic Net Algorithm Revisited*](https://arxiv.org/abs/2109.07050), on any pairing curve.
//!
//! A [`Variant`] picks the block, the reduction, the model of the curve and the digits of one
//! implementation, [`ena_net::rank2`]. Each computes the optimal ate, ate, Tate and Weil pairings.
//! They are here to be studied and measured: a curve's own `pairing` is a faster net.
//!
//! ```
//! use ena_pairing::bn254::{G1Affine, G2Affine, pairing};
//! use ena_pairing::paper::Variant;
//!
//! let (g, h) = (G1Affine::generator(), G2Affine::generator());
//! for variant in Variant::ALL {
//!     assert_eq!(variant.pairing(&g, &h)?, pairing(&g, &h), "{variant}");
//! }
//! # Ok::<(), ena_pairing::paper::NetError>(())
//! ```
//!
//! All of it is generic, and so is compiled only for the curves that a program calls it on.

mod fields;
mod loops;
mod model;
mod pairings;
mod variant;

pub use ena_net::rank2::Algorithm;
pub use ena_net::{Digits, NetError};
pub use model::Model;
pub use variant::{Reduction, Variant};
