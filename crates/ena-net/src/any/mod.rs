//! Nets on any Weierstrass equation, over a ring that is a value rather than a type.
//!
//! A [`Domain`] does the arithmetic of its elements, so it can hold a modulus that is read at run
//! time, and its elements can grow. The `ena-rings` crate has finite fields, the integers and the
//! rationals, and [`Typed`] is any `ff::Field`. The steps are those of [`rank1`](crate::rank1) and
//! [`rank2`](crate::rank2), or of [`cubical`](crate::cubical) for Weil's and the reduced Tate pairing
//! of order 2ᵉ on y² = x³ + ax² + x over a finite field. Nothing here is constant-time.
//!
//! ```
//! use ena_net::Point;
//! use ena_net::any::{Curve, Typed};
//!
//! ena_net::field::prime_field! { type F = Fp<Modulus101>; modulus = "0x65"; generator = 2; }
//!
//! // y² + y = x³ − x.
//! let (field, zero, one) = (Typed::new(), F::from(0), F::from(1));
//! let curve = Curve::new(&field, [zero, zero, one, -one, zero])?;
//! let (a, b) = (Point::Affine(zero, zero), Point::Affine(one, zero));
//! assert_eq!(curve.sequence(&a)?.term(16), -F::from(65));
//! // B is 2A, so the net is zero at (2, −1).
//! assert_eq!(curve.net(&a, &b)?.term(2, -1), zero);
//! # Ok::<(), ena_net::NetError>(())
//! ```

mod curve;
mod domain;
mod net;
mod pairings;
mod rows;
mod sequence;
mod squares;
mod typed;
mod walk;

pub use curve::Curve;
pub use domain::{Domain, Field, Finite};
pub use net::{Block, Column, Net};
pub use sequence::Sequence;
pub use typed::Typed;
pub use walk::{Observer, Step};
