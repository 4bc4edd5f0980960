//! What runs in lanes, on every back end: batches, buckets, and the packed operations.

use ena_pairing::curves::{Affine, Curve, DecodeError, Encoding, Format, Projective};
use ena_pairing::field::ff::Field;
use ena_testkit::integers::{edge_element, integer, modulus};
use ena_testkit::{for_each_backend, rng};

use super::reference::{lift, mul, outside, plain, random_in_subgroup, random_on_curve, unchecked};

pub fn each_point_of_a_batch_gets_its_own_multiple<C: Curve>() {
    let rng = &mut rng(0);
    let (g, p) = (
        Affine::<C>::generator(),
        random_in_subgroup::<C>(rng).into(),
    );
    // The first eight take the endomorphism. Among the other six are points that must not.
    let mut points = vec![p, Affine::identity(), g, -p, p, g, p, -g];
    points.extend(
        outside::<C>()
            .into_iter()
            .rev()
            .take(3)
            .chain([p; 6])
            .take(6),
    );
    let (zero, one) = (C::Scalar::ZERO, C::Scalar::ONE);
    let mut long = vec![-one, C::Scalar::random(rng), zero, one, edge_element(rng)];
    long.resize_with(points.len(), || C::Scalar::random(rng));
    let short: Vec<_> = (0..14)
        .map(|i| C::Scalar::from(u64::MAX >> (i % 5 * 15)))
        .collect();

    let products = |scalars: &[C::Scalar]| -> Vec<_> {
        let pairs = points.iter().zip(scalars);
        pairs
            .map(|(&p, k)| mul::<C>(plain(p), &integer(k)))
            .collect()
    };
    let (by_long, by_short) = (products(&long), products(&short));
    let check = |found: Result<Vec<Projective<C>>, _>, expected: &[_]| {
        assert_eq!(
            Vec::from_iter(found.unwrap().into_iter().map(plain)),
            expected
        );
    };
    for_each_backend(|_| {
        check(Projective::mul_batch(&points, &long), &by_long);
        check(Projective::mul_batch_vartime(&points, &short), &by_short);
    });
    for n in [0, 1, 7, 9] {
        check(
            Projective::mul_batch(&points[..n], &short[..n]),
            &by_short[..n],
        );
        check(
            Projective::mul_batch_vartime(&points[..n], &long[..n]),
            &by_long[..n],
        );
    }
    check(
        Projective::mul_batch_vartime(&points, &[zero; 14]),
        &[None; 14],
    );
    assert!(Projective::mul_batch(&points, &long[1..]).is_err());
    assert!(Projective::mul_batch_vartime(&points[1..], &long).is_err());
}

pub fn a_bad_encoding_changes_no_other<C: Encoding>() {
    let rng = &mut rng(0);
    let short = |point: Affine<C>| point.to_compressed().as_ref().to_vec();
    let long = |point: Affine<C>| point.to_uncompressed().as_ref().to_vec();
    let (g, p) = (
        Affine::<C>::generator(),
        random_in_subgroup::<C>(rng).into(),
    );
    let no_point = (0..)
        .map(|_| C::Base::random(rng))
        .find(|&x| lift::<C>(x).is_none());
    let off_the_curve = unchecked::<C>(Some((no_point.unwrap(), C::Base::ONE)));
    let (expected, found) = (short(g).len(), short(g).len() - 1);
    let mut too_large = vec![0xff; expected];
    too_large[0] = match C::FORMAT {
        Format::Sec1 => 2,
        Format::Zcash => 0x9f,
        _ => 0xbf,
    };

    let mut cases = vec![
        (short(off_the_curve), Err(DecodeError::NotOnCurve)),
        (short(p), Ok(p)),
        (long(off_the_curve), Err(DecodeError::NotOnCurve)),
        (long(-p), Ok(-p)),
        (
            short(g)[..found].to_vec(),
            Err(DecodeError::Length { expected, found }),
        ),
        (short(Affine::identity()), Ok(Affine::identity())),
        (short(-p), Ok(-p)),
        (too_large, Err(DecodeError::CoordinateOutOfRange)),
        (long(Affine::identity()), Ok(Affine::identity())),
        (short(g), Ok(g)),
    ];
    for (i, point) in outside::<C>().into_iter().rev().take(4).enumerate() {
        let bytes = if i % 3 == 0 {
            short(point)
        } else {
            long(point)
        };
        cases.insert(3 * i + 1, (bytes, Err(DecodeError::NotInSubgroup)));
    }
    let check = |cases: &[(Vec<u8>, _)]| {
        let (items, expected): (Vec<_>, Vec<_>) = cases.iter().cloned().unzip();
        assert_eq!(Affine::<C>::decode_batch(&items), expected);
    };
    // Compressed items alone can take another path, first without the bad ones.
    let mut compressed: Vec<_> = cases
        .iter()
        .filter(|case| case.0.len() == expected)
        .cloned()
        .collect();
    compressed.retain(|case| matches!(case.1, Ok(_) | Err(DecodeError::CoordinateOutOfRange)));
    compressed = compressed.into_iter().cycle().take(15).collect();
    let stray = outside::<C>()
        .into_iter()
        .map(|point| (short(point), Err(DecodeError::NotInSubgroup)));
    for_each_backend(|_| {
        check(&cases);
        check(&compressed[..8]);
    });
    for bad in stray.chain([cases[0].clone()]) {
        compressed.rotate_left(1);
        check(&[&compressed[..3], &[bad], &compressed[3..7]].concat());
    }
    // Every item in every lane, and lists with no good or no compressed item.
    for length in 0..8 {
        cases.rotate_left(1);
        check(&cases[..3 + length]);
    }
    check(&[]);
    check(&vec![
        (long(off_the_curve), Err(DecodeError::NotOnCurve));
        8
    ]);
}

pub fn buckets_take_equal_opposite_and_identity_points<C: Curve>() {
    let g = Affine::<C>::generator();
    let multiples = [-2, -1, 0, 1, 2].map(|i: i64| {
        let log = C::Scalar::from(i.unsigned_abs());
        let log = if i < 0 { -log } else { log };
        (Affine::from(g * log), log)
    });
    let check = |count: usize, scalars: &[C::Scalar]| {
        // An irregular order, so that the lanes of one vector meet different cases.
        let terms = (0..count).map(|i| {
            (
                multiples[(i * i + i / 3) % 5],
                scalars[i / 7 % scalars.len()],
            )
        });
        let log: C::Scalar = terms.clone().map(|((_, log), k)| log * k).sum();
        let (points, scalars): (Vec<_>, Vec<_>) = terms.map(|((p, _), k)| (p, k)).unzip();
        let expected = mul::<C>(plain(g), &integer(&log));
        move || {
            assert_eq!(
                plain(Projective::msm_vartime(&points, &scalars).unwrap()),
                expected
            )
        }
    };
    let small = check(200, &[1, 3, 2, 0, 3, 21].map(C::Scalar::from));
    let full = check(9, &[C::Scalar::random(&mut rng(0))]);
    for_each_backend(|_| {
        small();
        full();
    });
    // One bucket, with chains of the greatest length.
    check(16_000, &[C::Scalar::ONE])();
    check(8, &[C::Scalar::ZERO])();
}

pub fn every_backend_tests_and_enters_the_subgroup<C: Curve>() {
    let rng = &mut rng(0);
    let any = Projective::from(unchecked::<C>(random_on_curve::<C>(rng)));
    let (inside, cleared) = (random_in_subgroup::<C>(rng), any.clear_cofactor());
    assert!(plain(cleared).is_some());
    assert_eq!(mul::<C>(plain(cleared), &modulus::<C::Scalar>()), None);
    let (outside, identity) = (outside::<C>().pop(), Projective::<C>::identity());
    for_each_backend(|_| {
        assert_eq!(plain(any.clear_cofactor()), plain(cleared));
        assert!(bool::from(
            inside.is_torsion_free() & identity.is_torsion_free()
        ));
        assert_eq!(plain(identity * -C::Scalar::ONE + inside), plain(inside));
        if let Some(point) = outside {
            assert!(!bool::from(point.is_torsion_free()));
            let product = Projective::from(point).mul_integer(&[0x80, 0x21]);
            assert_eq!(plain(product), mul::<C>(plain(point), &0x8021u32.into()));
        }
    });
}

pub fn long_sums_and_short_multiples_follow_the_law<C: Curve>() {
    let p = Projective::<C>::mul_by_generator(&C::Scalar::random(&mut rng(9)));
    let multiples = std::iter::successors(Some(Projective::identity()), |sum| Some(sum + p));
    let multiples = Vec::from_iter(multiples.take(130));
    let mut points = vec![Affine::identity(); multiples.len()];
    Projective::batch_normalize(&multiples, &mut points);
    // With the identity, and points that are equal and opposite.
    let points = [&points[..], &[points[5]; 40], &[-points[5]; 41], &points].concat();
    let sums =
        [0, 1, 95, 96, 211, points.len()].map(|n| (n, points[..n].iter().sum::<Projective<C>>()));
    for_each_backend(|_| {
        for (count, sum) in sums {
            assert_eq!(
                Projective::sum_vartime(&points[..count]),
                sum,
                "{count} points"
            );
        }
        assert_eq!(
            Projective::sum_vartime(&[points[1], -points[1]].repeat(64)),
            multiples[0]
        );
        for k in [0, 1, 2, 7, 100, 127] {
            assert_eq!(p.mul_vartime(&[k as u64, 0]), multiples[k]);
        }
        assert_eq!(p.mul_vartime(&[]), multiples[0]);
        assert_eq!(
            p.mul_vartime(&[0x5555_5555_5555_5555, 1]),
            p.mul_integer(&[1, 85, 85, 85, 85, 85, 85, 85, 85])
        );
    });
}
