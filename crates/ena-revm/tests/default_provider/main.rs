//! The same bytes and the same errors as revm's default provider, on each back end.

mod both;
mod inputs;

use std::collections::HashSet;

use both::call;
use ena_testkit::data::{self, hex_bytes};
use ena_testkit::{for_each_backend, rng};
use inputs::{ADDRESSES, input};
use rand_core::Rng;
use revm_precompile::kzg_point_evaluation::kzg_to_versioned_hash;
use revm_precompile::primitives::hex;
use revm_precompile::{Crypto, PrecompileHalt};
use yaml_rust2::YamlLoader;

#[test]
fn seeded_and_altered_inputs() {
    for_each_backend(|backend| {
        let (mut rng, mut choices) = (rng(backend as u64), [0; 2000]);
        let (mut halts, mut verdicts, mut answered) = (HashSet::new(), HashSet::new(), [false; 18]);
        for address in ADDRESSES {
            for (terms, odds) in [0, 1, 2, 3, 4, 7, 8, 9, 17, 33]
                .into_iter()
                .flat_map(|terms| [0, 0, 2, 2, 2, 3, 3, 3, 6, 6, 20].map(|odds| (terms, odds)))
            {
                rng.fill_bytes(&mut choices);
                match call(address, &input(address, terms, odds, &choices)) {
                    Ok(output) if matches!(address, 8 | 15) => {
                        _ = verdicts.insert((address, output))
                    }
                    Ok(_) => answered[usize::from(address)] = true,
                    Err(halt) => _ = halts.insert(halt),
                }
            }
        }
        // The inputs reach both verdicts, every other operation's result, and every kind of halt.
        assert_eq!(verdicts.len(), 4);
        assert_eq!(answered.iter().filter(|&&is| is).count(), 9);
        for halt in [
            PrecompileHalt::Bn254FieldPointNotAMember,
            PrecompileHalt::Bn254AffineGFailedToCreate,
            PrecompileHalt::BlobVerifyKzgProofFailed,
            PrecompileHalt::NonCanonicalFp,
            PrecompileHalt::Bls12381FpPaddingInvalid,
            PrecompileHalt::Bls12381G1NotOnCurve,
            PrecompileHalt::Bls12381G2NotOnCurve,
            PrecompileHalt::Bls12381G1NotInSubgroup,
            PrecompileHalt::Bls12381G2NotInSubgroup,
        ] {
            assert!(halts.contains(&halt), "{halt}");
        }
    });
}

#[test]
fn a_point_outside_its_subgroup_is_refused_wherever_it_stands() {
    let (mut order_3, refused) = ([0; 128], Err(PrecompileHalt::Bls12381G1NotInSubgroup));
    order_3[127] = 2;
    assert!(call(11, &[order_3; 2].concat()).is_ok());
    for_each_backend(|_| {
        // Times 0, and paired with the identity, among identities.
        for (address, size) in [(12, 160), (15, 384)] {
            for place in 0..9 {
                let mut input = vec![0; 9 * size];
                input[place * size..][..128].copy_from_slice(&order_3);
                assert_eq!(call(address, &input), refused);
            }
        }
    });
    // It comes before bad padding in a later term, and after that in an earlier one.
    let (term, unpadded) = ([&order_3[..], &[0; 32]].concat(), vec![1; 160]);
    assert_eq!(call(12, &[&term[..], &unpadded].concat()), refused);
    let halt = call(12, &[unpadded, term].concat());
    assert_eq!(halt, Err(PrecompileHalt::Bls12381FpPaddingInvalid));
}

#[test]
fn a_short_point_is_refused() {
    let (provider, halt) = (
        ena_revm::Provider::new(),
        PrecompileHalt::Bn254FieldPointNotAMember,
    );
    assert_eq!(provider.bn254_g1_add(&[0; 64], &[0; 32]), Err(halt.clone()));
    assert_eq!(
        provider.bn254_pairing_check(&[(&[0; 64], &[0; 64])]),
        Err(halt)
    );
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn the_published_cases() {
    let mut files = Vec::new();
    for (address, name) in [(6, "Add"), (7, "ScalarMul"), (8, "Pairing")] {
        files.push((address, format!("eip196-197/bn256{name}")));
    }
    for (address, name) in [
        (11, "add_G1"),
        (12, "mul_G1"),
        (12, "msm_G1"),
        (13, "add_G2"),
        (14, "mul_G2"),
        (14, "msm_G2"),
        (15, "pairing_check"),
        (16, "map_fp_to_G1"),
        (17, "map_fp2_to_G2"),
    ] {
        let valid = name.replace("msm_G2", "multiexp_G2");
        files.push((address, format!("eip2537/{valid}_bls")));
        files.push((address, format!("eip2537/fail-{name}_bls")));
    }
    for (address, file) in files {
        for case in data::items(&data::json(format!("vectors/{file}.json"))) {
            let output = call(address, &hex_bytes(&case["Input"]));
            assert_eq!(
                output.ok(),
                case.get("Expected").map(hex_bytes),
                "{}",
                case["Name"]
            );
        }
    }
}

#[test]
#[cfg_attr(not(ena_test_data), ignore = "set ENA_TEST_DATA")]
fn the_published_openings() {
    let mut accepted = 0;
    for entry in data::path("vectors/kzg/verify_kzg_proof")
        .read_dir()
        .unwrap()
    {
        let path = entry.unwrap().path().join("data.yaml");
        let case = &YamlLoader::load_from_str(&data::text(&path)).unwrap()[0];
        let [z, y, commitment, proof] = ["z", "y", "commitment", "proof"]
            .map(|name| hex::decode(case["input"][name].as_str().unwrap()).unwrap());
        let hash = kzg_to_versioned_hash(&commitment).into();
        let is_accepted = call(10, &[hash, z, y, commitment, proof].concat()).is_ok();
        assert_eq!(
            is_accepted,
            case["output"].as_bool() == Some(true),
            "{path:?}"
        );
        accepted += usize::from(is_accepted);
    }
    assert!(accepted > 0);
}
