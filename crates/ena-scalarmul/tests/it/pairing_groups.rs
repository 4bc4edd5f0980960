//! G1 and G2 of the pairing curves, inside the subgroups and outside.

use ena_field::ff::Field;
use ena_pairing::bls12_381::{Bls12, Fq, G1Affine};
use ena_pairing::{bn254::Bn254, kss18_676::Kss18};
use ena_scalarmul::curves::{Affine, Curve, G1, G2};
use ena_testkit::data::{items, oracle};
use ena_testkit::integers::{element, integer, modulus, parse, parse_element};
use ena_testkit::rng;
use num_bigint::BigUint;
use serde_json::Value;

use crate::textbook::Law;
use crate::{Case, check_default, check_every_row, edge_integers};

/// The products by the textbook law.
fn cases<C: Curve>(point: Affine<C>, integers: Vec<BigUint>) -> Vec<Case<C>> {
    let law = Law { a: C::A.value() };
    let case = |k| {
        let product = law.multiple(Some((*point.x(), *point.y())), &k);
        let product = product.map_or(Affine::identity(), |(x, y)| Affine::from_xy_unchecked(x, y));
        (point, k, product)
    };
    integers.into_iter().map(case).collect()
}

fn generator_cases<C: Curve>() -> Vec<Case<C>> {
    let mut integers = edge_integers(&modulus::<C::Scalar>(), 2);
    integers.push(integer(&C::Scalar::random(&mut rng(12))));
    cases(Affine::generator(), integers)
}

#[test]
fn bls12_381_follows_the_law() {
    check_every_row(&generator_cases::<G1<Bls12>>());
    check_every_row(&generator_cases::<G2<Bls12>>());
}

#[test]
fn bn254_follows_the_law() {
    check_default(&generator_cases::<G1<Bn254>>());
    check_default(&generator_cases::<G2<Bn254>>());
}

#[test]
fn kss18_676_follows_the_law() {
    check_default(&generator_cases::<G1<Kss18>>());
    check_default(&generator_cases::<G2<Kss18>>());
}

/// Its U(3) is zero.
#[test]
fn a_point_of_order_three_is_multiplied_if_let_in() {
    let (x, y) = (Fq::ZERO, Fq::from(2));
    assert!(G1Affine::from_xy(x, y).is_err());
    let point = G1Affine::from_xy_unchecked(x, y);
    let multiples = [Affine::identity(), point, -point];
    let integers = edge_integers(&modulus::<ena_pairing::bls12_381::Scalar>(), 3);
    let case = |k: BigUint| {
        (
            point,
            k.clone(),
            multiples[usize::try_from(k % 3u32).unwrap()],
        )
    };
    check_every_row(&Vec::from_iter(integers.into_iter().map(case)));

    // The product does not pass for a point of G1, whose multiplication takes a short cut.
    let product = ena_scalarmul::mul(&point, &1.into());
    let k = BigUint::from(3u32).pow(150) + 1u32;
    assert_eq!(
        Affine::from(product * element::<ena_pairing::bls12_381::Scalar>(&k)),
        point
    );
}

fn check_oracle<C: Curve>(section: &str, group: &str, key: &str) {
    let answers = oracle(section);
    let point =
        |xy: &Value| Affine::<C>::from_xy_unchecked(parse_element(&xy[0]), parse_element(&xy[1]));
    let case = |case: &Value| {
        (
            point(&case[key]),
            parse(&case["n"]),
            point(&case[format!("n_{key}")]),
        )
    };
    let mut all: Vec<_> = items(&answers["cases"]).iter().map(case).collect();
    let outside = &answers[format!("outside_{group}")];
    if !outside.is_null() {
        all.extend(cases(point(outside), vec![modulus::<C::Scalar>()]));
    }
    check_default(&all);
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn multiples_match_pari() {
    check_oracle::<G1<Bls12>>("bls12_381", "g1", "p");
    check_oracle::<G2<Bls12>>("bls12_381", "g2", "q");
    check_oracle::<G1<Bn254>>("bn254", "g1", "p");
    check_oracle::<G2<Bn254>>("bn254", "g2", "q");
    check_oracle::<G1<Kss18>>("kss18_676", "g1", "p");
    check_oracle::<G2<Kss18>>("kss18_676", "g2", "q");
}
