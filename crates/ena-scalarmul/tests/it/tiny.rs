//! Every point times every byte, on curves of 30 points: orders 1, 2, 3 and 5 all occur.

use ena_scalarmul::curves::{Affine, CoefficientA, Curve};
use num_bigint::BigUint;

use crate::textbook::{Law, Point, points};
use crate::{check_default, check_every_row};

ena_field::prime_field! { type F5 = Fp<M5>; modulus = "0x5"; generator = 2; }
ena_field::prime_field! { type F29 = Fp<M29>; modulus = "0x1d"; generator = 2; }
ena_field::prime_field! { type F31 = Fp<M31>; modulus = "0x1f"; generator = 3; }

macro_rules! curve {
    ($Name:ident: $Base:ident, $a:expr, $b:literal, ($x:literal, $y:literal)) => {
        struct $Name;

        impl Curve for $Name {
            type Base = $Base;
            type Scalar = F5;
            const A: CoefficientA<$Base> = $a;
            const B: $Base = $Base::from_u64($b);
            const GENERATOR: ($Base, $Base) = ($Base::from_u64($x), $Base::from_u64($y));
            const COFACTOR: &'static [u64] = &[6];
        }
    };
}

curve!(Normalised: F29, CoefficientA::MinusThree, 12, (11, 11));
curve!(Scaled: F31, CoefficientA::Other(F31::from_u64(2)), 9, (0, 3));

fn check_exhaustively<C: Curve>() {
    let law = Law { a: C::A.value() };
    let affine = |point: Point<_>| {
        point.map_or(Affine::<C>::identity(), |(x, y)| {
            Affine::from_xy_unchecked(x, y)
        })
    };
    let points: Vec<_> = points(law.a, C::B).map(Some).chain([None]).collect();
    assert_eq!(points.len(), 30);
    for point in points {
        let multiples = (0..256u32).zip(law.multiples(point));
        check_every_row(&Vec::from_iter(
            multiples.map(|(k, product)| (affine(point), k.into(), affine(product))),
        ));
        // The integer may be empty, have leading zeros, or be far longer than any scalar.
        assert_eq!(
            Affine::from(ena_scalarmul::mul_integer(&affine(point), &[])),
            affine(None)
        );
        assert_eq!(
            Affine::from(ena_scalarmul::mul_integer(&affine(point), &[0, 0, 1])),
            affine(point)
        );
        check_default(&[(
            affine(point),
            BigUint::from(30u32).pow(200) + 1u32,
            affine(point),
        )]);
    }
}

/// 29 ≡ 2 mod 3, as for P-384.
#[test]
fn where_u2_becomes_one() {
    check_exhaustively::<Normalised>();
}

#[test]
fn where_u2_stays() {
    check_exhaustively::<Scaled>();
}
