//! Unchanged ark-groth16, on arkworks' engine and on ours.

#[path = "../../../crates/ena-arkworks/tests/it/circuit.rs"]
mod circuit;

use ark_bn254::Fr;
use ark_ec::pairing::Pairing;
use ark_groth16::{Groth16, prepare_verifying_key};
use ark_std::rand::{SeedableRng, rngs::StdRng};

use crate::Race;

/// The proof as text, and the two jobs.
fn jobs<E: Pairing<ScalarField = Fr>>() -> (String, impl Fn(&()), impl Fn(&())) {
    let circuit = circuit::Iterate {
        x: Fr::from(3),
        steps: 16_000,
    };
    let rng = || StdRng::seed_from_u64(0);
    let key = Groth16::<E>::generate_random_parameters_with_reduction(circuit, &mut rng()).unwrap();
    let (prepared, input) = (prepare_verifying_key(&key.vk), [circuit.public_input()]);
    let prove = move || {
        Groth16::<E>::create_random_proof_with_reduction(circuit, &key, &mut rng()).unwrap()
    };
    let proof = prove();
    (
        format!("{proof:?}"),
        move |_| _ = std::hint::black_box(prove()),
        move |_| assert!(Groth16::<E>::verify_proof(&prepared, &proof, &input).unwrap()),
    )
}

pub fn bn254(race: &mut Race) {
    let (expected, prove, verify) = jobs::<ark_bn254::Bn254>();
    race.peer("arkworks' proof", (), prove);
    race.peer("arkworks' verdict", (), verify);
    let (proof, prove, _) = jobs::<ena_arkworks::Bn254>();
    assert_eq!(proof, expected);
    race.ours("proving 16,000 constraints", (), prove)
        .against("arkworks' proof")
        .ifma(0.55)
        .fma(0.75);
    let verify = super::ForEachBackend::new(|| jobs::<ena_arkworks::Bn254>().2);
    race.ours("verifying", verify, |verify| verify.active()(&()))
        .against("arkworks' verdict")
        .ifma(0.30)
        .fma(0.52);
}
