//! The hashes that stand for a verifier's random choices.

use ena_bls12_381::Scalar;
use ena_engine::field::Prime;
use sha2::{Digest, Sha256};

/// The point at which a blob's proof opens its polynomial.
pub fn of_blob(blob: &[u8], commitment: &[u8]) -> Scalar {
    let start = Sha256::new_with_prefix(b"FSBLOBVERIFY_V1_").chain_update(4096u128.to_be_bytes());
    Scalar::reduce_be(&start.chain_update(blob).chain_update(commitment).finalize())
}

/// The challenge of a batch of cells, from its distinct commitments and, for each cell, its
/// commitment's place among those, its index, its bytes and its proof.
pub fn of_cells<'a>(
    commitments: impl ExactSizeIterator<Item = &'a [u8]>,
    cells: impl ExactSizeIterator<Item = (u64, u64, &'a [u8], &'a [u8])>,
) -> Scalar {
    let mut hash = Sha256::new_with_prefix(b"RCKZGCBATCH__V1_");
    for count in [4096, 64, commitments.len(), cells.len()] {
        hash.update((count as u64).to_be_bytes());
    }
    commitments.for_each(|commitment| hash.update(commitment));
    for (place, index, cell, proof) in cells {
        for part in [&place.to_be_bytes(), &index.to_be_bytes(), cell, proof] {
            hash.update(part);
        }
    }
    Scalar::reduce_be(&hash.finalize())
}

/// Independent weights of 128 bits for the items of a batch, from a hash of all of it. They halve
/// the work of a sum, beside the powers of one challenge, and a bad batch passes once in 2¹²⁸ tries.
pub fn weights(seed: &[u8]) -> impl Iterator<Item = Scalar> {
    let hash = move |i: u64| {
        Sha256::new_with_prefix(seed)
            .chain_update(i.to_be_bytes())
            .finalize()
    };
    (0..).map(move |i| Scalar::reduce_be(&hash(i)[..16]))
}
