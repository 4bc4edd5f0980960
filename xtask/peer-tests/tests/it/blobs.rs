//! One program on `c-kzg` and on `ena-kzg`: the same names, bytes and verdicts.

use std::path::Path;

use ena_testkit::{for_each_backend, rng};
use rand_core::Rng;

/// Everything that the program gets, as text.
macro_rules! transcript {
    ($kzg:ident, $settings:expr, $bytes:expr) => {{
        use $kzg::{BYTES_PER_BLOB, Blob, Bytes32, CELLS_PER_EXT_BLOB, KzgSettings};
        let (settings, bytes): (&KzgSettings, &[u8]) = ($settings, $bytes);
        let blobs = Vec::from_iter(
            bytes
                .chunks(BYTES_PER_BLOB)
                .map(|bytes| Blob::from_bytes(bytes).unwrap()),
        );
        let commitments = Vec::from_iter(
            blobs
                .iter()
                .map(|blob| settings.blob_to_kzg_commitment(blob).unwrap().to_bytes()),
        );
        let proofs = [0, 1].map(|i| {
            settings
                .compute_blob_kzg_proof(&blobs[i], &commitments[i])
                .unwrap()
                .to_bytes()
        });
        let z = Bytes32::from_bytes(&bytes[64..96]).unwrap();
        let (opening, y) = settings.compute_kzg_proof(&blobs[0], &z).unwrap();
        let (cells, cell_proofs) = settings.compute_cells_and_kzg_proofs(&blobs[0]).unwrap();
        // More than half of the cells, and not all of one blob.
        let indices = Vec::from_iter((0..CELLS_PER_EXT_BLOB as u64).filter(|k| k % 3 != 1));
        let mut kept = Vec::from_iter(indices.iter().map(|&k| cells[k as usize]));
        let kept_proofs =
            Vec::from_iter(indices.iter().map(|&k| cell_proofs[k as usize].to_bytes()));
        let verify = |cells: &[_]| {
            settings.verify_cell_kzg_proof_batch(
                &vec![commitments[0]; kept_proofs.len()],
                &indices,
                cells,
                &kept_proofs,
            )
        };
        let first_verdict = verify(&kept);
        kept[7] = settings.compute_cells(&blobs[1]).unwrap()[100];
        let recovered = settings
            .recover_cells_and_kzg_proofs(&indices, &kept)
            .unwrap();
        let verdicts = [
            first_verdict,
            verify(&kept),
            settings.verify_kzg_proof(&commitments[0], &z, &y, &opening.to_bytes()),
            settings.verify_kzg_proof(&commitments[1], &z, &y, &opening.to_bytes()),
            settings.verify_blob_kzg_proof(&blobs[1], &commitments[1], &proofs[1]),
            settings.verify_blob_kzg_proof_batch(&blobs, &commitments, &[proofs[1], proofs[0]]),
            settings.verify_blob_kzg_proof_batch(&blobs, &commitments, &proofs),
        ];
        assert_eq!(
            verdicts.map(Result::unwrap),
            [true, false, true, false, true, false, true]
        );
        let points = commitments
            .iter()
            .chain(&proofs)
            .map(|point| hex::encode(**point));
        let all_proofs = cell_proofs
            .iter()
            .chain(&*recovered.1)
            .chain([&opening])
            .map(|proof| proof.as_hex_string());
        let all_cells = cells
            .iter()
            .chain(&*recovered.0)
            .map(|cell| hex::encode(cell.to_bytes()));
        Vec::from_iter(
            points
                .chain(all_proofs)
                .chain(all_cells)
                .chain([hex::encode(*y)]),
        )
    }};
}

#[test]
fn seeded_blobs_agree_with_c_kzg() {
    let Some(data) = std::env::var_os("ENA_TEST_DATA") else {
        return ena_testkit::not_tested("without ENA_TEST_DATA: blobs beside c-kzg");
    };
    let file = Path::new(&data).join("vectors/kzg/trusted_setup.txt");
    let (rng, mut bytes) = (&mut rng(0), vec![0; 2 * ena_kzg::BYTES_PER_BLOB]);
    bytes
        .chunks_mut(32)
        .for_each(|scalar| rng.fill_bytes(&mut scalar[1..]));
    let expected = transcript!(
        c_kzg,
        &c_kzg::KzgSettings::load_trusted_setup_file(&file, 0).unwrap(),
        &bytes
    );
    // The model would take minutes, and shares all but its vectors' instructions with the others.
    for_each_backend(|backend| {
        if backend != ena_pairing::Backend::Model {
            let settings = ena_kzg::KzgSettings::load_trusted_setup_file(&file, 5).unwrap();
            assert!(transcript!(ena_kzg, &settings, &bytes) == expected);
        }
    });
}
