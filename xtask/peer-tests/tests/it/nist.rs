//! The same products and bytes as RustCrypto's P-384 and P-521.

use ena_pairing::curves::{Affine, Encoding, Projective, p384::P384, p521::P521};
use ena_pairing::ff::{Field, PrimeField};
use ena_pairing::field::Prime;
use ena_scalarmul::paper::Variant;
use ena_testkit::integers::edge_element;
use ena_testkit::{for_each_backend, rng};
use group::{Group, GroupEncoding};

fn check_against<C: Encoding<Base: Prime>, Peer: Group + GroupEncoding>() {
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
            let ladders = Variant::ALL.map(|variant| variant.mul(&point, &k));
            for product in [ena_scalarmul::mul(&point, &k)].iter().chain(&ladders) {
                assert_eq!(product.to_bytes().as_ref(), expected[0]);
            }
        });
    }
}

#[test]
fn products_and_encodings_match_rustcrypto() {
    check_against::<P384, p384::ProjectivePoint>();
    check_against::<P521, p521::ProjectivePoint>();
}
