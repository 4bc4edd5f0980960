//! Unchanged ark-groth16 makes the same keys, proofs and verdicts on either engine.

use ark_ec::pairing::Pairing;
use ark_groth16::{Groth16, PreparedVerifyingKey, Proof, ProvingKey, prepare_verifying_key};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize};
use ena_testkit::for_each_backend;

use crate::circuit::Iterate;
use crate::points::{bytes, rng};

fn carried<T: CanonicalDeserialize>(value: &impl CanonicalSerialize) -> T {
    T::deserialize_compressed(&bytes(value)[0][..]).unwrap()
}

fn agrees<Theirs: Pairing, Ours: Pairing<ScalarField = Theirs::ScalarField>>() {
    let circuit = Iterate {
        x: 3.into(),
        steps: 70,
    };
    let input = circuit.public_input();
    let key =
        Groth16::<Theirs>::generate_random_parameters_with_reduction(circuit, &mut rng(0)).unwrap();
    let proof =
        Groth16::<Theirs>::create_random_proof_with_reduction(circuit, &key, &mut rng(1)).unwrap();
    let prepared = prepare_verifying_key(&key.vk);

    let own_key =
        Groth16::<Ours>::generate_random_parameters_with_reduction(circuit, &mut rng(0)).unwrap();
    assert!(bytes(&own_key) == bytes(&key));
    for_each_backend(|_| {
        let unchecked =
            ProvingKey::deserialize_uncompressed_unchecked(&bytes(&key)[1][..]).unwrap();
        for key in [&own_key, &carried(&key), &unchecked] {
            let ours =
                Groth16::<Ours>::create_random_proof_with_reduction(circuit, key, &mut rng(1));
            assert_eq!(bytes(&ours.unwrap()), bytes(&proof));
        }
        assert!(bytes(&prepare_verifying_key(&own_key.vk)) == bytes(&prepared));
        let (prepared, proof): (PreparedVerifyingKey<Ours>, Proof<Ours>) =
            (carried(&prepared), carried(&proof));
        let verdict = |input| Groth16::<Ours>::verify_proof(&prepared, &proof, &[input]).unwrap();
        assert_eq!([verdict(input), verdict(-input)], [true, false]);
    });
}

#[test]
fn on_bn254() {
    agrees::<ark_bn254::Bn254, ena_arkworks::Bn254>();
}

#[test]
fn on_bls12_381() {
    agrees::<ark_bls12_381::Bls12_381, ena_arkworks::Bls12_381>();
}
