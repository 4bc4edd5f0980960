//! The ladders and key agreement, against public data and the textbook law.

mod agreement;
mod blocks;
mod keys;
mod nist;
mod products;
mod textbook;
mod tiny;
#[cfg(target_os = "linux")]
mod wiping;

ena_testkit::matrix! {
    mod pairing_groups;
}

use ena_scalarmul::Backend;
use ena_scalarmul::curves::{Affine, Curve, Projective};
use ena_scalarmul::paper::Variant;
use ena_testkit::for_each_backend;
use num_bigint::BigUint;

/// A point, an integer, and their product by some other means.
type Case<C> = (Affine<C>, BigUint, Affine<C>);

/// Also checks the form, since (0, 0, 0) would pass for the identity and equal every point.
#[track_caller]
fn assert_product<C: Curve>(found: Projective<C>, (point, k, product): &Case<C>, ladder: &str) {
    let sum = Affine::from(found + Affine::<C>::generator());
    let expected = (Projective::from(product) + Affine::<C>::generator()).into();
    assert_eq!(
        (found.into(), sum),
        (*product, expected),
        "{ladder}: {k} times {point:?}"
    );
}

/// Checks the default ladder on every back end.
fn check_default<C: Curve>(cases: &[Case<C>]) {
    assert!(!cases.is_empty());
    for_each_backend(|_| {
        for case @ (point, k, _) in cases {
            assert_product(
                ena_scalarmul::mul_integer(point, &k.to_bytes_be()),
                case,
                "default",
            );
        }
    });
}

/// Checks the paper's four rows as well. They use no lanes, so the other back ends add nothing.
fn check_every_row<C: Curve>(cases: &[Case<C>]) {
    check_default(cases);
    for_each_backend(|backend| {
        if matches!(backend, Backend::Portable | Backend::Adx | Backend::Armv8) {
            for variant in Variant::ALL {
                for case @ (point, k, _) in cases {
                    let found = variant.mul_integer(point, &k.to_bytes_be());
                    assert_product(found, case, &variant.to_string());
                }
            }
        }
    });
}

/// 0…64, the integers within `reach` of the order, its multiples, and all ones.
fn edge_integers(order: &BigUint, reach: u32) -> Vec<BigUint> {
    let ones = |bits: u64| (BigUint::from(1u32) << bits) - 1u32;
    let small = (0..=64u32).map(BigUint::from);
    let near = (0..=2 * reach).map(|i| order + i - reach);
    let bits = order.bits();
    let far = [
        order * 2u32,
        order * 4u32,
        order / 2u32,
        ones(bits),
        ones(bits.next_multiple_of(8)),
    ];
    small.chain(near).chain(far).collect()
}
