//! One pair.

use ena_curves::{Affine, G1, G2};

use super::{Gt, MillerLoopResult, PairingEngine};

/// [`bls12_381::pairing`](crate::bls12_381::pairing()) on any curve.
pub fn pairing<P: PairingEngine>(p: &Affine<G1<P>>, q: &Affine<G2<P>>) -> Gt<P> {
    net_loop(p, q).final_exponentiation()
}

/// [`bls12_381::net_loop`](crate::bls12_381::net_loop) on any curve.
pub fn net_loop<P: PairingEngine>(p: &Affine<G1<P>>, q: &Affine<G2<P>>) -> MillerLoopResult<P> {
    P::compiled().by_net(p, q)
}

/// [`bls12_381::miller::miller_loop`](crate::bls12_381::miller::miller_loop) on any curve.
pub fn miller_loop<P: PairingEngine>(p: &Affine<G1<P>>, q: &Affine<G2<P>>) -> MillerLoopResult<P> {
    P::compiled().by_miller(p, q)
}
