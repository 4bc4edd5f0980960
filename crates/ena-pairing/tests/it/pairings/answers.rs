//! Known answers: PARI/GP's, and the CFRG draft's.

use ena_pairing::curves::{Affine, Curve};
use ena_pairing::engine::{self, Pair, PairingEngine};
use ena_pairing::{bls12_381::Bls12, bn254::Bn254, kss18_676::Kss18};
use ena_testkit::integers::parse_element;
use ena_testkit::{data, for_each_backend};
use serde_json::Value;

use super::{affordable, generators, product};

fn point<C: Curve>(xy: &Value) -> Affine<C> {
    Affine::from_xy(parse_element(&xy[0]), parse_element(&xy[1])).unwrap()
}

fn check_against_pari<P: PairingEngine>(section: &str) {
    let answers = data::oracle(section);
    let cases = data::items(&answers["cases"]);
    let pair = |case: &Value| -> Pair<P> { (point(&case["p"]), point(&case["q"])) };
    for case in cases {
        let textbook = product(&[pair(case)]).to_textbook();
        assert_eq!(textbook.to_field(), parse_element(&case["optimal_ate"]));
    }
    for_each_backend(|backend| {
        for case in affordable::<P, _>(backend, cases) {
            let (p, q) = pair(case);
            let value = engine::pairing(&p, &q);
            assert_eq!(value.to_field(), parse_element(&case["pairing"]));
        }
    });
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn pairings_match_pari() {
    check_against_pari::<Bls12>("bls12_381");
    check_against_pari::<Bn254>("bn254");
    check_against_pari::<Kss18>("kss18_676");
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn the_textbook_value_is_the_cfrg_drafts() {
    let draft = &data::json("vectors/cfrg-pairing/optimal_ate.json")["BLS12_381"];
    let pair = (point(&draft["P"]), point(&draft["Q"]));
    assert_eq!(pair, generators::<Bls12>());
    for_each_backend(|_| {
        let textbook = product(&[pair]).to_textbook();
        assert_eq!(textbook.to_field(), parse_element(&draft["e"]));
    });
}
