//! The same values as blst, `bls12_381` and arkworks, byte for byte.

use ark_ec::{AffineRepr, pairing::Pairing};
use ark_ff::{BigInteger, PrimeField};
use ena_pairing::bls12_381::Bls12;
use ena_pairing::bn254::{self, Bn254};
use ena_pairing::curves::Projective;
use ena_pairing::engine::{self, G2Prepared, Pair, PairingEngine};
use ena_pairing::ff::Field;
use ena_testkit::{Rng, for_each_backend, rng};

/// (aG, bH).
fn multiples<P: PairingEngine>([a, b]: [P::Scalar; 2]) -> Pair<P> {
    (
        Projective::mul_by_generator(&a).into(),
        Projective::mul_by_generator(&b).into(),
    )
}

fn random_pair<P: PairingEngine>(rng: &mut Rng) -> Pair<P> {
    multiples([(); 2].map(|()| P::Scalar::random(rng)))
}

/// `case` draws a pair, and gives the peer's bytes of its pairing.
fn check<P: PairingEngine>(case: fn(&mut Rng) -> (Pair<P>, Vec<u8>)) {
    let rng = &mut rng(8);
    let cases = [(); 8].map(|()| case(rng));
    for_each_backend(|_| {
        for ((p, q), bytes) in &cases {
            let values = [
                engine::net_loop(p, q).final_exponentiation(),
                engine::miller_loop(p, q).final_exponentiation(),
                engine::multi_miller_loop(&[(p, &G2Prepared::from(q))]).final_exponentiation(),
                engine::pairing_product([(*p, *q)]),
            ];
            for value in values {
                assert_eq!(value.to_bytes().as_ref(), bytes);
            }
        }
    });
}

#[test]
fn bls12_381_matches_blst() {
    check::<Bls12>(|rng| {
        let (p, q) = random_pair::<Bls12>(rng);
        let their_p = blst::min_pk::PublicKey::key_validate(&p.to_compressed()).unwrap();
        let their_q = blst::min_sig::PublicKey::key_validate(&q.to_compressed()).unwrap();
        let value = blst::blst_fp12::miller_loop(&their_q.into(), &their_p.into()).final_exp();
        // blst writes the coefficients of w⁰ … w⁵, and the tower has the even powers first.
        let by_power = value.to_bendian();
        let in_tower_order = [0, 2, 4, 1, 3, 5].map(|i| &by_power[96 * i..][..96]);
        ((p, q), in_tower_order.concat())
    });
}

/// That crate shows its coefficients only as text, in tower order.
#[test]
fn bls12_381_matches_the_crate_of_that_name() {
    check::<Bls12>(|rng| {
        let (p, q) = random_pair::<Bls12>(rng);
        let their_p = bls12_381::G1Affine::from_compressed(&p.to_compressed()).unwrap();
        let their_q = bls12_381::G2Affine::from_compressed(&q.to_compressed()).unwrap();
        let text = bls12_381::pairing(&their_p, &their_q).to_string();
        let digits: String = text.split("0x").skip(1).map(|rest| &rest[..96]).collect();
        ((p, q), hex::decode(digits).unwrap())
    });
}

#[test]
fn bn254_matches_arkworks() {
    check::<Bn254>(|rng| {
        let [a, b] = [(); 2].map(|()| bn254::Scalar::random(rng));
        let theirs = |k: bn254::Scalar| ark_bn254::Fr::from_le_bytes_mod_order(&k.to_bytes());
        let value = ark_bn254::Bn254::pairing(
            ark_bn254::G1Affine::generator() * theirs(a),
            ark_bn254::G2Affine::generator() * theirs(b),
        );
        let coefficients = ark_ff::Field::to_base_prime_field_elements(&value.0);
        let bytes = coefficients.flat_map(|c| c.into_bigint().to_bytes_be());
        (multiples([a, b]), bytes.collect())
    });
}
