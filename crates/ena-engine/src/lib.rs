#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;

mod batch;
mod compiled;
mod declare;
mod digits;
mod family;
mod gt;
mod inputs;
mod loop_result;
mod miller;
mod net;
mod power;

#[cfg(feature = "alloc")]
pub use batch::{multi_miller_loop, pairing_batch};
pub use batch::{pairing_batch_into, pairing_check, pairing_product};
use ena_curves::{Affine, G1, G2, PairingCurve};
use ena_field::internal::ByteArray;
pub use ena_field::{Backend, ff};
pub use gt::{Gt, GtError};
pub use loop_result::MillerLoopResult;
#[cfg(feature = "alloc")]
pub use miller::prepared::G2Prepared;
pub use {ena_curves as curves, ena_field as field, ena_tower as tower, group};

/// A point of G1 and a point of G2.
pub type Pair<P> = (Affine<G1<P>>, Affine<G2<P>>);

/// A curve whose pairing has been declared by [`pairing_engine!`](crate::pairing_engine).
pub trait PairingEngine: PairingCurve {
    /// `[u8; N]`, for the N bytes of a [`Gt`].
    type GtBytes: ByteArray;

    /// The algorithms, compiled once in the crate that declares the curve.
    #[doc(hidden)]
    fn compiled() -> &'static dyn internal::Compiled<Self>;
}

/// The optimal ate pairing, by a rank-2 elliptic net.
pub fn pairing<P: PairingEngine>(p: &Affine<G1<P>>, q: &Affine<G2<P>>) -> Gt<P> {
    net_loop(p, q).final_exponentiation()
}

/// [`pairing()`] before its final exponentiation.
pub fn net_loop<P: PairingEngine>(p: &Affine<G1<P>>, q: &Affine<G2<P>>) -> MillerLoopResult<P> {
    MillerLoopResult(P::compiled().net_loop(&(*p, *q)))
}

/// Miller's loop, whose final exponentiation is also [`pairing()`].
pub fn miller_loop<P: PairingEngine>(p: &Affine<G1<P>>, q: &Affine<G2<P>>) -> MillerLoopResult<P> {
    MillerLoopResult(P::compiled().miller_loop(&[(*p, *q)]))
}

/// What the macro and the paper's variants need. Not a stable interface.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "alloc")]
    pub use alloc::vec::Vec;

    pub use super::compiled::Compiled;
    pub use super::family::{Closing, Image};
    pub use super::gt::generator::Kept;
    pub use ::pairing;
}
