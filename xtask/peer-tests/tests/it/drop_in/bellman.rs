//! The `groth16` crate sets up, proves and verifies on our engines.

use bellman::{Circuit, ConstraintSystem, SynthesisError};
use ena_pairing::ff::{Field, PrimeField, PrimeFieldBits};
use ena_pairing::{bls12_381::Bls12, bn254::Bn254, kss18_676::Kss18};
use ena_testkit::rng;
use groth16::{Proof, VerifyingKey, prepare_verifying_key, verify_proof};
use group::WnafGroup;
use pairing::MultiMillerLoop;

/// Knowledge of x, where x⁸ is public.
struct EighthRoot<F>(Option<F>);

impl<F: PrimeField> Circuit<F> for EighthRoot<F> {
    fn synthesize<CS: ConstraintSystem<F>>(self, cs: &mut CS) -> Result<(), SynthesisError> {
        let power = |n| move || Ok(self.0.ok_or(SynthesisError::AssignmentMissing)?.pow([n]));
        let wires = [
            cs.alloc(|| "x", power(1))?,
            cs.alloc(|| "x^2", power(2))?,
            cs.alloc(|| "x^4", power(4))?,
            cs.alloc_input(|| "x^8", power(8))?,
        ];
        for &[x, square] in wires.array_windows() {
            cs.enforce(|| "square", |a| a + x, |b| b + x, |c| c + square);
        }
        Ok(())
    }
}

/// A verifying key and a proof for x = 3, as bytes.
fn prove<E>() -> [Vec<u8>; 2]
where
    E: MultiMillerLoop<Fr: PrimeFieldBits, G1: WnafGroup, G2: WnafGroup>,
{
    let rng = &mut rng(0);
    let parameters = groth16::generate_random_parameters::<E, _, _>(EighthRoot(None), rng).unwrap();
    let proof = groth16::create_random_proof(EighthRoot(Some(3.into())), &parameters, rng).unwrap();
    let mut bytes = [Vec::new(), Vec::new()];
    parameters.vk.write(&mut bytes[0]).unwrap();
    proof.write(&mut bytes[1]).unwrap();
    bytes
}

fn verify<E: MultiMillerLoop>([key, proof]: &[Vec<u8>; 2]) {
    let key = prepare_verifying_key(&VerifyingKey::<E>::read(&key[..]).unwrap());
    let proof = Proof::<E>::read(&proof[..]).unwrap();
    let public = E::Fr::from(6561);
    assert!(verify_proof(&key, &proof, &[public]).is_ok());
    assert!(verify_proof(&key, &proof, &[public + E::Fr::ONE]).is_err());
}

#[test]
fn bls12_381_proofs_verify_here_and_on_the_other_crate() {
    let files = prove::<Bls12>();
    verify::<Bls12>(&files);
    verify::<bls12_381::Bls12>(&files);
}

#[test]
fn bn254_proofs_verify() {
    verify::<Bn254>(&prove::<Bn254>());
}

#[test]
fn kss18_676_proofs_verify() {
    verify::<Kss18>(&prove::<Kss18>());
}
