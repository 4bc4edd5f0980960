//! Batches and long products. They are cut into lanes of 8, chunks of 32 to 128 and, under `rayon`,
//! rounds of 128 pairs a thread, and take another path from 6 pairs on.

use ena_pairing::curves::Affine;
use ena_pairing::engine::{self, Gt, Pair, PairingEngine};
use ena_pairing::ff::Field;
use ena_testkit::{for_each_backend, rng};

use super::{
    affordable, generator_power, generators, prepared_product, random_pair, shared_product,
};

/// Pairs with the exponents of their pairings. Three in eleven hold an identity, so that these
/// move through the lanes.
fn pairs<P: PairingEngine>(length: usize) -> (Vec<Pair<P>>, Vec<P::Scalar>) {
    let rng = &mut rng(2);
    let mut cycle = [(); 11].map(|()| random_pair::<P>(rng));
    cycle[0].0.0 = Affine::identity();
    cycle[3].0.1 = Affine::identity();
    cycle[10].0 = Pair::<P>::default();
    for i in [0, 3, 10] {
        cycle[i].1 = P::Scalar::ZERO;
    }
    cycle.into_iter().cycle().take(length).unzip()
}

pub fn batches_of_any_length<P: PairingEngine>() {
    let (pairs, exponents) = pairs::<P>(22);
    let expected: Vec<Gt<P>> = exponents.into_iter().map(generator_power).collect();
    let ranges = [0..7, 1..2, 0..0, 2..7, 5..11, 3..11, 1..10, 0..22];
    for_each_backend(|backend| {
        for range in affordable::<P, _>(backend, &ranges) {
            let values = engine::pairing_batch(&pairs[range.clone()]);
            assert_eq!(values, expected[range.clone()], "{range:?}");
        }
    });
}

pub fn products_of_any_length<P: PairingEngine>() {
    let (pairs, exponents) = pairs::<P>(129);
    let cases = [9, 2, 5, 6, 8, 31, 32, 33, 129].map(|length| {
        let exponent: P::Scalar = exponents[..length].iter().sum();
        (&pairs[..length], generator_power::<P>(exponent))
    });
    for_each_backend(|backend| {
        for (pairs, expected) in affordable::<P, _>(backend, &cases) {
            let values = [shared_product(pairs), prepared_product(pairs)];
            assert_eq!(values, [*expected; 2], "{} pairs", pairs.len());
        }
    });
}

/// Back ends keep the lines in different forms.
#[test]
fn a_point_prepared_on_one_back_end_serves_on_another() {
    use ena_pairing::bn254::{Bn254, G2Prepared, multi_miller_loop};
    let ((p, q), exponent) = random_pair::<Bn254>(&mut rng(3));
    let mut prepared = Vec::new();
    for_each_backend(|_| prepared.push(G2Prepared::from(q)));
    let expected = generator_power(exponent);
    for_each_backend(|_| {
        for lines in &prepared {
            assert_eq!(
                multi_miller_loop(&[(&p, lines)]).final_exponentiation(),
                expected
            );
        }
    });
}

pub fn unequal_lengths_are_an_error<P: PairingEngine>() {
    let mut values = [Gt::<P>::identity(); 2];
    for length in [0, 1, 3] {
        let error = engine::pairing_batch_into(&vec![generators(); length], &mut values);
        assert_eq!(error.map_err(|e| (e.first, e.second)), Err((length, 2)));
        assert_eq!(values, [Gt::identity(); 2]);
    }
}

/// The sharing out is the same code for every curve.
#[cfg(feature = "rayon")]
#[test]
fn any_number_of_threads_gives_the_same_values() {
    type P = ena_pairing::bn254::Bn254;
    let (pairs, exponents) = pairs::<P>(3 * 128 + 5);
    let product = generator_power::<P>(exponents.iter().sum());
    let batch: Vec<Gt<P>> = exponents[..43]
        .iter()
        .map(|k| generator_power(*k))
        .collect();
    for threads in [1, 3] {
        super::memory::on_threads(threads, || {
            assert_eq!(shared_product(&pairs), product);
            assert_eq!(prepared_product(&pairs), product);
            assert_eq!(engine::pairing_batch(&pairs[..43]), batch);
        });
    }
}
