//! Proofs on a setup of our own, and errors that name their place.

use ena_kzg::{Blob, Bytes32, Bytes48, Error, KzgSettings, Verifier};
use rand_core::Rng;

#[test]
fn what_is_proved_verifies_and_nothing_else() -> Result<(), Error> {
    let (settings, mut blob) = (
        KzgSettings::parse_kzg_trusted_setup(&crate::SETUP, 0)?,
        Blob::default(),
    );
    blob.chunks_mut(32).for_each({
        let mut rng = ena_testkit::rng(0);
        move |scalar| rng.fill_bytes(&mut scalar[1..])
    });
    let commitment = settings.blob_to_kzg_commitment(&blob)?.to_bytes();
    let proof = settings
        .compute_blob_kzg_proof(&blob, &commitment)?
        .to_bytes();
    assert!(settings.verify_blob_kzg_proof(&blob, &commitment, &proof)?);
    assert!(!Verifier::ethereum().verify_blob_kzg_proof(&blob, &commitment, &proof)?);
    let mut blobs = vec![blob.clone(); 2];
    assert!(settings.verify_blob_kzg_proof_batch(&blobs, &[commitment; 2], &[proof; 2])?);
    assert!(!settings.verify_blob_kzg_proof_batch(
        &blobs,
        &[commitment; 2],
        &[proof, commitment]
    )?);

    // 1 is the first root of unity.
    let one = Bytes32::new(std::array::from_fn(|i| u8::from(i == 31)));
    let (opening, y) = settings.compute_kzg_proof(&blob, &one)?;
    assert!(
        y[..] == blob[..32]
            && settings.verify_kzg_proof(&commitment, &one, &y, &opening.to_bytes())?
    );

    let (cells, proofs) = settings.compute_cells_and_kzg_proofs(&blob)?;
    let (odd, kept): (Vec<_>, Vec<_>) = (0..).zip(*cells).skip(1).step_by(2).unzip();
    assert!(settings.recover_cells_and_kzg_proofs(&odd, &kept)? == (cells.clone(), proofs.clone()));
    let verify = |indices: [u64; 3], cells: [_; 3]| {
        settings.verify_cell_kzg_proof_batch(
            &[commitment; 3],
            &indices,
            &cells,
            &[9, 100, 9].map(|k| proofs[k].to_bytes()),
        )
    };
    let mut three = [9, 100, 9].map(|k| cells[k]);
    assert!(verify([9, 100, 9], three)? && !verify([9, 100, 8], three)?);

    (blobs[1][32 * 77], three[2][32 * 5]) = (0xff, 0xff);
    let messages = [
        settings.verify_blob_kzg_proof_batch(&blobs, &[commitment; 2], &[proof; 2]),
        settings.verify_blob_kzg_proof_batch(
            &blobs,
            &[commitment; 2],
            &[proof, Bytes48::default()],
        ),
        settings.verify_blob_kzg_proof_batch(&blobs, &[commitment], &[proof; 2]),
        verify([9, 100, 9], three),
        verify([9, 128, 9], three),
        settings
            .recover_cells_and_kzg_proofs(&odd[1..], &kept[1..])
            .map(|_| true),
        settings
            .recover_cells_and_kzg_proofs(&[3; 64], &kept)
            .map(|_| true),
    ];
    assert_eq!(
        messages.map(|outcome| outcome.unwrap_err().to_string()),
        [
            "blob 1: element 77 is not below the modulus",
            "proof 1: the flags in the first byte do not fit the rest of the encoding",
            "there are 2 blobs and 1 commitments",
            "cell 2: element 5 is not below the modulus",
            "cell 1: its index 128 is not below 128",
            "recovery takes 64 to 128 cells, not 63",
            "cell 1: its index 3 is not above the one before",
        ]
    );
    Ok(())
}

#[test]
fn bytes_are_read_as_people_write_them() {
    let bytes = Bytes32::new([0xab; 32]);
    assert_eq!(
        serde_json::to_value(bytes).unwrap(),
        format!("0x{}", "ab".repeat(32))
    );
    assert_eq!(
        serde_json::from_value::<Bytes32>(format!("0X{}\r\n", "AB".repeat(32)).into()).unwrap(),
        bytes
    );
    assert!(matches!(
        Bytes32::from_hex("0xab"),
        Err(Error::InvalidBytesLength(_))
    ));
    assert!(matches!(
        Bytes32::from_hex("0xé"),
        Err(Error::InvalidHexFormat(_))
    ));
}
