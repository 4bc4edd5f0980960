//! Verifying proofs of points and of blobs, which needs nothing of the setup but sH.

use alloc::boxed::Box;
use alloc::{vec, vec::Vec};
use core::fmt;
use core::slice::from_ref;

use ena_bls12_381::{G1Affine, G1Projective, G2Affine, G2Prepared, Gt, Scalar, multi_miller_loop};
use ena_engine::curves::internal::threads;
use once_cell::race::OnceBox;
use sha2::{Digest, Sha256};

use crate::blobs::Quotient;
use crate::{Blob, Bytes32, Bytes48, Error, SIZES_FIT, challenge, read};

/// sH of Ethereum's ceremony: the second of its powers in G2.
const ETHEREUM: &str = "b5bfd7dd8cdeb128843bc287230af38926187075cbfbefa81009a2ce615ac53d2914e5870cb452d2afaaab24f3499f72185cbfee53492714734429b7b38608e23926c911cceceac9a36851477ba4c60b087041de621000edc98edada20c1def2";

/// The three verifying functions of EIP-4844. [`KzgSettings`](crate::KzgSettings) has them too.
pub struct Verifier(Check);

/// The check e(A, H) = e(B, Q) for one fixed Q.
pub(crate) struct Check([G2Prepared; 2]);

impl Check {
    pub fn new(q: &G2Affine) -> Self {
        Self([G2Affine::generator(), -q].map(G2Prepared::from))
    }

    pub fn holds(&self, a: G1Projective, b: G1Projective) -> bool {
        let points = read::normalized(&[a, b]);
        multi_miller_loop(&[(&points[0], &self.0[0]), (&points[1], &self.0[1])])
            .final_exponentiation()
            == Gt::identity()
    }
}

impl Verifier {
    pub(crate) fn new(s_h: &G2Affine) -> Self {
        Self(Check::new(s_h))
    }

    /// The verifier for the setup of Ethereum's ceremony.
    pub fn ethereum() -> &'static Self {
        static VERIFIER: OnceBox<Verifier> = OnceBox::new();
        VERIFIER
            .get_or_init(|| Box::new(Self::new(&ETHEREUM.parse().expect("it is a point of G2"))))
    }

    /// Whether the committed polynomial has the value y at z: e(C + z·π − y·G, H) = e(π, sH).
    pub fn verify_kzg_proof(
        &self,
        commitment_bytes: &Bytes48,
        z_bytes: &Bytes32,
        y_bytes: &Bytes32,
        proof_bytes: &Bytes48,
    ) -> Result<bool, Error> {
        let commitment = read::commitments(from_ref(commitment_bytes), |i| i)?[0];
        let opening = [read::scalar("z", z_bytes)?, read::scalar("y", y_bytes)?];
        Ok(self.opens(commitment, opening, read::proofs(from_ref(proof_bytes))?[0]))
    }

    fn opens(&self, commitment: G1Affine, [z, y]: [Scalar; 2], proof: G1Affine) -> bool {
        self.0.holds(
            proof * z + commitment - G1Projective::mul_by_generator(&y),
            proof.into(),
        )
    }

    /// Whether the commitment is to this blob.
    pub fn verify_blob_kzg_proof(
        &self,
        blob: &Blob,
        commitment_bytes: &Bytes48,
        proof_bytes: &Bytes48,
    ) -> Result<bool, Error> {
        self.verify_blob_kzg_proof_batch(
            from_ref(blob),
            from_ref(commitment_bytes),
            from_ref(proof_bytes),
        )
    }

    /// Whether each commitment is to its blob, by one random combination. True for no blobs.
    pub fn verify_blob_kzg_proof_batch(
        &self,
        blobs: &[Blob],
        commitments_bytes: &[Bytes48],
        proofs_bytes: &[Bytes48],
    ) -> Result<bool, Error> {
        read::same_lengths(&[
            (blobs.len(), "blobs"),
            (commitments_bytes.len(), "commitments"),
            (proofs_bytes.len(), "proofs"),
        ])?;
        let (commitments, proofs) = (
            read::commitments(commitments_bytes, |i| i)?,
            read::proofs(proofs_bytes)?,
        );
        let mut openings = vec![Ok([Scalar::zero(); 2]); blobs.len()];
        threads::for_each(openings.iter_mut().enumerate(), |(i, opening)| {
            let z = challenge::of_blob(&blobs[i][..], &commitments_bytes[i][..]);
            let values = read::scalars(format_args!("blob {i}"), &blobs[i][..]);
            *opening = values.map(|values| [z, Quotient::new(&values, &z).y]);
        });
        let openings = openings.into_iter().collect::<Result<Vec<_>, _>>()?;
        if let [opening] = openings[..] {
            return Ok(self.opens(commitments[0], opening, proofs[0]));
        }

        let mut hash = Sha256::new_with_prefix(b"RCKZGBATCH___V1_");
        for ((commitment, [z, y]), proof) in
            commitments_bytes.iter().zip(&openings).zip(proofs_bytes)
        {
            for part in [
                &commitment[..],
                &z.to_be_bytes(),
                &y.to_be_bytes(),
                &proof[..],
            ] {
                hash.update(part);
            }
        }
        let weights = Vec::from_iter(challenge::weights(&hash.finalize()).take(blobs.len()));
        let weighted = |which: usize| {
            weights
                .iter()
                .zip(&openings)
                .map(move |(weight, opening)| weight * opening[which])
        };
        let scalars = Vec::from_iter(
            weights
                .iter()
                .copied()
                .chain(weighted(0))
                .chain([-weighted(1).sum::<Scalar>()]),
        );
        let points = [&commitments[..], &proofs, &[G1Affine::generator()]].concat();
        let [a, b] = [(&points, &scalars), (&proofs, &weights)]
            .map(|(points, scalars)| G1Projective::msm_vartime(points, scalars).expect(SIZES_FIT));
        Ok(self.0.holds(a, b))
    }

    /// Whether the second point is s times the first.
    pub(crate) fn is_next_power(&self, first: G1Affine, second: G1Affine) -> bool {
        self.0.holds(second.into(), first.into())
    }
}

impl fmt::Debug for Verifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Verifier").finish_non_exhaustive()
    }
}
