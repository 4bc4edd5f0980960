//! KZG beside c-kzg with `precompute` 8, and FFTs beside ark-poly. The times do not depend on the
//! setup's secret, so it is a known one.

#[path = "../../../crates/ena-kzg/examples/blob/insecure.rs"]
mod insecure;

use std::cell::RefCell;

use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};
use ena_bls12_381::Scalar;
use ena_field::vector::{Fft, Vector};
use ff::Field;

use super::{ForEachBackend, rng};
use crate::Race;

const PRECOMPUTE: u64 = 8;

fn blob_bytes(count: usize) -> Vec<u8> {
    let rng = &mut rng();
    (0..4096 * count)
        .flat_map(|_| Scalar::random(&mut *rng).to_be_bytes())
        .collect()
}

/// A job, its targets on `ifma` and `fma`, and its work, which returns some bytes of the result.
type Job = (&'static str, [f64; 2], Box<dyn Fn() -> Vec<u8>>);

/// The same program for each crate.
macro_rules! jobs {
    ($kzg:ident, $setup:expr) => {{
        use $kzg::{BYTES_PER_BLOB, Blob, KzgSettings};
        let kzg: &_ = Box::leak(Box::new(
            KzgSettings::parse_kzg_trusted_setup($setup, PRECOMPUTE).unwrap(),
        ));
        let blobs: &[_] = Vec::from_iter(
            blob_bytes(64)
                .chunks(BYTES_PER_BLOB)
                .map(|bytes| Blob::from_bytes(bytes).unwrap()),
        )
        .leak();
        let commit = |blob| kzg.blob_to_kzg_commitment(blob).unwrap().to_bytes();
        let commitments: &[_] = Vec::from_iter(blobs.iter().map(commit)).leak();
        let prove = |i: usize| {
            kzg.compute_blob_kzg_proof(&blobs[i], &commitments[i])
                .unwrap()
                .to_bytes()
        };
        let proofs = Vec::from_iter((0..64).map(prove));
        let (cells, cell_proofs) = kzg.compute_cells_and_kzg_proofs(&blobs[0]).unwrap();
        let (odd, kept): (Vec<_>, Vec<_>) = (0..).zip(*cells).skip(1).step_by(2).unzip();
        let (all, cell_proofs) = (
            Vec::from_iter(0..128),
            cell_proofs.map(|proof| proof.to_bytes()),
        );
        let verdict = |verdict: Result<bool, _>| Vec::from_iter(verdict.unwrap().then_some(1));
        let jobs: [Job; _] = [
            (
                "commitment",
                [0.18, 0.38],
                Box::new(move || kzg.blob_to_kzg_commitment(&blobs[0]).unwrap().to_vec()),
            ),
            (
                "proof of a blob",
                [0.18, 0.38],
                Box::new(move || {
                    kzg.compute_blob_kzg_proof(&blobs[0], &commitments[0])
                        .unwrap()
                        .to_vec()
                }),
            ),
            (
                "verifying 64 blobs",
                [0.28, 0.50],
                Box::new(move || {
                    verdict(kzg.verify_blob_kzg_proof_batch(blobs, commitments, &proofs))
                }),
            ),
            (
                "cells",
                [0.40, 0.70],
                Box::new(move || kzg.compute_cells(&blobs[0]).unwrap()[99].to_bytes().into()),
            ),
            (
                "cells and proofs",
                [0.25, 0.48],
                Box::new(move || {
                    kzg.compute_cells_and_kzg_proofs(&blobs[0]).unwrap().1[99].to_vec()
                }),
            ),
            (
                "recovery from half",
                [0.25, 0.48],
                Box::new(move || {
                    kzg.recover_cells_and_kzg_proofs(&odd, &kept).unwrap().1[98].to_vec()
                }),
            ),
            (
                "verifying 128 cells",
                [0.35, 0.65],
                Box::new(move || {
                    verdict(kzg.verify_cell_kzg_proof_batch(
                        &[commitments[0]; 128],
                        &all,
                        &*cells,
                        &cell_proofs,
                    ))
                }),
            ),
        ];
        jobs
    }};
}

pub fn functions(race: &mut Race) {
    let setup = &insecure::setup();
    let ours: &_ = Box::leak(Box::new(ForEachBackend::new(|| jobs!(ena_kzg, setup))));
    for (i, (name, [ifma, fma], theirs)) in jobs!(c_kzg, setup).into_iter().enumerate() {
        let work = move |(): &()| ours.active()[i].2();
        assert!(!theirs().is_empty() && work(&()) == theirs(), "{name}");
        race.peer(&format!("c-kzg's {name}"), (), move |()| theirs());
        race.ours(name, (), work)
            .against(&format!("c-kzg's {name}"))
            .ifma(ifma)
            .fma(fma);
    }
}

pub fn start(race: &mut Race) {
    macro_rules! first_verdict {
        ($kzg:ident) => {
            |setup: &String| {
                let identity =
                    $kzg::Bytes48::new(std::array::from_fn(|i| if i == 0 { 0xc0 } else { 0 }));
                let settings =
                    $kzg::KzgSettings::parse_kzg_trusted_setup(setup, PRECOMPUTE).unwrap();
                assert!(
                    settings
                        .verify_blob_kzg_proof(&$kzg::Blob::default(), &identity, &identity)
                        .unwrap()
                );
            }
        };
    }
    let setup = insecure::setup();
    race.peer("c-kzg", setup.clone(), first_verdict!(c_kzg));
    race.ours("ena-kzg", setup, first_verdict!(ena_kzg))
        .against("c-kzg")
        .ifma(0.05)
        .fma(0.10);
}

/// Each transforms in place, and keeps its values in its own form.
pub fn fft(race: &mut Race) {
    for bits in [16, 20] {
        let (n, butterflies) = (1usize << bits, bits << (bits - 1));
        let scalars = Vec::from_iter((0..n as u64).map(|i| Scalar::from(i * i + 1)));
        let ours = ForEachBackend::new(|| {
            (
                Fft::new(n).unwrap(),
                RefCell::new(Vector::from_slice(&scalars)),
            )
        });
        let work = |ours: &ForEachBackend<(Fft<Scalar>, RefCell<_>)>| {
            let (fft, vector) = ours.active();
            fft.forward(&mut vector.borrow_mut()).unwrap();
        };
        if bits == 16 {
            let domain = Radix2EvaluationDomain::<ark_bls12_381::Fr>::new(n).unwrap();
            let theirs = RefCell::new(domain.fft::<ark_bls12_381::Fr>(&Vec::from_iter(
                (0..n as u64).map(|i| (i * i + 1).into()),
            )));
            let mut values = Vector::from_slice(&scalars);
            ours.active().0.forward(&mut values).unwrap();
            assert_eq!(
                values.to_vec()[12_345].to_decimal().to_string(),
                theirs.borrow()[12_345].to_string()
            );
            race.peer("ark-poly", theirs, move |values| {
                domain.fft_in_place(&mut values.borrow_mut())
            })
            .jobs(butterflies);
            race.ours("2^16", ours, work)
                .jobs(butterflies)
                .against("ark-poly")
                .ifma(0.4)
                .fma(0.8);
        } else {
            race.ours("2^20", ours, work)
                .jobs(butterflies)
                .against("2^16")
                .target(1.5);
        }
    }
}
