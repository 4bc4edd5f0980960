//! The paper's variants: one value on each curve, PARI/GP's for all five pairings.

use ena_pairing::bls12_381::{self, Bls12};
use ena_pairing::bn254::Bn254;
use ena_pairing::curves::{Affine, Curve, G1, G2, Pairing};
use ena_pairing::engine::{Gt, PairingEngine};
use ena_pairing::ff::Field;
use ena_pairing::kss18_676::Kss18;
use ena_pairing::paper::{Algorithm, Digits, Model, NetError, Reduction, Variant};
use ena_testkit::integers::parse_element;
use ena_testkit::{data, for_each_backend};
use serde_json::Value;

trait Engine: PairingEngine + Pairing<Gt = Gt<Self>> {}

impl<P: PairingEngine + Pairing<Gt = Gt<P>>> Engine for P {}

type Method<P> = fn(Variant, &Affine<G1<P>>, &Affine<G2<P>>) -> Result<Gt<P>, NetError>;

/// The five pairings, under the oracle's names.
fn methods<P: Engine>() -> [(&'static str, Method<P>); 5] {
    [
        ("pairing", Variant::pairing),
        ("optimal_ate", Variant::optimal_ate),
        ("ate", Variant::ate),
        ("tate", Variant::tate),
        ("weil", Variant::weil),
    ]
}

/// Every combination of the choices.
fn variants() -> impl Iterator<Item = Variant> {
    let balanced = (Variant::ALL.into_iter())
        .filter(|row| row.algorithm == Algorithm::InversionFree)
        .map(|row| Variant {
            algorithm: Algorithm::InversionFreeBalanced,
            ..row
        });
    let rows = Variant::ALL.into_iter().chain(balanced);
    rows.flat_map(|row| [Digits::Binary, Digits::Naf].map(|digits| Variant { digits, ..row }))
}

fn random_point<C: Curve>(stream: u64) -> Affine<C> {
    (Affine::generator() * C::Scalar::random(&mut ena_testkit::rng(stream))).into()
}

fn point<C: Curve>(xy: &Value) -> Affine<C> {
    Affine::from_xy_unchecked(parse_element(&xy[0]), parse_element(&xy[1]))
}

fn check_one_value<P: Engine>() {
    let (p, q) = (random_point::<G1<P>>(1), random_point(2));
    let expected = Ok(P::pair(&p, &q));
    for variant in variants() {
        assert_eq!(variant.pairing(&p, &q), expected, "{variant}");
    }
    for_each_backend(|_| assert_eq!(Variant::default().pairing(&p, &q), expected));
}

/// Each of the `variants` takes one of the cases, in turn.
fn check_oracle<P: Engine>(section: &str, variants: impl Iterator<Item = Variant>) {
    let answers = data::oracle(section);
    for (variant, case) in variants.zip(data::items(&answers["cases"]).iter().cycle()) {
        let (p, q) = (point(&case["p"]), point(&case["q"]));
        for (name, method) in methods::<P>() {
            let found = method(variant, &p, &q).map(|value| value.to_field());
            assert_eq!(found, Ok(parse_element(&case[name])), "{name}: {variant}");
        }
    }

    let (g, h) = (Affine::generator(), Affine::generator());
    let (stray_p, stray_q) = (&answers["outside_g1"], &answers["outside_g2"]);
    let stray_pairs = (!stray_p.is_null()).then(|| (point(stray_p), h));
    for (p, q) in stray_pairs.into_iter().chain([(g, point(stray_q))]) {
        for (name, method) in &methods::<P>()[1..] {
            let found = method(Variant::default(), &p, &q);
            assert_eq!(found, Err(NetError::WrongOrder), "{name}");
        }
    }
}

fn check_edges<P: Engine>() {
    let (g, h) = (Affine::<G1<P>>::generator(), Affine::<G2<P>>::generator());
    let (no_g, no_h) = (Affine::identity(), Affine::identity());
    let stray_g = Affine::from_xy_unchecked(*g.x(), g.y().double());
    let stray_h = Affine::from_xy_unchecked(*h.x(), h.y().double());
    for (name, method) in methods::<P>() {
        let pairing = |p, q| method(Variant::default(), &p, &q);
        for (p, q) in [(g, no_h), (no_g, h), (no_g, no_h)] {
            assert_eq!(pairing(p, q), Ok(Gt::identity()), "{name}");
        }
        for (p, q) in [(stray_g, h), (g, stray_h), (stray_g, no_h), (no_g, stray_h)] {
            assert_eq!(pairing(p, q), Err(NetError::NotOnCurve), "{name}");
        }

        let value = pairing(g, h).unwrap();
        assert_ne!(value, Gt::identity(), "{name}");
        assert_eq!([pairing(-g, h), pairing(g, -h)], [Ok(-value); 2], "{name}");
        let [a, b] = [1, 2].map(|stream| P::Scalar::random(&mut ena_testkit::rng(stream)));
        let found = pairing((g * a).into(), (h * b).into());
        assert_eq!(found, Ok(value * (a * b)), "{name}");
    }
}

#[test]
fn all_variants_give_one_value() {
    check_one_value::<Bls12>();
    check_one_value::<Bn254>();
    check_one_value::<Kss18>();
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn five_pairings_match_pari() {
    check_oracle::<Bls12>("bls12_381", variants());
    check_oracle::<Bn254>("bn254", variants());
    check_oracle::<Kss18>("kss18_676", Variant::ALL.into_iter());
}

#[test]
fn pairings_are_bilinear_and_take_identities() {
    check_edges::<Bls12>();
    check_edges::<Bn254>();
    check_edges::<Kss18>();
}

#[test]
fn a_point_of_order_three_is_refused() {
    let p = bls12_381::G1Affine::from_xy_unchecked(0.into(), 2.into());
    for (name, method) in &methods::<Bls12>()[1..] {
        let found = method(Variant::default(), &p, &Affine::generator());
        assert_eq!(found, Err(NetError::WrongOrder), "{name}");
    }
}

#[test]
fn the_rows_are_the_papers() {
    let mut rows = Variant::ALL.into_iter();
    for model in [Model::Original, Model::Twist] {
        for algorithm in [
            Algorithm::Stange,
            Algorithm::Improved,
            Algorithm::InversionFree,
        ] {
            for reduction in [Reduction::Eager, Reduction::Lazy] {
                let row = rows.next().unwrap();
                assert_eq!(
                    (row.model, row.algorithm, row.reduction),
                    (model, algorithm, reduction)
                );
            }
        }
    }
}
