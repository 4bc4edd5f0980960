//! Tables of fixed points, and FFTs of points, against their definitions.

use ena_pairing::bls12_381::Bls12;
use ena_pairing::curves::{Affine, Curve, FixedBases, G1, Projective};
use ena_pairing::ff::{Field, PrimeField};
use ena_pairing::field::Ring;
use ena_testkit::integers::edge_element;
use ena_testkit::{IS_MATRIX, for_each_backend, rng};

/// Logarithms and their points, with the identity, and points that are equal and opposite.
fn points<C: Curve>(count: usize) -> (Vec<C::Scalar>, Vec<Affine<C>>) {
    let [a, b, c] = [1, 2, 3].map(|stream| C::Scalar::random(&mut rng(stream)));
    let cycle = [a, b, C::Scalar::ZERO, -a, a, c, a + b]
        .map(|k| (k, Affine::from(Projective::mul_by_generator(&k))));
    cycle.into_iter().cycle().take(count).unzip()
}

fn tables<C: Curve>() {
    let rng = &mut rng(0);
    let short = (0..=17)
        .step_by(if IS_MATRIX { 1 } else { 17 })
        .map(|count| (count, 5));
    for (count, each) in short.chain(
        [(9, 0), (530, usize::MAX)]
            .into_iter()
            .take(1 + usize::from(IS_MATRIX)),
    ) {
        let (logarithms, points) = points::<C>(count);
        let scalars = Vec::from_iter((0..count).map(|_| edge_element::<C::Scalar>(rng)));
        let products = Vec::from_iter(logarithms.iter().zip(&scalars).map(|(a, b)| *a * b));
        let sums = products
            .chunks(each.max(1))
            .map(|chunk| Projective::<C>::mul_by_generator(&chunk.iter().sum()));
        let (expected, mut earlier) = (Vec::from_iter(sums), None);
        for_each_backend(|_| {
            for max_bytes in [0, 1500 * count, usize::MAX] {
                let bases = FixedBases::new(&points, each, max_bytes);
                assert!(
                    bases.table_bytes() <= max_bytes
                        && (bases.table_bytes() > 0) == (max_bytes > 0 && count > 0)
                );
                assert_eq!(
                    bases.msm_vartime(&scalars).as_ref(),
                    Ok(&expected),
                    "{count} by {each}"
                );
                assert!(
                    bases
                        .msm_vartime(&[&scalars[..], &[C::Scalar::ONE]].concat())
                        .is_err()
                );
                // One of these is from another back end.
                if let Some(earlier) = earlier.replace(bases).filter(|_| max_bytes == 0) {
                    assert_eq!(earlier.msm_vartime(&scalars).as_ref(), Ok(&expected));
                }
            }
        });
    }
}

fn transforms<C: Curve>() {
    for bits in 0..=5 {
        let (logarithms, points) = points::<C>(1 << bits);
        let root = C::Scalar::ROOT_OF_UNITY.squared_repeatedly(C::Scalar::S as usize - bits);
        let value = |i: u64| {
            logarithms
                .iter()
                .rev()
                .fold(C::Scalar::ZERO, |sum, k| sum * root.pow_vartime([i]) + k)
        };
        let expected =
            Vec::from_iter((0..1 << bits).map(|i| Projective::<C>::mul_by_generator(&value(i))));
        let mut found = Vec::from_iter(points.iter().map(Projective::from));
        Projective::fft(&mut found).unwrap();
        assert_eq!(found, expected);
        Projective::inverse_fft(&mut found).unwrap();
        assert!(found.iter().map(Affine::from).eq(points));
    }
    for count in [0, 3] {
        assert!(Projective::<C>::inverse_fft(&mut vec![Projective::identity(); count]).is_err());
    }
}

#[test]
fn in_g1() {
    tables::<G1<Bls12>>();
    transforms::<G1<Bls12>>();
}

ena_testkit::matrix! {
    #[test]
    fn in_g2_of_another_curve() {
        type G2 = ena_pairing::curves::G2<ena_pairing::bn254::Bn254>;
        tables::<G2>();
        transforms::<G2>();
    }
}
