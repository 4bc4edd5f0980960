//! The same bytes and products as `bls12_381`, blst and arkworks.

use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{BigInteger, PrimeField};
use ena_pairing::curves::{Affine, Encoding, G1, G2, group::Group};
use ena_pairing::field::Prime;
use ena_pairing::field::ff::Field;
use ena_pairing::{bls12_381 as ours, bn254::Bn254};
use ena_testkit::rng;

macro_rules! against_bls12_381 {
    ($test:ident, $Affine:ident, $Projective:ident, $blst:ident) => {
        #[test]
        fn $test() {
            let rng = &mut rng(0);
            let mut outside = 0;
            for _ in 0..16 {
                let (their_point, their_k) = (
                    bls12_381::$Projective::random(rng),
                    bls12_381::Scalar::random(rng),
                );
                let mut bytes = bls12_381::$Affine::from(their_point).to_compressed();
                let point = ours::$Affine::from_compressed(&bytes).unwrap();
                let k = ours::Scalar::from_bytes(&their_k.to_bytes()).unwrap();
                let expected = bls12_381::$Affine::from(their_point * their_k);
                assert_eq!(
                    ours::$Affine::from(k * point).to_uncompressed(),
                    expected.to_uncompressed()
                );

                let key = blst::$blst::SecretKey::from_bytes(&k.to_be_bytes()).unwrap();
                let public = ours::$Affine::from(ours::$Projective::mul_by_generator(&k));
                assert_eq!(public.to_compressed(), key.sk_to_pk().compress());

                // Half of all x are on the curve, and hardly any of those in the subgroup.
                bytes[20] ^= 1;
                let stray = ours::$Affine::from_compressed_unchecked(&bytes).into_option();
                let theirs = bls12_381::$Affine::from_compressed_unchecked(&bytes).into_option();
                assert_eq!(stray.is_some(), theirs.is_some());
                if let Some((stray, theirs)) = stray.zip(theirs) {
                    let products = [stray * k, ours::$Projective::from(stray).clear_cofactor()];
                    let expected = [
                        theirs * their_k,
                        bls12_381::$Projective::from(theirs).clear_cofactor(),
                    ];
                    assert_eq!(
                        products.map(|p| ours::$Affine::from(p).to_compressed()),
                        expected.map(|p| bls12_381::$Affine::from(p).to_compressed()),
                    );
                    outside += 1;
                }
            }
            assert!(outside > 0);
        }
    };
}

against_bls12_381!(
    bls12_381_g1_matches_its_peers,
    G1Affine,
    G1Projective,
    min_pk
);
against_bls12_381!(
    bls12_381_g2_matches_its_peers,
    G2Affine,
    G2Projective,
    min_sig
);

fn check_against_arkworks<C: Encoding, A: AffineRepr>() {
    let bytes = |coordinate: A::BaseField| {
        let coefficients: Vec<_> =
            ark_ff::Field::to_base_prime_field_elements(&coordinate).collect();
        coefficients
            .into_iter()
            .rev()
            .flat_map(|c| c.into_bigint().to_bytes_be())
    };
    let rng = &mut rng(0);
    for _ in 0..16 {
        let (k, mut k_bytes) = (C::Scalar::random(rng), [0; 32]);
        k.write_be(&mut k_bytes);
        let theirs = A::generator() * A::ScalarField::from_be_bytes_mod_order(&k_bytes);
        let (x, y) = theirs.into_affine().xy().unwrap();
        let ours = Affine::<C>::from(Affine::generator() * k);
        assert_eq!(
            ours.to_uncompressed().as_ref(),
            bytes(x).chain(bytes(y)).collect::<Vec<_>>()
        );
        assert_eq!(
            ours.to_compressed().as_ref()[0] >> 6,
            if y > -y { 0b11 } else { 0b10 }
        );
    }
}

#[test]
fn bn254_matches_arkworks() {
    check_against_arkworks::<G1<Bn254>, ark_bn254::G1Affine>();
    check_against_arkworks::<G2<Bn254>, ark_bn254::G2Affine>();
}
