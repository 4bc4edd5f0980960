//! Finite fields against big integers, and what they refuse.

use ena_rings::{BigIndex, Domain, Error, Field, Finite, FiniteField, IBig, UBig, text};
use rand_core::Rng;

#[test]
fn prime_fields_agree_with_integers() {
    let mut rng = ena_testkit::rng(0);
    // Moduli that fill their last limb or barely reach it, on both sides of the unrolled sizes.
    for text in [
        "2",
        "3",
        "2^64-59",
        "2^64+13",
        "2^256-189",
        "2^521-1",
        "2^607-1",
        "2^1024-105",
    ] {
        let field: FiniteField = text.parse().unwrap();
        let p = field.characteristic().clone();
        let mut values = vec![UBig::ZERO, UBig::ONE, &p - 1u8, &p >> 1];
        values.extend((0..4).map(|_| {
            let mut bytes = [0; 140];
            rng.fill_bytes(&mut bytes);
            UBig::from_le_bytes(&bytes) % &p
        }));
        let of = |n: &UBig| field.element(&[n.clone().into()]);
        assert!((i8::MIN..=i8::MAX).all(|n| field.small(n) == field.element(&[n.into()])));
        let lift = |a| field.coefficients(&a).pop().unwrap_or_default();
        for (m, n) in values
            .iter()
            .flat_map(|m| values.iter().map(move |n| (m, n)))
        {
            let (a, b) = (&of(m), &of(n));
            assert_eq!(lift(field.add(a, b)), (m + n) % &p);
            assert_eq!(lift(field.sub(a, b)), (m + &p - n) % &p);
            assert_eq!(lift(field.mul(a, b)), m * n % &p);
            assert_eq!(lift(field.minor([a, a], [a, b])), m * (m + &p - n) % &p);
            let back = lift(field.quotient(a, b)) * n % &p;
            assert_eq!(&back, if n.is_zero() { n } else { m });
        }
    }
}

/// a·b modulo p and a monic f.
fn schoolbook(a: &[UBig], b: &[UBig], f: &[UBig], p: &UBig) -> Vec<UBig> {
    let mut product = vec![UBig::ZERO; a.len() + b.len()];
    for (i, a) in a.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        (product[i..].iter_mut().zip(b)).for_each(|(sum, b)| *sum += a * b);
    }
    while let Some(shift) = product.len().checked_sub(f.len()) {
        let minus = p - &product[product.len() - 1] % p;
        (product[shift..].iter_mut().zip(f)).for_each(|(sum, c)| *sum += &minus * c);
        product.pop();
    }
    product.iter_mut().for_each(|c| *c %= p);
    while product.pop_if(|c| c.is_zero()).is_some() {}
    product
}

/// Each way to multiply and to fold, with random coefficients and with the greatest.
#[test]
fn extensions_agree_with_integers() {
    let mut rng = ena_testkit::rng(0);
    for (p, degree) in [
        ("2", 63),
        ("2", 64),
        ("2", 131),
        ("5", 64),
        ("8191", 12),
        ("2^29-3", 8),
        ("2^64-59", 7),
        ("2^127-1", 2),
        ("2^521-1", 22),
    ] {
        let prime: FiniteField = p.parse().unwrap();
        let p = prime.characteristic();
        let mut random = |count: usize, below: &UBig| {
            let mut bytes = [0; 80];
            let number = |_| {
                rng.fill_bytes(&mut bytes);
                UBig::from_le_bytes(&bytes) % below
            };
            Vec::from_iter((0..count).map(number))
        };
        let signed = |a: &[UBig]| Vec::from_iter(a.iter().cloned().map(IBig::from));
        // A few small coefficients of both signs, and then any. Testing those is slow for the last p.
        for is_dense in [false, true]
            .into_iter()
            .take(if degree == 22 { 1 } else { 2 })
        {
            let (f, field) = loop {
                let mut f = match (is_dense, degree) {
                    (true, _) => random(degree, p),
                    (_, 22) => vec![p - 3u8],
                    _ => Vec::from_iter(
                        random(degree.min(9) - 1, &7u8.into())
                            .iter()
                            .map(|c| (c + p * 3u8 - 3u8) % p),
                    ),
                };
                f.resize(degree, UBig::ZERO);
                f.push(UBig::ONE);
                if let Ok(field) = prime.clone().extension("u", &signed(&f)) {
                    break (f, field);
                }
            };
            let greatest = vec![p - 1u8; degree];
            for [m, n] in [
                [random(degree, p), random(degree, p)],
                [greatest.clone(), greatest],
            ] {
                let [a, b] = &[&m, &n].map(|c| field.element(&signed(c)));
                assert_eq!(
                    field.coefficients(&field.mul(a, b)),
                    schoolbook(&m, &n, &f, p),
                    "{field}"
                );
                assert_eq!(
                    field.coefficients(&field.square(a)),
                    schoolbook(&m, &m, &f, p),
                    "{field}"
                );
                assert_eq!(
                    field.minor([a, a], [b, a]),
                    field.mul(a, &field.sub(a, b)),
                    "{field}"
                );
                assert_eq!(&field.mul(&field.quotient(a, b), b), a, "{field}");
            }
        }
    }
}

#[test]
fn extensions_obey_fermat() {
    for text in [
        "29[u]/(u^3 + u + 4)",
        "2213[u]/(u^7 + 2)",
        "2[u]/(u^12 + u^3 + 1)",
        "2[u]/(u^64 + u^4 + u^3 + u + 1)",
        "2^127 - 1[i]/(3i^2 + 3)",
        "2^127 - 1[i]/(i^2 + 1)",
        "7[u]/(u - 3)",
    ] {
        let field: FiniteField = text.parse().unwrap();
        let p = IBig::from(field.characteristic().clone());
        let a = &field.element(&[-1, 1, 0, -5, 1].map(IBig::from));
        assert_eq!(field.frobenius(a), field.power(a, &BigIndex::from(&p)));
        let before_last = BigIndex::from(&(p.pow(field.degree()) - 2));
        assert_eq!(field.power(a, &before_last), field.divisor(a));
        assert_eq!(field.mul(a, &field.divisor(a)), field.small(1), "{text}");
    }
}

/// Gauss's formula counts the monic irreducible polynomials.
#[test]
fn just_the_irreducible_polynomials_are_taken() {
    for (p, degree, expected) in [(2u32, 8, 30), (3, 6, 116), (5, 4, 150), (7, 1, 7)] {
        let prime = FiniteField::prime(&p.into()).unwrap();
        let taken = (p.pow(degree)..2 * p.pow(degree)).filter(|n| {
            let f: Vec<_> = (0..=degree).map(|i| IBig::from(n / p.pow(i))).collect();
            prime.clone().extension("u", &f).is_ok()
        });
        assert_eq!(taken.count(), expected);
    }
}

#[test]
fn bad_fields_are_named() {
    for (text, error) in [
        ("0", Error::NotPrime),
        ("1", Error::NotPrime),
        ("-7", Error::NotPrime),
        ("2^8", Error::NotPrime),
        ("561", Error::NotPrime),
        // A strong pseudoprime to the first nine prime bases.
        ("3825123056546413051", Error::NotPrime),
        ("5[u]/(u^2 + 1)", Error::Reducible),
        ("5[u]/(5u^2 + 1)", Error::Reducible),
        ("5[u]/(0)", Error::Reducible),
        ("2^4253 - 1", Error::ModulusTooLarge),
        ("3[u]/(u^65 + u^18 + 1)", Error::DegreeTooLarge),
        ("2[u]/(u^4097 + u + 1)", Error::DegreeTooLarge),
        ("GF(2^4097)", Error::DegreeTooLarge),
        ("GF(12)", Error::NotPrime),
        ("Zmod(9)", Error::NotPrime),
        ("GF(65537^2)", Error::NoModulus),
        ("GF(2^32 * 2^32)", Error::NoModulus),
        ("2[u]/(u^(10^30))", Error::DegreeTooLarge),
    ] {
        assert_eq!(text.parse::<FiniteField>().err(), Some(error), "{text}");
    }
    assert_eq!(text::integer(&" ".repeat(1 << 19)), Err(Error::TextTooLong));
}
