//! BLS12-381's published encodings, and its point of order 3.

use ena_pairing::bls12_381::{Bls12, Fq, G1Affine, G1Projective, Scalar};
use ena_pairing::curves::{Affine, DecodeError, Encoding, G1, G2, Projective};
use ena_testkit::data;

fn check_multiples<C: Encoding>(group: &str) {
    let read = |form| {
        data::bytes(format!(
            "vectors/zkcrypto/{group}_{form}_valid_test_vectors.dat"
        ))
    };
    let (compressed, uncompressed) = (read("compressed"), read("uncompressed"));
    let compressed = compressed.chunks(size_of::<C::Compressed>());
    assert_eq!(compressed.len(), 1000);
    let mut multiple = Projective::<C>::identity();
    for (compressed, uncompressed) in
        compressed.zip(uncompressed.chunks(size_of::<C::Uncompressed>()))
    {
        let point = Affine::from(multiple);
        assert_eq!(point.to_compressed().as_ref(), compressed);
        assert_eq!(point.to_uncompressed().as_ref(), uncompressed);
        assert_eq!(
            [compressed, uncompressed].map(Affine::decode),
            [Ok(point); 2]
        );
        multiple += Affine::generator();
    }
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn zkcrypto_encodings() {
    check_multiples::<G1<Bls12>>("g1");
    check_multiples::<G2<Bls12>>("g2");
}

#[test]
fn the_point_of_order_3_is_refused_or_multiplied_correctly() {
    let bytes = G1Affine::from_xy_unchecked(Fq::ZERO, Fq::from(2)).to_uncompressed();
    assert_eq!(G1Affine::decode(&bytes), Err(DecodeError::NotInSubgroup));
    let point = G1Projective::from(G1Affine::from_uncompressed_unchecked(&bytes).unwrap());
    let multiples = [G1Projective::identity(), point, -point];
    for k in 0..9 {
        assert_eq!(point * Scalar::from(k), multiples[k as usize % 3]);
        // r = 1 (mod 3).
        assert_eq!(
            point * -Scalar::from(k + 1),
            multiples[(9 - k as usize) % 3]
        );
    }
}
