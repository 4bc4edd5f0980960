//! Eight field elements side by side, on AVX-512 IFMA or on a software model of it.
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
//! An element is x·R mod p in L signed digits of radix 2⁵², where R = 2^(52L) leaves at least 32
//! spare bits. Additions neither carry nor reduce, so callers must keep to these bounds:
//!
//! | value | weight | holds | limit |
//! |---|---|---|---|
//! | [`Lanes`] | 2 when fresh; weights add | \|x\| ≤ w·p and \|digit\| ≤ w·2⁵² | w ≤ 2¹⁰ |
//! | [`WideLanes`] | 1 for a product; weights add | \|digit\| ≤ w·2L·2⁵² | (w + 1)·2L < 2¹¹ |
//! | | | \|x\| ≤ w·(2¹¹p)² | w·2²²·p ≤ R |
//!
//! A product first adds 2¹⁰p to each operand and carries, which gives unsigned 52-bit digits.
//! Debug builds track the weights and assert the limits. Weights do not depend on the data, so
//! one debug run proves a formula's bounds for every input.

/// Repeats a body for each index below a constant, so that arrays of the vector type `V` stay in
/// registers. The model has no registers, and compiles far sooner as a loop.
macro_rules! unroll {
    ($i:ident < $count:expr => $body:block) => {
        if const { V::IN_REGISTERS } {
            unroll!(always $i < $count => $body);
        } else {
            #[allow(clippy::needless_range_loop)]
            for $i in 0..core::hint::black_box($count) $body
        }
    };
    (always $i:ident < $count:expr => $body:block) => {
        unroll!($i, $count, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14)
    };
    ($i:ident, $count:expr, $body:block, $($index:literal)*) => {
        $(if const { $index < $count } {
            let $i: usize = $index;
            $body
        })*
    };
}

pub(crate) use unroll;

mod bounds;
mod columns;
mod convert;
mod factors;
#[cfg(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(any(ena_backend = "portable", ena_backend = "adx"))
))]
mod ifma;
mod ladder;
#[cfg(feature = "lane-model")]
mod model;
mod products;
pub(crate) mod radix;
mod row;
mod shuffle;
mod simd;
mod sums;
mod values;

pub use factors::{Broadcast, Form, Paired, Picked};
pub use ladder::{Loose, Operand};
pub use row::Row;
pub use shuffle::{Rearrange, Shuffle};
pub use simd::Simd;
pub use sums::{Outcome, Terms};
pub use values::{Lanes, WideLanes};

use crate::Backend;

/// The number of lanes.
pub const LANES: usize = 8;

/// A computation with a scalar form and a form in lanes.
pub trait Job {
    /// What both forms return.
    type Output;

    /// Runs without lanes.
    fn scalar(self) -> Self::Output;

    /// Runs on the vector type `V`.
    fn lanes<V: Simd>(self) -> Self::Output;
}

/// Runs the form of `job` that suits the active [`Backend`].
#[inline]
pub fn dispatch<J: Job>(job: J) -> J::Output {
    match Backend::active() {
        #[cfg(all(
            target_arch = "x86_64",
            target_feature = "sse2",
            not(any(ena_backend = "portable", ena_backend = "adx"))
        ))]
        Backend::Ifma => job.lanes::<ifma::Ifma>(),
        #[cfg(feature = "lane-model")]
        Backend::Model => job.lanes::<model::Model>(),
        _ => job.scalar(),
    }
}
