//! Groth16 proofs in the files of snarkjs.

use ena_pairing::bn254::{Bn254, Fq, G1Affine, G2Affine, Scalar};
use ena_pairing::curves::{Affine, Curve, Projective};
use ena_pairing::engine::PairingEngine;
use ena_pairing::field::Coefficients;
use ena_pairing::{bls12_381::Bls12, curves::G1, curves::G2};
use ena_testkit::data;
use ena_testkit::integers::{integer, modulus};
use serde_json::{Value, json};

use super::snarkjs::{Files, equation, number, point, verify};
use super::{assert_fault, file, with};
use crate::pairings;

/// From an object that holds the three files.
fn files(all: &Value) -> Files {
    ["key", "public", "proof"].map(|name| file(name, all[name].clone()))
}

/// The verdict, on which every algorithm must agree.
fn is_valid<P: PairingEngine>(all: &Value) -> bool {
    let is_valid = verify(&files(all)).unwrap();
    assert_eq!(
        pairings::check(&equation::<P>(&files(all)).unwrap()),
        is_valid
    );
    is_valid
}

/// The proof is valid, and is not for another input or with other points.
fn check<P: PairingEngine>(all: &Value) {
    assert!(is_valid::<P>(all));
    let input = integer(&number::<P::Scalar>(&file("", all["public"][0].clone()).root()).unwrap());
    assert!(!is_valid::<P>(&with(
        all,
        "/public/0",
        (&input + 1u32).to_string()
    )));
    assert!(!is_valid::<P>(&with(
        all,
        "/proof/pi_c",
        all["proof"]["pi_a"].clone()
    )));
    assert!(!is_valid::<P>(&with(
        all,
        "/proof/pi_a",
        json!(["0", "1", "0"])
    )));
    let aliased = with(
        all,
        "/public/0",
        (input + modulus::<P::Scalar>()).to_string(),
    );
    assert_fault(verify(&files(&aliased)), "public: [0]: out of range");
}

fn check_published<P: PairingEngine>(folder: &str) {
    let read = |name| data::json(format!("vectors/groth16/{folder}/{name}.json"));
    let all =
        json!({"key": read("verification_key"), "public": read("public"), "proof": read("proof")});
    check::<P>(&all);

    let key = file("key", read("verification_key"));
    let field = |name| key.root().field(name).unwrap();
    let pair = (
        point(&field("vk_alpha_1")).unwrap(),
        point(&field("vk_beta_2")).unwrap(),
    );
    let coefficient = |i: usize| {
        file(
            "",
            key.json["vk_alphabeta_12"][i / 6][i / 2 % 3][i % 2].clone(),
        )
    };
    let expected = P::Fk::from_leaves(|i| number(&coefficient(i).root()).unwrap());
    assert_eq!(pairings::product::<P>(&[pair]).to_field(), expected);
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn published_proofs_and_their_alphabeta() {
    check_published::<Bls12>("garaga-bls12381");
    check_published::<Bn254>("garaga-bn254");
}

/// k times the generator, as snarkjs writes it.
fn multiple<C: Curve>(k: u64) -> Value {
    let point = Affine::<C>::from(Projective::mul_by_generator(&k.into()));
    let written = |x: C::Base| match C::Base::DEGREE {
        1 => json!(integer(x.leaf(0)).to_string()),
        _ => json!([0, 1].map(|i| integer(x.leaf(i)).to_string())),
    };
    json!([*point.x(), *point.y(), ena_pairing::field::Ring::one()].map(written))
}

/// A proof from known logarithms: a·b = α·β + (IC₀ + Σ xᵢ·ICᵢ)·γ + c·δ, with b = δ = 1.
fn own_proof(inputs: &[u64]) -> Value {
    let (g, h) = (multiple::<G1<Bn254>>, multiple::<G2<Bn254>>);
    let sum: u64 = 1 + inputs
        .iter()
        .zip(2..)
        .map(|(x, base)| x * base)
        .sum::<u64>();
    json!({
        "key": {
            "protocol": "groth16", "curve": "bn128", "nPublic": inputs.len(),
            "vk_alpha_1": g(2), "vk_beta_2": h(3), "vk_gamma_2": h(5), "vk_delta_2": h(1),
            "IC": Value::from_iter((1..=inputs.len() as u64 + 1).map(g)),
        },
        "public": Value::from_iter(inputs.iter().map(u64::to_string)),
        "proof": {"pi_a": g(2 * 3 + sum * 5 + 7), "pi_b": h(1), "pi_c": g(7), "curve": "bn128"},
    })
}

#[test]
fn any_number_of_inputs() {
    assert!(is_valid::<Bn254>(&own_proof(&[])));
    check::<Bn254>(&own_proof(&[33, 0, 1, 9, 9, 4]));
}

#[test]
fn other_spellings_read_alike() {
    let all = own_proof(&[43]);
    let padded = format!("{}43", "0".repeat(500));
    for (place, value) in [
        ("/public/0", json!(43)),
        ("/public/0", json!(" 0x2B ")),
        ("/public/0", json!(padded)),
        ("/key/curve", json!("BN254")),
        ("/key/nPublic", json!(null)),
        ("/proof/curve", json!(null)),
    ] {
        assert_eq!(
            verify(&files(&with(&all, place, value))),
            Ok(true),
            "{place}"
        );
    }
}

#[test]
fn faults_are_named() {
    let all = own_proof(&[43]);
    // The point of the twist with x = 1 is outside G2.
    let mut bytes = [0; 64];
    (bytes[0], bytes[63]) = (0x80, 1);
    let y = *G2Affine::from_compressed_unchecked(&bytes).unwrap().y();
    let outside = json!([[1, 0], y.coefficients().map(|c| c.to_string()), [1, 0]]);
    let x_plus_q = integer(G1Affine::generator().x()) + modulus::<Fq>();
    for (place, value, fault) in [
        (
            "/key/protocol",
            json!("plonk"),
            "key: protocol: expected groth16",
        ),
        (
            "/key/curve",
            json!("bls12377"),
            "key: curve: expected bn128 or bls12381",
        ),
        ("/key/nPublic", json!(2), "key: nPublic: expected 1"),
        ("/key/IC", json!([]), "key: IC: expected at least one point"),
        (
            "/key/IC/0/0",
            json!(x_plus_q.to_string()),
            "key: IC[0][0]: out of range",
        ),
        (
            "/key",
            all["proof"].clone(),
            "key: the field \"vk_alpha_1\" is missing",
        ),
        (
            "/public",
            json!([]),
            "public: expected as many inputs as the key takes, 1",
        ),
        ("/public", all["proof"].clone(), "public: expected a list"),
        (
            "/public/0",
            json!(modulus::<Scalar>().to_string()),
            "public: [0]: out of range",
        ),
        (
            "/public/0",
            json!("9".repeat(1 << 20)),
            "public: [0]: out of range",
        ),
        (
            "/public/0",
            json!("-1"),
            "public: [0]: expected a whole number",
        ),
        (
            "/public/0",
            json!("0x"),
            "public: [0]: expected a whole number",
        ),
        (
            "/public/0",
            json!(1e30),
            "public: [0]: expected a whole number in quotes",
        ),
        (
            "/proof/curve",
            json!("bls12381"),
            "proof: curve: expected the verification key's",
        ),
        (
            "/proof/pi_a/1",
            json!("5"),
            "proof: pi_a: the point is not on the curve",
        ),
        (
            "/proof/pi_a/2",
            json!("0"),
            "proof: pi_a[2]: the third coordinate",
        ),
        (
            "/proof/pi_a",
            json!(["1", "2"]),
            "proof: pi_a: expected 3 coordinates",
        ),
        (
            "/proof/pi_b/0",
            json!(["1"]),
            "proof: pi_b[0]: expected 2 coefficients",
        ),
        (
            "/proof/pi_b",
            outside,
            "proof: pi_b: the point is not in the subgroup",
        ),
    ] {
        assert_fault(verify(&files(&with(&all, place, value))), fault);
    }
}
