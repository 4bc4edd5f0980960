//! PARI/GP's orders, multiples and points outside the subgroups.

use ena_pairing::curves::{Affine, Curve, DecodeError, G1, G2, PairingCurve};
use ena_pairing::{bls12_381::Bls12, bn254::Bn254, kss18_676::Kss18};
use ena_testkit::integers::{element, from_words, modulus, parse, parse_element};
use ena_testkit::{data, for_each_backend};
use serde_json::Value;

fn point<C: Curve>(xy: &Value) -> Result<Affine<C>, DecodeError> {
    Affine::from_xy(parse_element(&xy[0]), parse_element(&xy[1]))
}

fn check_group<C: Curve>(answers: &Value, group: &str, key: &str) {
    assert_eq!(
        from_words(C::COFACTOR),
        parse(&answers[format!("{group}_cofactor")])
    );
    let outside = &answers[format!("outside_{group}")];
    if !outside.is_null() {
        assert_eq!(point::<C>(outside), Err(DecodeError::NotInSubgroup));
    }
    for_each_backend(|_| {
        for case in data::items(&answers["cases"]) {
            let product =
                point::<C>(&case[key]).unwrap() * element::<C::Scalar>(&parse(&case["n"]));
            assert_eq!(Ok(product.into()), point(&case[format!("n_{key}")]));
        }
    });
}

fn check<P: PairingCurve>(section: &str) {
    let answers = data::oracle(section);
    assert_eq!(modulus::<P::Fq>(), parse(&answers["q"]));
    assert_eq!(modulus::<P::Scalar>(), parse(&answers["r"]));
    check_group::<G1<P>>(&answers, "g1", "p");
    check_group::<G2<P>>(&answers, "g2", "q");

    let q = point::<G2<P>>(&answers["cases"][0]["q"]).unwrap();
    assert_eq!(
        q.psi(),
        (q * element::<P::Scalar>(&modulus::<P::Fq>())).into()
    );
    assert_eq!(Affine::<G2<P>>::identity().psi(), Affine::identity());
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn multiples_match_pari() {
    check::<Bls12>("bls12_381");
    check::<Bn254>("bn254");
    check::<Kss18>("kss18_676");
}
