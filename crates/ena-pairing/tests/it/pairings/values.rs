//! Single pairings and short products.

use ena_pairing::curves::{Affine, Curve};
use ena_pairing::engine::{self, Gt, MillerLoopResult, PairingEngine};
use ena_pairing::ff::Field;
use ena_pairing::field::{Linear, Prime, Ring};
use ena_pairing::group::Group;
use ena_testkit::{for_each_backend, rng};
use subtle::ConditionallySelectable;
use zeroize::Zeroize;

use super::{affordable, check, generator_power, generators, multiples, product, random_pair};

pub fn every_algorithm_is_bilinear<P: PairingEngine>() {
    let rng = &mut rng(0);
    let cases = [(); 4].map(|()| {
        let (pair, k) = random_pair::<P>(rng);
        (pair, generator_power(k))
    });
    for_each_backend(|backend| {
        for (pair, expected) in affordable::<P, _>(backend, &cases) {
            assert_eq!(product(&[*pair]), *expected);
        }
    });
}

pub fn the_pairing_has_order_r<P: PairingEngine>() {
    let (g, h) = generators::<P>();
    let value = engine::pairing(&g, &h);
    assert_eq!(value, Gt::generator());
    assert_ne!(value.to_field(), P::Fk::ONE);
    assert_eq!(value.to_field().pow_vartime(P::Scalar::ORDER), P::Fk::ONE);
}

pub fn identities_pair_to_one<P: PairingEngine>() {
    let (g, h) = generators::<P>();
    let (o1, o2) = (Affine::identity(), Affine::identity());
    for_each_backend(|backend| {
        for pair in affordable::<P, _>(backend, &[(g, o2), (o1, h), (o1, o2)]) {
            assert!(check(&[*pair]));
        }
    });
}

pub fn small_products_with_identities_and_opposites<P: PairingEngine>() {
    let (g, h) = generators::<P>();
    let (o, twice_g) = (Affine::identity(), multiples::<P>(2.into(), 1.into()).0);
    let e = Gt::<P>::generator();
    let cases: [(&[_], _); 6] = [
        (&[(g, h), (-g, h)], Gt::identity()),
        (&[(g, h), (o, h), (twice_g, h)], e + e + e),
        (&[(o, h), (g, h)], e),
        (&[], Gt::identity()),
        (&[(g, -h)], -e),
        (&[(-g, h)], -e),
    ];
    for_each_backend(|backend| {
        for (i, (pairs, expected)) in affordable::<P, _>(backend, &cases).iter().enumerate() {
            assert_eq!(product(pairs), *expected, "case {i}");
        }
    });
}

pub fn loop_results_multiply<P: PairingEngine>() {
    let ((p, q), k) = random_pair::<P>(&mut rng(1));
    let (net, miller) = (engine::net_loop(&p, &q), engine::miller_loop(&p, &q));
    let one = MillerLoopResult::<P>::default();
    // Compressed squaring divides by zero at 1.
    for_each_backend(|_| assert_eq!(one.final_exponentiation(), Gt::identity()));

    let mut sum = net + miller + one;
    sum += &net;
    let select = |bit: u8| MillerLoopResult::conditional_select(&one, &sum, bit.into());
    assert_eq!(select(0).final_exponentiation(), Gt::identity());
    assert_eq!(select(1).final_exponentiation(), generator_power(k + k + k));
    sum.zeroize();
    assert_eq!(sum.final_exponentiation(), Gt::identity());
}

/// The values mean nothing, so all that is asked is that the calls return.
pub fn points_outside_the_groups_cause_no_panic<P: PairingEngine>() {
    /// The points with x = 0, which have order 3 or are off the curve, and with y = 0.
    fn strays<C: Curve>() -> [Affine<C>; 2] {
        let (zero, y) = (C::Base::zero(), C::B.sqrt().unwrap_or(C::Base::one()));
        [(zero, y), (zero, zero)].map(|(x, y)| Affine::from_xy_unchecked(x, y))
    }
    let (g, h) = generators::<P>();
    let ([p0, p1], [q0, q1]) = (strays(), strays());
    for_each_backend(|backend| {
        for pair in affordable::<P, _>(backend, &[(p1, q1), (p0, q0), (p0, h), (g, q0), (g, q1)]) {
            for (_, run) in super::algorithms::<P>() {
                std::hint::black_box(run(&[*pair]));
            }
        }
    });
}
