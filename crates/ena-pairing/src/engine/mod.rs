//! The pairing of any [`PairingCurve`], generic over the curve.
//!
//! The curve modules name these types and functions for their curve. Use this module to write code
//! for several curves at once.

mod batch;
mod declare;
mod digits;
mod final_exponentiation;
mod gt;
mod inputs;
mod loop_result;
mod miller;
mod net;
mod power;
mod run;

use ena_curves::{Affine, G1, G2, PairingCurve};
use ena_field::internal::ByteArray;
pub use gt::{Gt, GtError};
pub use loop_result::MillerLoopResult;
#[cfg(feature = "alloc")]
pub use miller::prepared::G2Prepared;

/// A point of G1 and a point of G2.
pub type Pair<P> = (Affine<G1<P>>, Affine<G2<P>>);

/// A curve whose pairing has been declared by [`pairing_engine!`](crate::pairing_engine).
pub trait PairingEngine: PairingCurve {
    /// The bytes of a [`Gt`].
    type GtBytes: ByteArray;

    /// The algorithms, compiled once in the crate that declares the curve.
    #[doc(hidden)]
    fn compiled() -> &'static internal::Compiled<Self>;
}

/// What the macro needs. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "alloc")]
    pub use alloc::vec::Vec;

    #[cfg(feature = "alloc")]
    pub use super::batch::{multi_miller_loop, pairing_batch};
    pub use super::batch::{pairing_batch_into, pairing_product};
    pub use super::run::Compiled;
}
