//! Nets in another library's field.

use ena_net::{Curve, Point};
use ena_pairing::ff::PrimeField;

/// Terms of either sign, on y² = x³ + 17.
fn terms<F: PrimeField<Repr = [u8; 32]>>() -> Vec<[u8; 32]> {
    let [p, q] = [(2, 5), (4, 9)].map(|(x, y)| Point::Affine(F::from(x), F::from(y)));
    let net = Curve::new(F::ZERO, F::from(17)).unwrap().net(p, q).unwrap();
    let terms = (-70..70).map(|n| net.terms(n));
    terms
        .flat_map(|(u, v)| [u.to_repr(), v.to_repr()])
        .collect()
}

#[test]
fn the_scalars_of_bls12_381_give_the_same_terms() {
    assert_eq!(
        terms::<bls12_381::Scalar>(),
        terms::<ena_pairing::bls12_381::Scalar>()
    );
}
