#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod bls12_381;
mod bn254;

use alloc::vec::Vec;

use bls12_381::{flattened, g1, g2, halt, msm};
use ena_bls12_381::eip2537;
use ena_kzg::{Bytes32, Bytes48, Verifier};
use revm_precompile::bls12_381::{G1Point, G1PointScalar, G2Point, G2PointScalar};
use revm_precompile::{Crypto, PrecompileHalt};

type Outcome<T> = Result<T, PrecompileHalt>;

/// Makes [`Provider`] the provider of this process. False if there is one already: revm takes its
/// own at the first precompile that runs.
pub fn install() -> bool {
    revm_precompile::install_crypto(Provider::new())
}

/// revm's [`Crypto`], with its eleven operations on pairing curves computed by ena.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Provider;

impl Provider {
    /// The provider. It has no state.
    pub const fn new() -> Self {
        Self
    }
}

impl Crypto for Provider {
    fn bn254_g1_add(&self, p: &[u8], q: &[u8]) -> Outcome<[u8; 64]> {
        bn254::add(p, q)
    }

    fn bn254_g1_mul(&self, point: &[u8], scalar: &[u8]) -> Outcome<[u8; 64]> {
        bn254::mul(point, scalar)
    }

    fn bn254_pairing_check(&self, pairs: &[(&[u8], &[u8])]) -> Outcome<bool> {
        bn254::pairing_check(pairs)
    }

    fn verify_kzg_proof(
        &self,
        z: &[u8; 32],
        y: &[u8; 32],
        commitment: &[u8; 48],
        proof: &[u8; 48],
    ) -> Outcome<()> {
        let [z, y] = [*z, *y].map(Bytes32::new);
        let [commitment, proof] = [*commitment, *proof].map(Bytes48::new);
        match Verifier::ethereum().verify_kzg_proof(&commitment, &z, &y, &proof) {
            Ok(true) => Ok(()),
            Ok(false) | Err(_) => Err(PrecompileHalt::BlobVerifyKzgProofFailed),
        }
    }

    fn bls12_381_g1_add(&self, a: G1Point, b: G1Point) -> Outcome<[u8; 96]> {
        flattened(eip2537::g1_add(&g1(a), &g1(b)))
    }

    fn bls12_381_g2_add(&self, a: G2Point, b: G2Point) -> Outcome<[u8; 192]> {
        flattened(eip2537::g2_add(&g2(a), &g2(b)))
    }

    fn bls12_381_g1_msm(
        &self,
        terms: &mut dyn Iterator<Item = Outcome<G1PointScalar>>,
    ) -> Outcome<[u8; 96]> {
        msm(terms, g1, eip2537::g1_msm)
    }

    fn bls12_381_g2_msm(
        &self,
        terms: &mut dyn Iterator<Item = Outcome<G2PointScalar>>,
    ) -> Outcome<[u8; 192]> {
        msm(terms, g2, eip2537::g2_msm)
    }

    fn bls12_381_pairing_check(&self, pairs: &[(G1Point, G2Point)]) -> Outcome<bool> {
        let pairs = Vec::from_iter(pairs.iter().map(|&(p, q)| (g1(p), g2(q))));
        eip2537::pairing_check(&pairs).map_err(halt)
    }

    fn bls12_381_fp_to_g1(&self, element: &[u8; 48]) -> Outcome<[u8; 96]> {
        flattened(eip2537::map_to_g1(element))
    }

    fn bls12_381_fp2_to_g2(&self, element: ([u8; 48], [u8; 48])) -> Outcome<[u8; 192]> {
        flattened(eip2537::map_to_g2(&element.into()))
    }
}
