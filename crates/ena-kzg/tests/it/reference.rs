//! The reference cases of EIP-4844 and EIP-7594.

use ena_kzg::{Blob, Bytes32, Bytes48, Cell, Error, KzgProof, KzgSettings, Verifier};
use ena_testkit::data;
use yaml_rust2::{Yaml, YamlLoader};

use crate::challenge;

fn text(bytes: &[u8]) -> Yaml {
    Yaml::String(format!("0x{}", hex::encode(bytes)))
}

fn texts<T: AsRef<[u8]>>(items: &[T]) -> Yaml {
    Yaml::Array(items.iter().map(|item| text(item.as_ref())).collect())
}

fn one<T>(value: &Yaml, read: fn(&str) -> Result<T, Error>) -> Result<T, Error> {
    read(value.as_str().unwrap())
}

fn many<T>(list: &Yaml, read: fn(&str) -> Result<T, Error>) -> Result<Vec<T>, Error> {
    list.as_vec()
        .unwrap()
        .iter()
        .map(|value| one(value, read))
        .collect()
}

fn numbers(list: &Yaml) -> Vec<u64> {
    list.as_vec()
        .unwrap()
        .iter()
        .map(|n| n.as_i64().unwrap() as u64)
        .collect()
}

fn answer(settings: &KzgSettings, function: &str, input: &Yaml) -> Result<Yaml, Error> {
    let blob = || one(&input["blob"], Blob::from_hex);
    let (point, scalar) = (
        |name| one(&input[name], Bytes48::from_hex),
        |name| one(&input[name], Bytes32::from_hex),
    );
    let points = |name| many(&input[name], Bytes48::from_hex);
    let (cells, indices) = (
        || many(&input["cells"], Cell::from_hex),
        || numbers(&input["cell_indices"]),
    );
    let both = |(cells, proofs): (Box<[Cell; 128]>, Box<[KzgProof; 128]>)| {
        Yaml::Array(vec![texts(&*cells), texts(&*proofs)])
    };
    // With the file and without it.
    let verdict = |with: Result<bool, Error>, without| {
        assert_eq!(with, without);
        with.map(Yaml::Boolean)
    };
    let verifier = Verifier::ethereum();
    match function {
        "blob_to_kzg_commitment" => Ok(text(&*settings.blob_to_kzg_commitment(&blob()?)?)),
        "compute_blob_kzg_proof" => Ok(text(
            &*settings.compute_blob_kzg_proof(&blob()?, &point("commitment")?)?,
        )),
        "compute_cells" => Ok(texts(&*settings.compute_cells(&blob()?)?)),
        "compute_cells_and_kzg_proofs" => settings.compute_cells_and_kzg_proofs(&blob()?).map(both),
        "compute_challenge" => Ok(text(
            &challenge::of_blob(&*blob()?, &*point("commitment")?).to_be_bytes(),
        )),
        "compute_kzg_proof" => settings
            .compute_kzg_proof(&blob()?, &scalar("z")?)
            .map(|(proof, y)| texts(&[&proof[..], &y[..]])),
        "compute_verify_cell_kzg_proof_batch_challenge" => {
            let joined = |list| {
                many(list, Bytes32::from_hex)
                    .map(|scalars| Vec::from_iter(scalars.iter().flat_map(|scalar| **scalar)))
            };
            let cells = input["cosets_evals"]
                .as_vec()
                .unwrap()
                .iter()
                .map(joined)
                .collect::<Result<Vec<_>, _>>()?;
            let (commitments, proofs) = (points("commitments")?, points("proofs")?);
            let (places, indices) = (numbers(&input["commitment_indices"]), indices());
            let items =
                (0..cells.len()).map(|i| (places[i], indices[i], &cells[i][..], &proofs[i][..]));
            Ok(text(
                &challenge::of_cells(commitments.iter().map(|bytes| &bytes[..]), items)
                    .to_be_bytes(),
            ))
        }
        "recover_cells_and_kzg_proofs" => settings
            .recover_cells_and_kzg_proofs(&indices(), &cells()?)
            .map(both),
        "verify_blob_kzg_proof" => {
            let (blob, c, proof) = (&blob()?, &point("commitment")?, &point("proof")?);
            verdict(
                settings.verify_blob_kzg_proof(blob, c, proof),
                verifier.verify_blob_kzg_proof(blob, c, proof),
            )
        }
        "verify_blob_kzg_proof_batch" => {
            let (blobs, c, proofs) = (
                &many(&input["blobs"], Blob::from_hex)?,
                &points("commitments")?,
                &points("proofs")?,
            );
            verdict(
                settings.verify_blob_kzg_proof_batch(blobs, c, proofs),
                verifier.verify_blob_kzg_proof_batch(blobs, c, proofs),
            )
        }
        "verify_cell_kzg_proof_batch" => settings
            .verify_cell_kzg_proof_batch(
                &points("commitments")?,
                &indices(),
                &cells()?,
                &points("proofs")?,
            )
            .map(Yaml::Boolean),
        "verify_kzg_proof" => {
            let (c, z, y, proof) = (
                &point("commitment")?,
                &scalar("z")?,
                &scalar("y")?,
                &point("proof")?,
            );
            verdict(
                settings.verify_kzg_proof(c, z, y, proof),
                verifier.verify_kzg_proof(c, z, y, proof),
            )
        }
        _ => panic!("there is no function {function}"),
    }
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "needs ENA_TEST_DATA")]
fn every_case_passes() {
    let root = data::path("vectors/kzg");
    let settings =
        KzgSettings::load_trusted_setup_file(&root.join("trusted_setup.txt"), 8).unwrap();
    let folders = |path: &std::path::Path| {
        path.read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().path())
            .filter(|path| path.is_dir())
    };
    let mut count = 0;
    for function in folders(&root) {
        for case in folders(&function) {
            let yaml = &YamlLoader::load_from_str(
                &std::fs::read_to_string(case.join("data.yaml")).unwrap(),
            )
            .unwrap()[0];
            let found = answer(
                &settings,
                function.file_name().unwrap().to_str().unwrap(),
                &yaml["input"],
            );
            assert!(
                *found.as_ref().unwrap_or(&Yaml::Null) == yaml["output"],
                "{}: {:?}",
                case.display(),
                found.err()
            );
            count += 1;
        }
    }
    assert!(count >= 332, "only {count} cases");
}
