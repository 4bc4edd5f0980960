//! What the templates leave out: arkworks' own values, the identity, and points outside the subgroup.

use ark_ec::pairing::{MillerLoopOutput, Pairing};
use ark_ec::{AffineRepr, CurveGroup, PrimeGroup, VariableBaseMSM};
use ark_ff::{PrimeField, UniformRand, Zero};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize, Compress, Valid};
use ark_std::rand::{SeedableRng, rngs::StdRng};
use ena_testkit::for_each_backend;
use rand_core::Rng;

pub fn rng(stream: u64) -> StdRng {
    StdRng::seed_from_u64(ena_testkit::rng(stream).next_u64())
}

/// Compressed and uncompressed.
pub fn bytes(value: &impl CanonicalSerialize) -> [Vec<u8>; 2] {
    [Compress::Yes, Compress::No].map(|compress| {
        let mut bytes = Vec::new();
        value.serialize_with_mode(&mut bytes, compress).unwrap();
        assert_eq!(bytes.len(), value.serialized_size(compress));
        bytes
    })
}

fn outside_the_subgroup<
    Theirs: AffineRepr,
    Ours: AffineRepr<ScalarField = Theirs::ScalarField> + From<Theirs>,
>() {
    let on_curve = (1..).find_map(|x| Theirs::from_random_bytes(&[x; 20]).filter(|p| !p.is_zero()));
    let (theirs, ours) = on_curve.map(|point| (point, Ours::from(point))).unwrap();
    let (order, k) = (
        Ours::ScalarField::MODULUS,
        Ours::ScalarField::rand(&mut rng(0)),
    );
    assert!(!theirs.mul_bigint(order).is_zero());
    for_each_backend(|_| {
        for by in [
            order.as_ref(),
            k.into_bigint().as_ref(),
            &[],
            &[5, 0, 0],
            &[u64::MAX; 7],
        ] {
            assert_eq!(bytes(&ours.mul_bigint(by)), bytes(&theirs.mul_bigint(by)));
            let (sum, expected) = (
                Ours::generator() + ours,
                (Theirs::generator() + theirs).into_affine(),
            );
            assert_eq!(bytes(&sum.mul_bigint(by)), bytes(&expected.mul_bigint(by)));
        }
        assert_eq!(
            bytes(&ours.mul_by_cofactor()),
            bytes(&theirs.mul_by_cofactor())
        );
        assert_eq!(
            bytes(&ours.clear_cofactor()),
            bytes(&theirs.clear_cofactor())
        );
        let sum = Ours::Group::msm_unchecked(&[ours; 9], &[k; 8]);
        assert_eq!(sum, (ours * k).mul_bigint([8]));

        assert!(Ours::deserialize_compressed(&bytes(&theirs)[0][..]).is_err());
        assert!(ours.into_group().check().is_err());
        for place in [0, 5, 8] {
            let mut list = vec![Ours::generator(); 9];
            list[1] = Ours::zero();
            assert!(list.check().is_ok());
            list[place] = ours;
            assert!(Vec::<Ours>::deserialize_uncompressed(&bytes(&list)[1][..]).is_err());
        }
    });
}

#[test]
fn points_outside_the_subgroup_multiply_rightly_and_are_refused() {
    outside_the_subgroup::<ark_bn254::G2Affine, ena_arkworks::bn254::G2Affine>();
    outside_the_subgroup::<ark_bls12_381::G1Affine, ena_arkworks::bls12_381::G1Affine>();
    outside_the_subgroup::<ark_bls12_381::G2Affine, ena_arkworks::bls12_381::G2Affine>();
}

fn pairings<Theirs: Pairing, Ours: Pairing<TargetField = Theirs::TargetField>>() {
    fn miller_loop<E: Pairing>(count: usize) -> E::TargetField {
        let rng = &mut rng(count as u64);
        let p = Vec::from_iter((0..count).map(|i| {
            if i == 1 {
                Zero::zero()
            } else {
                E::G1::rand(rng)
            }
        }));
        let q = Vec::from_iter((0..count).map(|i| {
            if i == 2 {
                Zero::zero()
            } else {
                E::G2::rand(rng)
            }
        }));
        E::multi_miller_loop(p, q).0
    }
    fn finish<E: Pairing>(value: E::TargetField) -> Option<E::TargetField> {
        E::final_exponentiation(MillerLoopOutput(value)).map(|value| value.0)
    }
    for count in [0, 1, 3, 9] {
        let theirs = miller_loop::<Theirs>(count);
        for_each_backend(|_| {
            // Each half fits the other engine's.
            assert_eq!(
                finish::<Theirs>(miller_loop::<Ours>(count)),
                finish::<Theirs>(theirs)
            );
            assert_eq!(finish::<Ours>(theirs), finish::<Theirs>(theirs));
        });
    }
    assert_eq!(finish::<Ours>(Zero::zero()), None);

    for point in [Theirs::G2Affine::zero(), Theirs::G2Affine::generator()] {
        let [mut lines, _] = bytes(&Theirs::G2Prepared::from(point));
        let read = |lines: &[u8]| Ours::G2Prepared::deserialize_compressed_unchecked(lines);
        assert!(bytes(&read(&lines).unwrap())[0] == lines);
        let place = lines.len().saturating_sub(20).max(8);
        lines[place] ^= 1;
        assert!(read(&lines).is_err());
    }
}

#[test]
fn loops_final_exponentiations_and_lines_are_arkworks_own() {
    pairings::<ark_bn254::Bn254, ena_arkworks::Bn254>();
    pairings::<ark_bls12_381::Bls12_381, ena_arkworks::Bls12_381>();
}

#[test]
fn an_msm_takes_integers_above_the_order() {
    use ena_arkworks::bn254::{G1Affine, G1Projective};
    let (g, all_ones) = (G1Affine::generator(), ark_ff::BigInt([u64::MAX; 4]));
    let sum = G1Projective::msm_bigint(&[g], &[all_ones]);
    assert_eq!(*sum, ark_bn254::G1Affine::generator().mul_bigint(all_ones));
}
