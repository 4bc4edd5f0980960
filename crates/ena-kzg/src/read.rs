//! From bytes to scalars and points, with errors that name the place.

use alloc::{format, string::String, vec, vec::Vec};
use core::fmt::Display;

use ena_bls12_381::{G1Affine, G1Projective, Scalar};
use ena_engine::field::Prime;
use ena_engine::field::vector::Vector;

use crate::{Bytes32, Bytes48, Error};

pub(crate) fn scalar(name: &str, bytes: &Bytes32) -> Result<Scalar, Error> {
    Scalar::try_from_be(&bytes[..])
        .map_err(|cause| Error::InvalidFieldElement(format!("{name}: {cause}")))
}

/// The scalars of a blob or a cell.
pub(crate) fn scalars(name: impl Display, bytes: &[u8]) -> Result<Vector<Scalar>, Error> {
    Vector::from_be_bytes(bytes)
        .map_err(|cause| Error::InvalidFieldElement(format!("{name}: {cause}")))
}

/// An error has the `name` of the item, and its number by `place`.
fn points(
    items: &[Bytes48],
    name: &str,
    place: impl Fn(usize) -> usize,
    error: fn(String) -> Error,
) -> Result<Vec<G1Affine>, Error> {
    let decoded = G1Affine::decode_batch(&Vec::from_iter(items.iter().map(|item| &item[..])))
        .into_iter()
        .enumerate();
    decoded
        .map(|(i, point)| point.map_err(|cause| error(format!("{name} {}: {cause}", place(i)))))
        .collect()
}

pub(crate) fn commitments(
    items: &[Bytes48],
    place: impl Fn(usize) -> usize,
) -> Result<Vec<G1Affine>, Error> {
    points(items, "commitment", place, Error::InvalidKzgCommitment)
}

pub(crate) fn proofs(items: &[Bytes48]) -> Result<Vec<G1Affine>, Error> {
    points(items, "proof", |i| i, Error::InvalidKzgProof)
}

/// Fails unless all the named lists have one length.
pub(crate) fn same_lengths(lists: &[(usize, &str)]) -> Result<(), Error> {
    match lists.iter().find(|list| list.0 != lists[0].0) {
        Some((length, name)) => Err(Error::MismatchLength(format!(
            "there are {} {} and {length} {name}",
            lists[0].0, lists[0].1
        ))),
        None => Ok(()),
    }
}

pub(crate) fn normalized(points: &[G1Projective]) -> Vec<G1Affine> {
    let mut affine = vec![G1Affine::identity(); points.len()];
    G1Projective::batch_normalize(points, &mut affine);
    affine
}
