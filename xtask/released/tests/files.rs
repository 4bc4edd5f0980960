//! Each release's stored forms and curve files mean today what they meant then.

use std::fs;
use std::path::{Path, PathBuf};

use xtask::freeze::digests;
use xtask::gen_params::{Spec, module};

fn in_crate(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The text of this file in each release's record.
fn frozen(name: &str) -> impl Iterator<Item = String> {
    let path = move |folder| in_crate(&format!("src/{folder}/{name}"));
    let paths = ena_released::FOLDERS.iter().map(path);
    paths.map(|path| fs::read_to_string(path).unwrap())
}

#[test]
fn every_record_is_listed() {
    let records = fs::read_dir(in_crate("frozen")).unwrap().count();
    assert_eq!(records, ena_released::FOLDERS.len(), "see src/lib.rs");
}

#[test]
fn no_stored_form_has_changed() {
    let today = digests(include_str!(
        "../../../crates/ena-pairing/tests/it/golden.txt"
    ));
    for released in frozen("stored.txt") {
        assert!(released.lines().count() > 1);
        for line in released.lines().skip(1) {
            let is_kept = today.lines().any(|kept| kept == line);
            assert!(is_kept, "golden.txt has changed or lost {line}");
        }
    }
}

/// What defines a curve and its bytes. The rest of a module is there for speed, and may change.
fn definition(module: &str) -> Vec<String> {
    const STARTS: [&str; 13] = [
        "pub struct ",
        "modulus =",
        "generator =",
        "pub type Fq",
        "type Xi ",
        "const FAMILY:",
        "const SEED:",
        "const TWIST:",
        "const FORMAT:",
        "const B:",
        "const B_TWIST:",
        "const G1_GENERATOR:",
        "const G2_GENERATOR:",
    ];
    let statements = STARTS.iter().flat_map(|start| {
        assert!(module.contains(start), "the module lacks {start}");
        let places = module.match_indices(start);
        places.map(|(place, _)| module[place..].split(';').next().unwrap())
    });
    let without_spaces = |statement: &str| statement.split_whitespace().collect();
    statements.map(without_spaces).collect()
}

#[test]
fn curve_files_give_the_same_curves() {
    for name in ["bls12_377", "toy_bn", "toy_kss18"] {
        let spec = Spec::read(&in_crate(&format!("curves/{name}.toml"))).unwrap();
        let today = definition(&module(&spec).unwrap());
        for released in frozen(&format!("{name}.rs")) {
            assert_eq!(today, definition(&released));
        }
    }
}
