//! The pairings of mcl. Its curve is global, so only the race that was set up last can run.

use ena_field::LazyField;
use ena_pairing::curves::{Affine, Curve};
use ena_pairing::engine::{Gt, Pair, PairingEngine};
use mcl_rust::{CurveType, G1, G2, GT};

use super::coefficients;
use crate::Race;

fn text(element: &impl LazyField) -> String {
    let words: Vec<_> = coefficients(element).map(hex::encode).collect();
    words.join(" ")
}

/// The leading 1 says that the point is affine.
fn point_text(point: &Affine<impl Curve>) -> String {
    format!("1 {} {}", text(point.x()), text(point.y()))
}

fn pairing((p, q): &(G1, G2)) -> GT {
    let mut value = GT::zero();
    mcl_rust::pairing(&mut value, p, q);
    value
}

/// Adds the pairing of `curve`, which must give `value`.
pub fn enter<P: PairingEngine>(race: &mut Race, curve: CurveType, (p, q): &Pair<P>, value: &Gt<P>) {
    assert!(mcl_rust::init(curve), "mcl has the curve");
    let input = G1::from_str(&point_text(p), 16).zip(G2::from_str(&point_text(q), 16));
    let input = input.expect("mcl reads our points");
    assert_eq!(
        Some(pairing(&input)),
        GT::from_str(&text(&value.to_field()), 16),
        "mcl"
    );
    race.peer("mcl", input, pairing);
}
