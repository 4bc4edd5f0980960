//! The same hashes to the curve as blst and halo2curves.

use blst::{min_pk, min_sig};
use ena_pairing::bls12_381::{G1Affine, G1Projective, G2Affine, G2Projective, Scalar};
use ena_pairing::bn254::Bn254;
use ena_pairing::curves::hash::{Mapped, Sha256};
use ena_pairing::curves::{Affine, G1, G2, Projective};
use ena_pairing::field::{Coefficients, Prime};
use ena_testkit::rng;
use halo2curves::ff::PrimeField;
use halo2curves::{CurveAffine, CurveExt, bn256};
use rand_core::Rng;

/// A signature under the key 1 is the message's hash.
#[test]
fn blst_hashes_alike() {
    let one = Scalar::ONE.to_be_bytes();
    let to_g1 = min_sig::SecretKey::from_bytes(&one).unwrap();
    let to_g2 = min_pk::SecretKey::from_bytes(&one).unwrap();
    let mut rng = rng(9380);
    for dst_length in [1, 2, 254, 255, 256, 1000].into_iter().chain(30..70) {
        let mut message = vec![0; rng.next_u32() as usize % 300];
        let mut dst = vec![0; dst_length];
        rng.fill_bytes(&mut message);
        rng.fill_bytes(&mut dst);
        let g1 = G1Affine::from(G1Projective::hash_to_curve(&message, &dst).unwrap());
        let g2 = G2Affine::from(G2Projective::hash_to_curve(&message, &dst).unwrap());
        assert_eq!(
            g1.to_compressed(),
            to_g1.sign(&message, &dst, &[]).compress()
        );
        assert_eq!(
            g2.to_compressed(),
            to_g2.sign(&message, &dst, &[]).compress()
        );
    }
}

fn check_against_halo2curves<C: Mapped, Peer: CurveExt<AffineExt: CurveAffine>>(suite: &str) {
    let (theirs, dst) = (Peer::hash_to_curve("ena-"), format!("ena-{suite}"));
    for length in 0..32 {
        let message = vec![7; length];
        let ours = Projective::<C>::hash_to_curve_with::<Sha256>(&message, dst.as_bytes());
        let ours = Affine::from(ours.unwrap());
        let expected = theirs(&message).to_affine().coordinates().unwrap();
        for (ours, theirs) in [(ours.x(), expected.x()), (ours.y(), expected.y())] {
            let words =
                (0..C::Base::DEGREE).flat_map(|i| ours.leaf(i).to_words().as_ref().to_vec());
            let bytes: Vec<_> = words.flat_map(u64::to_le_bytes).collect();
            assert_eq!(bytes, theirs.to_repr().as_ref());
        }
    }
}

#[test]
fn halo2curves_hashes_to_bn254_alike() {
    check_against_halo2curves::<G1<Bn254>, bn256::G1>("BN254G1_XMD:SHA-256_SVDW_RO_");
    check_against_halo2curves::<G2<Bn254>, bn256::G2>("BN254G2_XMD:SHA-256_SVDW_RO_");
}
