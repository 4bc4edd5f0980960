//! Commitments to blobs, and proofs of their values (EIP-4844).

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::slice::from_ref;

use ena_bls12_381::{G1Affine, Scalar};
use ena_engine::field::Ring;
use ena_engine::field::vector::{Fft, Vector};
use once_cell::race::OnceBox;

use crate::{
    Blob, Bytes32, Bytes48, Error, FIELD_ELEMENTS_PER_BLOB as N, KzgCommitment, KzgProof,
    KzgSettings,
};
use crate::{SIZES_FIT, challenge, read};

/// The n-th roots of unity in bit-reversed order.
pub(crate) fn roots(n: usize) -> Vec<Scalar> {
    let twiddles = Fft::<Scalar>::twiddles(n).expect(SIZES_FIT);
    twiddles
        .into_iter()
        .flat_map(|root| [root, -root])
        .collect()
}

/// A polynomial f, by its values at the roots ω, on the way to (f − y)/(X − z).
pub(crate) struct Quotient {
    /// f(z).
    pub y: Scalar,
    /// 1/(ω − z), or zero at the place of z if it is a root.
    inverses: Vector<Scalar>,
    place: Option<usize>,
}

impl Quotient {
    fn domain() -> &'static Vector<Scalar> {
        static ROOTS: OnceBox<Vector<Scalar>> = OnceBox::new();
        ROOTS.get_or_init(|| Box::new(Vector::from_slice(&roots(N))))
    }

    pub fn new(values: &Vector<Scalar>, z: &Scalar) -> Self {
        let mut inverses = Self::domain().clone();
        inverses.add_to_each(&-z);
        inverses.invert();
        let vanishing = Scalar::one() - z.squared_repeatedly(N.ilog2() as usize);
        let place = (vanishing == Scalar::zero())
            .then(|| roots(N).iter().position(|root| root == z))
            .flatten();
        let y = match place {
            Some(place) => values.to_vec()[place],
            // f(z) = (1 − zⁿ)/n·Σ f(ω)·ω/(ω − z), and ω/(ω − z) = 1 + z/(ω − z).
            None => {
                (values.sum() + z * values.dot(&inverses).expect(SIZES_FIT)) * vanishing * over(N)
            }
        };
        Self { y, inverses, place }
    }

    /// The quotient's values.
    fn of(&self, mut values: Vector<Scalar>) -> Vec<Scalar> {
        values.add_to_each(&-self.y);
        values.mul(&self.inverses).expect(SIZES_FIT);
        let mut quotient = values.to_vec();
        if let Some(place) = self.place {
            // Its degree is below n − 1, so Σ q(ω)·ω = 0.
            let z = roots(N)[place];
            quotient[place] =
                -values.dot(Self::domain()).expect(SIZES_FIT) * z.pow_vartime([N as u64 - 1]);
        }
        quotient
    }
}

/// 1/n, for a power of two.
pub(crate) fn over(n: usize) -> Scalar {
    (0..n.ilog2())
        .map(|_| <Scalar as ena_engine::ff::PrimeField>::TWO_INV)
        .product()
}

impl KzgSettings {
    fn commit(&self, values: &[Scalar]) -> [u8; 48] {
        G1Affine::from(self.lagrange_table().msm_vartime(values).expect(SIZES_FIT)[0])
            .to_compressed()
    }

    fn open(&self, values: Vector<Scalar>, z: &Scalar) -> (KzgProof, Bytes32) {
        let quotient = Quotient::new(&values, z);
        (
            self.commit(&quotient.of(values)).into(),
            quotient.y.to_be_bytes().into(),
        )
    }

    /// The commitment to a blob.
    pub fn blob_to_kzg_commitment(&self, blob: &Blob) -> Result<KzgCommitment, Error> {
        Ok(self
            .commit(&read::scalars("blob", &blob[..])?.to_vec())
            .into())
    }

    /// The proof of the value of a blob's polynomial at z, and that value.
    pub fn compute_kzg_proof(
        &self,
        blob: &Blob,
        z_bytes: &Bytes32,
    ) -> Result<(KzgProof, Bytes32), Error> {
        Ok(self.open(
            read::scalars("blob", &blob[..])?,
            &read::scalar("z", z_bytes)?,
        ))
    }

    /// The proof that a commitment is to this blob. It must be a point; that it is the right one is
    /// not checked.
    pub fn compute_blob_kzg_proof(
        &self,
        blob: &Blob,
        commitment_bytes: &Bytes48,
    ) -> Result<KzgProof, Error> {
        read::commitments(from_ref(commitment_bytes), |i| i)?;
        let z = challenge::of_blob(&blob[..], &commitment_bytes[..]);
        Ok(self.open(read::scalars("blob", &blob[..])?, &z).0)
    }

    /// [`Verifier::verify_kzg_proof`](crate::Verifier::verify_kzg_proof) for this setup.
    pub fn verify_kzg_proof(
        &self,
        commitment_bytes: &Bytes48,
        z_bytes: &Bytes32,
        y_bytes: &Bytes32,
        proof_bytes: &Bytes48,
    ) -> Result<bool, Error> {
        self.verifier
            .verify_kzg_proof(commitment_bytes, z_bytes, y_bytes, proof_bytes)
    }

    /// [`Verifier::verify_blob_kzg_proof`](crate::Verifier::verify_blob_kzg_proof) for this setup.
    pub fn verify_blob_kzg_proof(
        &self,
        blob: &Blob,
        commitment_bytes: &Bytes48,
        proof_bytes: &Bytes48,
    ) -> Result<bool, Error> {
        self.verifier
            .verify_blob_kzg_proof(blob, commitment_bytes, proof_bytes)
    }

    /// [`Verifier::verify_blob_kzg_proof_batch`](crate::Verifier::verify_blob_kzg_proof_batch) for
    /// this setup.
    pub fn verify_blob_kzg_proof_batch(
        &self,
        blobs: &[Blob],
        commitments_bytes: &[Bytes48],
        proofs_bytes: &[Bytes48],
    ) -> Result<bool, Error> {
        self.verifier
            .verify_blob_kzg_proof_batch(blobs, commitments_bytes, proofs_bytes)
    }
}
