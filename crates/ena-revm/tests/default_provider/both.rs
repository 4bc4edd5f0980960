//! revm's precompiles on a provider that asks revm's default and ena, and demands one answer.

use std::sync::Once;

use ena_revm::Provider;
use revm_precompile::bls12_381::{G1Point, G1PointScalar, G2Point, G2PointScalar};
use revm_precompile::{Crypto, DefaultCrypto, PrecompileHalt, PrecompileStatus, Precompiles};

pub type Outcome<T> = Result<T, PrecompileHalt>;

/// Calls the precompile at `address`.
pub fn call(address: u8, input: &[u8]) -> Outcome<Vec<u8>> {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| assert!(revm_precompile::install_crypto(Both)));
    let precompile = Precompiles::latest().get(&revm_precompile::u64_to_address(address.into()));
    let output = precompile.unwrap().execute(input, u64::MAX, 0).unwrap();
    match output.status {
        PrecompileStatus::Halt(halt) => Err(halt),
        _ => Ok(output.bytes.into()),
    }
}

#[derive(Debug)]
struct Both;

macro_rules! agreed {
    ($method:ident($($argument:expr),*)) => {{
        let answer = DefaultCrypto.$method($($argument),*);
        assert_eq!(Provider::new().$method($($argument),*), answer, stringify!($method));
        answer
    }};
}

macro_rules! methods {
    ($($method:ident($($argument:ident: $Type:ty),*) -> $Out:ty;)*) => {
        $(fn $method(&self, $($argument: $Type),*) -> Outcome<$Out> {
            agreed!($method($($argument),*))
        })*
    };
}

impl Crypto for Both {
    methods! {
        bn254_g1_add(p: &[u8], q: &[u8]) -> [u8; 64];
        bn254_g1_mul(p: &[u8], k: &[u8]) -> [u8; 64];
        bn254_pairing_check(pairs: &[(&[u8], &[u8])]) -> bool;
        verify_kzg_proof(z: &[u8; 32], y: &[u8; 32], commitment: &[u8; 48], proof: &[u8; 48]) -> ();
        bls12_381_g1_add(p: G1Point, q: G1Point) -> [u8; 96];
        bls12_381_g2_add(p: G2Point, q: G2Point) -> [u8; 192];
        bls12_381_pairing_check(pairs: &[(G1Point, G2Point)]) -> bool;
        bls12_381_fp_to_g1(u: &[u8; 48]) -> [u8; 96];
        bls12_381_fp2_to_g2(u: ([u8; 48], [u8; 48])) -> [u8; 192];
    }

    fn bls12_381_g1_msm(
        &self,
        terms: &mut dyn Iterator<Item = Outcome<G1PointScalar>>,
    ) -> Outcome<[u8; 96]> {
        let terms = Vec::from_iter(terms);
        agreed!(bls12_381_g1_msm(&mut terms.iter().cloned()))
    }

    fn bls12_381_g2_msm(
        &self,
        terms: &mut dyn Iterator<Item = Outcome<G2PointScalar>>,
    ) -> Outcome<[u8; 192]> {
        let terms = Vec::from_iter(terms);
        agreed!(bls12_381_g2_msm(&mut terms.iter().cloned()))
    }
}
