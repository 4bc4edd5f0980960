//! Generated curves against independent values.

use ark_ec::{pairing::Pairing, AffineRepr, CurveGroup};
use ark_ff::{BigInteger, Field, PrimeField};
use ena_engine::field::{Coefficients, Prime};
use own_curve::{bls12_377, bn462, pluto};
use serde_json::Value;

fn from_ark<E: Coefficients<Leaf: Prime>>(x: &impl Field) -> E {
    let leaves: Vec<_> = x.to_base_prime_field_elements().collect();
    assert_eq!(leaves.len(), E::DEGREE);
    E::from_leaves(|i| Prime::try_from_be(&leaves[i].into_bigint().to_bytes_be()).unwrap())
}

#[test]
fn bls12_377_matches_arkworks() {
    use ark_bls12_377 as ark;
    use bls12_377::*;

    let g1 = |p: ark::G1Affine| G1Affine::from_xy(from_ark(&p.x), from_ark(&p.y)).unwrap();
    let g2 = |q: ark::G2Affine| G2Affine::from_xy(from_ark(&q.x), from_ark(&q.y)).unwrap();
    let (g, h) = (ark::G1Affine::generator(), ark::G2Affine::generator());
    let k = ark::Fr::from(2109).inverse().unwrap();
    let (p, q) = ((g * k).into_affine(), (h * k).into_affine());
    assert_eq!(g1(g) * from_ark::<Scalar>(&k), g1(p).into());
    assert_eq!(g2(h) * from_ark::<Scalar>(&k), g2(q).into());
    assert_eq!(ena_scalarmul::mul(&g1(g), &from_ark(&k)), g1(p).into());

    let expected: Fq12 = from_ark(&ark::Bls12_377::pairing(p, q).0);
    let (p, q) = (g1(p), g2(q));
    assert_eq!(pairing(&p, &q).to_field(), expected);
    let prepared = multi_miller_loop(&[(&p, &q.into())]);
    assert_eq!(prepared.final_exponentiation().to_field(), expected);
}

/// halo2curves shows the coefficients of Gt only as text, in tower order.
fn from_text<E: Coefficients<Leaf = pluto::Fq>>(value: impl std::fmt::Debug) -> E {
    let text = format!("{value:?}");
    let leaves: Vec<_> = text.split("0x").skip(1).map(|rest| &rest[..112]).collect();
    assert_eq!(leaves.len(), E::DEGREE);
    E::from_leaves(|i| format!("0x{}", leaves[i]).parse().unwrap())
}

#[test]
fn pluto_matches_halo2curves() {
    use halo2curves::group::Curve;
    use halo2curves::pairing::Engine;
    use halo2curves::pluto_eris as halo;
    use pluto::*;

    let k = halo::Fq::from(2109);
    let (p, q) = (
        (halo::G1::generator() * k).to_affine(),
        (halo::G2::generator() * k).to_affine(),
    );
    // Its loop leaves out the inversion for the seed's sign, so it has 1/e of the textbook's e.
    let expected: Fq12 = from_text(-halo::Pluto::pairing(&p, &q));
    let p = G1Affine::from_xy(from_text(p.x), from_text(p.y)).unwrap();
    let q = G2Affine::from_xy(from_text(q.x), from_text(q.y)).unwrap();
    let prepared = multi_miller_loop(&[(&p, &q.into())]).final_exponentiation();
    for value in [pairing(&p, &q), prepared, pairing_batch(&[(p, q); 4])[3]] {
        assert_eq!(value.to_textbook().to_field(), expected);
    }
}

#[test]
fn generated_curves_hash_into_their_groups() {
    use ena_engine::curves::hash::{Mapped, Sha256};
    use ena_engine::curves::{Projective, G1, G2};

    fn check<C: Mapped>() {
        for message in 0..4 {
            let point = Projective::<C>::hash_to_curve_with::<Sha256>(&[message], b"tag").unwrap();
            assert!(bool::from(
                point.is_on_curve() & point.is_torsion_free() & !point.is_identity()
            ));
        }
    }
    check::<G1<bls12_377::Bls12_377>>();
    check::<G2<bls12_377::Bls12_377>>();
    check::<G1<pluto::Pluto>>();
    check::<G2<pluto::Pluto>>();
}

#[test]
#[ignore = "set ENA_TEST_DATA"]
fn bn462_matches_the_cfrg_draft() {
    use bn462::*;

    fn parse<E: Coefficients<Leaf = Fq>>(leaves: &[Value]) -> E {
        E::from_leaves(|i| leaves[i].as_str().unwrap().parse().unwrap())
    }
    let folder = std::env::var("ENA_TEST_DATA").unwrap();
    let file = std::fs::read(format!("{folder}/vectors/cfrg-pairing/optimal_ate.json")).unwrap();
    let vector = &serde_json::from_slice::<Value>(&file).unwrap()["BN462"];
    let [p, x, y, e] = [&vector["P"], &vector["Q"][0], &vector["Q"][1], &vector["e"]]
        .map(|list| list.as_array().unwrap());

    let p = G1Affine::from_xy(parse(p), parse(&p[1..])).unwrap();
    let q = G2Affine::from_xy(parse(x), parse(y)).unwrap();
    for value in [pairing(&p, &q), miller::pairing(&p, &q)] {
        assert_eq!(value.to_textbook().to_field(), parse(e));
    }
}

#[test]
fn the_tests_run_in_lanes_where_the_cpu_has_them() {
    #[cfg(target_arch = "x86_64")]
    let has_lanes = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
    #[cfg(not(target_arch = "x86_64"))]
    let has_lanes = false;
    assert_eq!(ena_engine::Backend::Fma.is_available(), has_lanes);
}
