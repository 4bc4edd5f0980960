//! The pairing of the `bls12_381` crate.

use ena_pairing::bls12_381::{G1Affine, G2Affine, Gt};

use crate::Race;

/// Adds it. It must give `value`.
pub fn enter(race: &mut Race, (p, q): &(G1Affine, G2Affine), value: &Gt) {
    let p = bls12_381::G1Affine::from_compressed(&p.to_compressed()).unwrap();
    let q = bls12_381::G2Affine::from_compressed(&q.to_compressed()).unwrap();
    // Only `Debug` shows its coefficients.
    let shown = format!("{:?}", bls12_381::pairing(&p, &q));
    let digits: String = shown.split("0x").skip(1).map(|rest| &rest[..96]).collect();
    assert_eq!(digits, hex::encode(value.to_bytes()), "bls12_381");
    race.peer("bls12_381", (p, q), |(p, q)| bls12_381::pairing(p, q));
}
