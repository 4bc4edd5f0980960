//! The group's own scalar field, against big integers.

use ena_pairing::curves::Curve;
use ena_pairing::ff::Field;
use ena_pairing::field::Prime;
use ena_testkit::integers::{edge_element, integer, modulus};
use ena_testkit::{for_each_backend, rng};
use num_bigint::BigUint;

pub fn scalars_with_edge_limbs_match_big_integers<C: Curve>() {
    let n = modulus::<C::Scalar>();
    for_each_backend(|_| {
        let rng = &mut rng(0);
        for _ in 0..32 {
            let [x, y] = [(); 2].map(|()| edge_element::<C::Scalar>(rng));
            let (a, b) = (integer(&x), integer(&y));
            let expected = [&a + &b, &a + &n - &b, &a * &b, &a * &a].map(|value| value % &n);
            assert_eq!(
                [x + y, x - y, x * y, x.square()].each_ref().map(integer),
                expected
            );
            assert_eq!(x.invert().into_option().as_ref().map(integer), a.modinv(&n));
        }
        assert!(bool::from(C::Scalar::ZERO.invert().is_none()));
        let ones = vec![0xff; 2 * C::Scalar::BYTES];
        assert_eq!(
            integer(&C::Scalar::reduce_be(&ones)),
            BigUint::from_bytes_be(&ones) % &n
        );
    });
}
