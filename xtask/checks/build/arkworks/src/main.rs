//! Signs and verifies with arkworks.

use ark_bls12_381::{Bls12_381, Fr, G1Projective, G2Projective, g2};
use ark_ec::hashing::{
    HashToCurve, curve_maps::wb::WBMap, map_to_curve_hasher::MapToCurveBasedHasher,
};
use ark_ec::{PrimeGroup, pairing::Pairing};
use ark_ff::{PrimeField, Zero, field_hashers::DefaultFieldHasher};

include!("../../timing.rs");

type Hasher =
    MapToCurveBasedHasher<G2Projective, DefaultFieldHasher<sha2::Sha256>, WBMap<g2::Config>>;

fn main() {
    let hasher = Hasher::new(b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_NUL_").unwrap();
    let hash = || G2Projective::from(hasher.hash(b"message").unwrap());
    let (g, secret) = (
        G1Projective::generator(),
        Fr::from_be_bytes_mod_order(&[7; 32]),
    );
    let (key, signature) = (g * secret, hash() * secret);
    time(|| Bls12_381::multi_pairing([key, -g], [hash(), signature]).is_zero());
}
