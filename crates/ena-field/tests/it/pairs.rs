//! The kernels of F(q²), on pairs that stand for x₀ + x₁·√−1.

use std::array::from_fn;

use ena_field::{Linear, Prime};
use ena_testkit::integers::{edge_element, element, integer, modulus};
use ena_testkit::rng;
use num_bigint::{BigInt, BigUint};

type Gaussian = [BigInt; 2];

fn sum([a, b]: &Gaussian, [c, d]: &Gaussian) -> Gaussian {
    [a + c, b + d]
}

fn product([a, b]: &Gaussian, [c, d]: &Gaussian) -> Gaussian {
    [a * c - b * d, a * d + b * c]
}

fn difference(a: &Gaussian, [c, d]: &Gaussian) -> Gaussian {
    sum(a, &[-c, -d])
}

/// Elements are equal only if their limbs are, so this also checks that `found` is fully reduced.
fn check<F: Prime>(found: [F; 2], expected: &Gaussian) {
    let p = BigInt::from(modulus::<F>());
    let residue = |n: &BigInt| BigUint::try_from((n % &p + &p) % &p).unwrap();
    assert_eq!(found, expected.each_ref().map(|n| element(&residue(n))));
}

/// Negation is right only below p·R, so this also checks that `found` keeps that bound.
fn check_wide<F: Prime>(found: [F::Wide; 2], expected: &Gaussian) {
    check(F::reduce_pair(&found), expected);
    let opposite = F::reduce_pair(&found.map(|x| x.negated()));
    check(opposite.map(|x| -x), expected);
}

pub fn arithmetic<F: Prime>() {
    let mut rng = rng(5);
    let least = F::from_raw_words(|i| u64::from(i == 0));
    for round in 0..200 {
        let pairs: [[F; 2]; 4] = match round {
            // The greatest limbs, and the greatest sums of them.
            0 => [[-least; 2]; 4],
            1 => [[F::ZERO, -least]; 4],
            _ => from_fn(|_| from_fn(|_| edge_element(&mut rng))),
        };
        let [a, b, c, d] = &pairs;
        let [x, y, z, w] = &pairs.map(|pair| pair.map(|x| BigInt::from(integer(&x))));
        check(F::plus_pair(a, b), &sum(x, y));
        check(F::minus_pair(a, b), &difference(x, y));

        let (ab, cc) = (F::complex_dot_wide([a], [b]), F::complex_square_wide(c));
        let (xy, zz) = (&product(x, y), &product(z, z));
        check_wide::<F>(ab, xy);
        check_wide::<F>(cc, zz);
        check_wide::<F>(Linear::plus_pair(&ab, &cc), &sum(xy, zz));
        check_wide::<F>(Linear::minus_pair(&ab, &cc), &difference(xy, zz));

        let dot = sum(xy, &product(z, w));
        check_wide::<F>(F::complex_dot_wide([a, c], [b, d]), &dot);
        check_wide::<F>(F::complex_dot_wide([a, c, c], [b, d, c]), &sum(&dot, zz));
        let of_sums = product(&sum(x, y), &sum(z, w));
        check_wide::<F>(F::complex_mul_sums_wide([a, b], [c, d]), &of_sums);

        let greatest = least.square_wide().negated();
        let its_value = BigInt::from(integer(&-least.squared()));
        for k in [-3, 0, 1, 2, 9, 255, 256] {
            let twist = &[k.into(), 1.into()];
            check(F::twist_pair(a, k), &product(x, twist));
            check_wide::<F>(Linear::twist_pair(&ab, k), &product(xy, twist));
            let expected = product(&[its_value.clone(), xy[1].clone()], twist);
            check_wide::<F>(Linear::twist_pair(&[greatest, ab[1]], k), &expected);
        }
    }
}
