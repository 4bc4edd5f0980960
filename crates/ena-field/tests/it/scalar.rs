//! The scalar kernels and what is built on them.

use ena_field::{Linear, Prime, batch_invert, pow_vartime};
use ena_testkit::integers::{edge_element, element, integer, modulus};
use ena_testkit::rng;
use num_bigint::BigUint;

pub fn arithmetic<F: Prime>() {
    let (p, mut rng) = (modulus::<F>(), rng(1));
    let check = |x: F, expected: BigUint| {
        assert_eq!(integer(&x), &expected % &p);
        assert_eq!(x, element(&expected), "not fully reduced");
    };
    for _ in 0..300 {
        let [a, b, c]: [F; 3] = std::array::from_fn(|_| edge_element(&mut rng));
        let [x, y, z] = [a, b, c].each_ref().map(integer);
        check(a + b, &x + &y);
        check(a - b, &x + &p - &y);
        check(-a, &p - &x);
        check(a * b, &x * &y);
        check(a.squared(), &x * &x);
        check(a.squared_repeatedly(3), x.pow(8));
        check(F::minor([&a, &b], [&b, &c]), (&x + &p - &z) * &y);
        check(a.times_small(-11), (&p - &x) * 11u32);

        let (ab, cc) = (a.mul_wide(&b), c.square_wide());
        check(F::reduce(&ab.plus(&cc)), &x * &y + &z * &z);
        check(F::reduce(&ab.minus(&cc)), &x * &y + (&p - &z) * &z);
    }

    // The greatest wide value, p·R − 1, and sums that wrap around it.
    let least = F::from_raw_words(|i| u64::from(i == 0));
    let greatest = least.square_wide().negated();
    assert_eq!(F::reduce(&greatest), -least.squared());
    assert_eq!(
        F::reduce(&greatest.times_small(1000)),
        -least.squared() * F::from(1000)
    );
}

pub fn inverses_and_roots<F: Prime>() {
    let (p, mut rng) = (modulus::<F>(), rng(2));
    assert!(bool::from(F::ZERO.invert().is_none()));
    assert_eq!(F::ZERO.sqrt().unwrap(), F::ZERO);
    let mut elements: Vec<F> = (0..150).map(|_| edge_element(&mut rng)).collect();
    elements.extend([F::ZERO, F::ONE, -F::ONE, F::random(&mut rng)]);

    let mut inverses = elements.clone();
    batch_invert(&mut inverses);
    // Short lists, which begin and end with anything.
    for (start, end) in [
        (0, 0),
        (150, 151),
        (150, 154),
        (149, 151),
        (86, 150),
        (86, 151),
    ] {
        let mut part = elements[start..end].to_vec();
        batch_invert(&mut part);
        assert_eq!(part, inverses[start..end]);
    }
    for (a, inverse) in elements.iter().zip(inverses) {
        assert_eq!(integer(&inverse), integer(a).modinv(&p).unwrap_or_default());
        assert_eq!(a.invert().unwrap_or(F::ZERO), inverse);
    }

    for &[a, b] in elements[142..].as_chunks().0 {
        let is_square = |x: F| integer(&x).modpow(&(&p >> 1u32), &p) != &p - 1u32;
        assert_eq!(
            a.sqrt().into_option().map(|root| root.squared()),
            is_square(a).then_some(a)
        );
        for div in [b, F::ONE, F::ZERO] {
            let (found, root) = if div == F::ONE {
                a.sqrt_alt()
            } else {
                F::sqrt_ratio(&a, &div)
            };
            if div == F::ZERO {
                assert_eq!((bool::from(found), root), (a == F::ZERO, F::ZERO));
            } else {
                assert_eq!(bool::from(found), is_square(a * div));
                assert_eq!(
                    root.squared() * div,
                    if found.into() {
                        a
                    } else {
                        a * F::ROOT_OF_UNITY
                    }
                );
            }
        }
        assert_eq!(
            integer(&pow_vartime(&a, b.to_words().as_ref())),
            integer(&a).modpow(&integer(&b), &p)
        );
    }
}

pub fn constants<F: Prime>() {
    let p = modulus::<F>();
    let s = (&p - 1u32).trailing_zeros().unwrap();
    let generator = integer(&F::MULTIPLICATIVE_GENERATOR);
    assert_eq!(F::MODULUS, format!("{p:#x}"));
    assert_eq!((u64::from(F::NUM_BITS), u64::from(F::S)), (p.bits(), s));
    assert_eq!(F::TWO_INV.doubled(), F::ONE);
    assert_eq!(integer(&F::ROOT_OF_UNITY), generator.modpow(&(&p >> s), &p));
    assert_eq!(F::ROOT_OF_UNITY * F::ROOT_OF_UNITY_INV, F::ONE);
    assert_eq!(
        integer(&F::DELTA),
        generator.modpow(&(BigUint::from(1u32) << s), &p)
    );
    assert_eq!(integer(&F::from(u64::MAX)), u64::MAX % &p);
}

pub fn bytes<F: Prime>() {
    let (p, mut rng) = (modulus::<F>(), rng(3));
    let padded =
        |n: &BigUint| [vec![0; F::BYTES - n.to_bytes_be().len()], n.to_bytes_be()].concat();
    for _ in 0..50 {
        let a: F = edge_element(&mut rng);
        let mut bytes = vec![0; F::BYTES];
        a.write_be(&mut bytes);
        assert_eq!(bytes, padded(&integer(&a)));
        assert_eq!(F::try_from_be(&bytes), Ok(a));
        bytes.reverse();
        bytes.resize(F::NUM_BITS as usize / 8 + 1, 0);
        assert_eq!(a.to_repr().as_ref(), bytes);
        let mut top_bit_set = a.to_repr();
        top_bit_set.as_mut()[bytes.len() - 1] |= 0x80;
        assert!(bool::from(F::from_repr(top_bit_set).is_none()));
        assert_eq!(F::from_repr(a.to_repr()).unwrap(), a);
        assert_eq!(bool::from(a.is_odd()), integer(&a).bit(0));
        assert_eq!(bool::from(a.is_upper_half()), integer(&a) > &p >> 1u32);
    }
    for too_large in [padded(&p), vec![0xff; F::BYTES]] {
        assert_eq!(
            F::try_from_be(&too_large),
            Err(ena_field::FieldError::OutOfRange)
        );
    }
    for length in [0, 1, F::BYTES, 64, 2 * F::BYTES, 500] {
        let ones = vec![0xff; length];
        assert_eq!(
            integer(&F::reduce_be(&ones)),
            BigUint::from_bytes_be(&ones) % &p
        );
    }
}
