//! P-384 and P-521 against RustCrypto and published multiples.

use ena_curves::group::{Group, GroupEncoding, ff::Field, ff::PrimeField};
use ena_curves::{Affine, Encoding, Projective, p384::P384, p521::P521};
use ena_field::Prime;
use ena_testkit::integers::{edge_element, element};
use ena_testkit::{data, for_each_backend, rng};
use num_bigint::BigUint;

fn check_against<C: Encoding, Peer: Group + GroupEncoding>() {
    let rng = &mut rng(0);
    let mut scalars = vec![C::Scalar::ZERO, C::Scalar::random(rng)];
    scalars.extend((0..6).map(|_| edge_element::<C::Scalar>(rng)));
    for k in scalars {
        let mut repr = <Peer::Scalar as PrimeField>::Repr::default();
        k.write_be(repr.as_mut());
        let (their_point, their_k) = (Peer::random(rng), Peer::Scalar::from_repr(repr).unwrap());
        let expected =
            [their_point, Peer::generator()].map(|p| (p * their_k).to_bytes().as_ref().to_vec());
        for_each_backend(|_| {
            let point = Affine::<C>::decode(their_point.to_bytes().as_ref()).unwrap();
            let products = [point * k, Projective::mul_by_generator(&k)];
            assert_eq!(products.map(|p| p.to_bytes().as_ref().to_vec()), expected);
        });
    }
}

#[test]
fn products_and_encodings_match_rustcrypto() {
    check_against::<P384, p384::ProjectivePoint>();
    check_against::<P521, p521::ProjectivePoint>();
}

fn check_multiples<C: Encoding<Base: Prime>>(name: &str) {
    let text = data::text(format!("vectors/nist-kg/point-at-infinity.org-{name}.txt"));
    let column = |key: &str, radix| -> Vec<BigUint> {
        let values = text.lines().filter_map(|line| line.strip_prefix(key));
        values
            .map(|digits| BigUint::parse_bytes(digits.trim().as_bytes(), radix).unwrap())
            .collect()
    };
    let (ks, xs, ys) = (column("k =", 10), column("x =", 16), column("y =", 16));
    assert!(ks.len() > 40);
    for ((k, x), y) in ks.iter().zip(&xs).zip(&ys) {
        let (k, expected) = (
            element(k),
            Affine::<C>::from_xy(element(x), element(y)).unwrap(),
        );
        assert_eq!(Projective::mul_by_generator(&k), expected.into());
        assert_eq!(Affine::generator() * k, expected.into());
    }
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn published_multiples_of_the_generators() {
    check_multiples::<P384>("P384");
    check_multiples::<P521>("P521");
}
