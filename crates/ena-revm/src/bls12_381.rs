//! Between revm's forms and errors for EIP-2537, and those of `ena-bls12-381`.

use alloc::vec::Vec;

use ena_bls12_381::eip2537::{Coefficient, Error, G1Point, G2Point};
use ena_engine::curves::DecodeError::{NotInSubgroup, NotOnCurve};
use revm_precompile::{PrecompileHalt, bls12_381 as revm};

use crate::Outcome;

pub fn g1(point: revm::G1Point) -> G1Point {
    point.into()
}

pub fn g2(point: revm::G2Point) -> G2Point {
    point.into()
}

pub fn halt(error: Error) -> PrecompileHalt {
    match error {
        Error::G1(NotOnCurve) => PrecompileHalt::Bls12381G1NotOnCurve,
        Error::G2(NotOnCurve) => PrecompileHalt::Bls12381G2NotOnCurve,
        Error::G1(NotInSubgroup) => PrecompileHalt::Bls12381G1NotInSubgroup,
        Error::G2(NotInSubgroup) => PrecompileHalt::Bls12381G2NotInSubgroup,
        _ => PrecompileHalt::NonCanonicalFp,
    }
}

pub fn flattened<const N: usize, const BYTES: usize>(
    point: Result<[Coefficient; N], Error>,
) -> Outcome<[u8; BYTES]> {
    let mut bytes = [0; BYTES];
    bytes.copy_from_slice(point.map_err(halt)?.as_flattened());
    Ok(bytes)
}

pub fn msm<Point, const N: usize, const BYTES: usize>(
    items: &mut dyn Iterator<Item = Outcome<(Point, [u8; 32])>>,
    convert: impl Fn(Point) -> [Coefficient; N],
    sum: impl Fn(&[([Coefficient; N], [u8; 32])]) -> Result<[Coefficient; N], Error>,
) -> Outcome<[u8; BYTES]> {
    let mut terms = Vec::with_capacity(items.size_hint().0);
    for item in items {
        match item {
            Ok((point, scalar)) => terms.push((convert(point), scalar)),
            Err(bad_padding) => {
                // A bad point before this term comes first. With no scalars, points are only checked.
                terms.iter_mut().for_each(|term| term.1 = [0; 32]);
                return sum(&terms).map_err(halt).and(Err(bad_padding));
            }
        }
    }
    flattened(sum(&terms))
}
