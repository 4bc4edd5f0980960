//! Eight field elements side by side, on any back end that has vectors.
//!
//! [`Lanes`] is a [`Ring`](crate::Ring), so code that is generic over rings runs on eight inputs
//! at once. It is reached through [`dispatch`], which picks the vector type:
//!
//! ```
//! use ena_field::lanes::{Job, Lanes, Simd, dispatch};
//! use ena_field::{Prime, Ring};
//!
//! struct Squares<F>([F; 8]);
//!
//! impl<F: Prime> Job for Squares<F> {
//!     type Output = [F; 8];
//!
//!     fn scalar(self) -> [F; 8] {
//!         self.0.map(|x| x.squared())
//!     }
//!
//!     fn lanes<V: Simd>(self) -> [F; 8] {
//!         Lanes::<F, V>::from_elements(self.0.each_ref()).squared().to_elements()
//!     }
//! }
//!
//! ena_field::prime_field! { type F101 = Fp<Modulus101>; modulus = "0x65"; generator = 2; }
//! let squares = dispatch(Squares([1, 2, 3, 4, 5, 6, 7, 11].map(F101::from)));
//! assert_eq!(squares[7], F101::from(20));
//! ```
//!
//! # Representation and bounds
//!
//! An element is a few signed digits in 64-bit words, whose size and number the back end chooses.
//! Additions neither carry nor reduce, so callers must keep to these bounds, on every back end.
//! For a modulus of b bits, let L = ⌈(b + 32)/52⌉.
//!
//! | value | weight w | limit |
//! |---|---|---|
//! | [`Lanes`] | 2 when fresh, and weights add | w ≤ 2¹⁰ |
//! | [`WideLanes`] | 1 for a product, and weights add | (w + 1)·2L < 2¹¹ |
//! | | the same, not counting the carries around a small factor | w ≤ 2^(52L − b − 22) |
//!
//! A back end derives its digits from the modulus so that all of this is exact, and the build fails
//! if it cannot. Debug builds track the weights and assert the limits. Weights do not depend on the
//! data, so one debug run proves a formula's bounds for every input.

mod bounds;
mod convert;
pub(crate) mod convolution;
pub(crate) mod digitwise;
mod products;
pub(crate) mod row;
pub(crate) mod shuffle;
pub(crate) mod sums;
mod values;

use convolution::InLanes;
use row::Row;
pub use shuffle::{Rearrange, Shuffle};
use sums::{Operand, Pair, Sums};
pub use values::{Lanes, WideLanes};

pub use crate::backend::job::{Job, dispatch};
pub use crate::backend::vector::{LANES, Simd};
