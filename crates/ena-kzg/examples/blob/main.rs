//! Commits to a file's bytes, proves the cells, drops half, recovers them and verifies.
//!
//! ```sh
//! cargo run --release --example blob README.md trusted_setup.txt
//! ```

mod insecure;

use std::error::Error;
use std::io::Read;
use std::path::PathBuf;
use std::process::ExitCode;

use ena_kzg::{Blob, FIELD_ELEMENTS_PER_BLOB, KzgSettings};

/// The first byte of each scalar stays zero, which keeps it below the modulus.
const ROOM: usize = 31 * FIELD_ELEMENTS_PER_BLOB;

fn run() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(std::env::args_os().skip(1).map(PathBuf::from));
    let ([file] | [file, _]) = &arguments[..] else {
        return Err("usage: blob FILE [TRUSTED_SETUP]".into());
    };
    let mut bytes = Vec::new();
    let read = std::fs::File::open(file)
        .and_then(|file| file.take(ROOM as u64 + 1).read_to_end(&mut bytes));
    if read.map_err(|error| format!("cannot read {}: {error}", file.display()))? > ROOM {
        return Err(format!(
            "{} has more than the {ROOM} bytes of a blob",
            file.display()
        )
        .into());
    }
    let settings = match arguments.get(1) {
        Some(setup) => KzgSettings::load_trusted_setup_file(setup, 0)?,
        None => {
            println!(
                "No setup was given, so this one is made from a known secret. It is INSECURE."
            );
            KzgSettings::parse_kzg_trusted_setup(&insecure::setup(), 0)?
        }
    };

    let mut blob = Blob::default();
    for (scalar, piece) in blob.chunks_mut(32).zip(bytes.chunks(31)) {
        scalar[1..=piece.len()].copy_from_slice(piece);
    }
    let commitment = settings.blob_to_kzg_commitment(&blob)?;
    println!(
        "commitment to {} bytes: 0x{}",
        bytes.len(),
        commitment.as_hex_string()
    );
    let (cells, proofs) = settings.compute_cells_and_kzg_proofs(&blob)?;
    println!("{} cells, each with its proof", cells.len());

    // The half that is kept holds none of the file's own bytes.
    let indices = Vec::from_iter(0..128);
    let recovered = settings.recover_cells_and_kzg_proofs(&indices[64..], &cells[64..])?;
    println!(
        "recovered from the last 64: {}",
        if recovered == (cells, proofs) {
            "the same"
        } else {
            "DIFFERENT"
        }
    );
    let proofs = recovered.1.map(|proof| proof.to_bytes());
    match settings.verify_cell_kzg_proof_batch(
        &[commitment.to_bytes(); 128],
        &indices,
        &*recovered.0,
        &proofs,
    )? {
        true => println!("all cells verify"),
        false => return Err("the cells do not verify".into()),
    }
    Ok(())
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
