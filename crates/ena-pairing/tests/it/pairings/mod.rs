//! The pairing of every built-in curve: one generic suite, and known answers.

mod answers;
mod gt;
mod memory;
mod products;
mod values;

use ena_pairing::Backend;
use ena_pairing::curves::{Affine, Projective};
use ena_pairing::engine::{self, G2Prepared, Gt, MillerLoopResult, Pair, PairingEngine};
use ena_pairing::ff::Field;
use ena_pairing::field::Coefficients;
use ena_pairing::group::Group;

/// A way to the product of the pairings of some pairs, and its name.
type Algorithm<P> = (&'static str, fn(&[Pair<P>]) -> Gt<P>);

fn algorithms<P: PairingEngine>() -> [Algorithm<P>; 4] {
    [
        ("nets", |pairs| {
            let loops = pairs.iter().map(|(p, q)| engine::net_loop(p, q));
            loops.sum::<MillerLoopResult<P>>().final_exponentiation()
        }),
        ("Miller", |pairs| {
            let loops = pairs.iter().map(|(p, q)| engine::miller_loop(p, q));
            loops.sum::<MillerLoopResult<P>>().final_exponentiation()
        }),
        ("prepared", prepared_product),
        ("shared", shared_product),
    ]
}

fn prepared_product<P: PairingEngine>(pairs: &[Pair<P>]) -> Gt<P> {
    let prepared: Vec<_> = pairs.iter().map(|(_, q)| G2Prepared::from(q)).collect();
    let terms: Vec<_> = pairs.iter().map(|(p, _)| p).zip(&prepared).collect();
    engine::multi_miller_loop(&terms).final_exponentiation()
}

fn shared_product<P: PairingEngine>(pairs: &[Pair<P>]) -> Gt<P> {
    engine::pairing_product(pairs.iter().copied())
}

/// The product of the pairings, on which every algorithm must agree.
#[track_caller]
pub fn product<P: PairingEngine>(pairs: &[Pair<P>]) -> Gt<P> {
    let [by_nets, others @ ..] = algorithms().map(|(name, run)| (name, run(pairs)));
    for (name, value) in others {
        assert_eq!(value, by_nets.1, "{name} against nets");
    }
    by_nets.1
}

/// Whether the product is 1, by every algorithm.
#[track_caller]
pub fn check<P: PairingEngine>(pairs: &[Pair<P>]) -> bool {
    product(pairs) == Gt::identity()
}

/// (aG, bH).
fn multiples<P: PairingEngine>(a: P::Scalar, b: P::Scalar) -> Pair<P> {
    (
        Projective::mul_by_generator(&a).into(),
        Projective::mul_by_generator(&b).into(),
    )
}

fn generators<P: PairingEngine>() -> Pair<P> {
    (Affine::generator(), Affine::generator())
}

/// A random pair, and its pairing by bilinearity, as the exponent of e(G, H).
fn random_pair<P: PairingEngine>(rng: &mut ena_testkit::Rng) -> (Pair<P>, P::Scalar) {
    let [a, b] = [(); 2].map(|()| P::Scalar::random(rng));
    (multiples(a, b), a * b)
}

/// e(G, H)^k.
fn generator_power<P: PairingEngine>(k: P::Scalar) -> Gt<P> {
    Gt::generator() * k
}

/// All of `cases`, but only the first two where the lane model meets the largest field.
fn affordable<P: PairingEngine, T>(backend: Backend, cases: &[T]) -> &[T] {
    match backend {
        Backend::Model if P::Fe::DEGREE > 2 => &cases[..2],
        _ => cases,
    }
}

/// Gives a curve a module with the whole suite.
macro_rules! pairing_suite {
    ($curve:ident::$Engine:ident) => {
        mod $curve {
            use ena_pairing::$curve::*;

            pairing_suite!(@tests $Engine, values:
                every_algorithm_is_bilinear
                the_pairing_has_order_r
                identities_pair_to_one
                small_products_with_identities_and_opposites
                loop_results_multiply
                points_outside_the_groups_cause_no_panic
            );
            pairing_suite!(@tests $Engine, products:
                batches_of_any_length
                products_of_any_length
                unequal_lengths_are_an_error
            );
            pairing_suite!(@tests $Engine, gt:
                operators_are_the_fields
                random_values_have_no_known_logarithm
                the_generator_is_the_pairing_of_the_generators
                multiples_are_the_fields_powers
                bytes_round_trip
                bad_bytes_get_their_own_error
                text_and_serde_are_validated
            );
            pairing_suite!(@tests $Engine, memory: one_pairing_allocates_nothing);

            #[test]
            fn the_modules_functions_agree() {
                let (g, h) = (G1Affine::generator(), G2Affine::generator());
                let mut batch = [Gt::identity()];
                pairing_batch_into(&[(g, h)], &mut batch).unwrap();
                let values = [
                    pairing(&g, &h),
                    net_loop(&g, &h).final_exponentiation(),
                    miller::pairing(&g, &h),
                    miller::miller_loop(&g, &h).final_exponentiation(),
                    multi_miller_loop(&[(&g, &h.into())]).final_exponentiation(),
                    pairing_product([(&g, &h)]),
                    pairing_batch(&[(g, h)])[0],
                    <$Engine as pairing::Engine>::pairing(&g, &h),
                    pairing::PairingCurveAffine::pairing_with(&h, &g),
                ];
                assert_eq!(values, [batch[0]; 9]);
                assert!(pairing_check([(g, h), (-g, h)]) && !pairing_check([(g, h)]));
            }
        }
    };
    (@tests $Engine:ty, $module:ident: $($test:ident)*) => {$(
        #[test]
        fn $test() {
            super::$module::$test::<$Engine>();
        }
    )*};
}

pairing_suite!(bls12_381::Bls12);
ena_testkit::matrix! {
    pairing_suite!(bn254::Bn254);
    pairing_suite!(kss18_676::Kss18);
}

#[test]
fn the_other_curves_are_bilinear() {
    values::every_algorithm_is_bilinear::<ena_pairing::bn254::Bn254>();
    values::every_algorithm_is_bilinear::<ena_pairing::kss18_676::Kss18>();
}
