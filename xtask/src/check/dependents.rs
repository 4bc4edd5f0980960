//! Runs the tests of published crates that use `bls12_381`, with ena patched in for it.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use tempfile::TempDir;

use super::outside::{copy_folder, quoted};
use crate::programs::{Run, cargo, cargo_with, copy_lock_file, folder, scratch};
use crate::workspace_root;

const DEPENDENTS: [(&str, &str); 3] = [
    ("jubjub", "0.11"),
    ("groth16", "0.2"),
    ("sapling-crypto", "0.9"),
];

/// Only their benchmarks use these, and they take longer to build than all the rest.
const FOR_BENCHMARKS: [&str; 3] = ["criterion", "csv", "pprof"];

pub fn check() -> Result<()> {
    let root = scratch("dependents/sources");
    if root.exists() {
        fs::remove_dir_all(&root)?;
    }
    copy_folder(&folder("dependents"), &root)?;
    copy_lock_file(&root)?;
    let ena = workspace_root().join("crates/ena-bls12-381");
    edit(&root.join("bls12_381/Cargo.toml"), |manifest| {
        let relative = "\"../../../../crates/ena-bls12-381\"";
        manifest.replace(relative, &quoted(&ena.to_string_lossy()))
    })?;
    for ((name, _), source) in DEPENDENTS.iter().zip(download()?) {
        copy_folder(&source, &root.join(name))?;
        edit(&root.join(name).join("Cargo.toml"), without_benchmarks)?;
    }

    // Cargo only warns of a patch that it does not use.
    let users = cargo(&root, "tree --workspace --invert ena-bls12-381").read()?;
    for (name, _) in DEPENDENTS {
        ensure!(users.contains(name), "{name} does not use ena:\n{users}");
    }
    let package = cargo(&root, "pkgid bls12_381").read()?;
    ensure!(package.starts_with("path+"), "the patch is not used");
    let arguments = "test --workspace --no-fail-fast";
    cargo_with(&root, arguments, "dependents/target", &[]).run()
}

/// The folder in which cargo keeps each of [`DEPENDENTS`].
fn download() -> Result<Vec<PathBuf>> {
    let user = TempDir::with_prefix("ena-check-")?;
    cargo(user.path(), "init --quiet --vcs=none --name=user").run()?;
    cargo(user.path(), "add --quiet")
        .args(DEPENDENTS.map(|(name, version)| format!("{name}@{version}")))
        .run()?;
    let metadata = cargo(user.path(), "metadata --format-version=1").read()?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let packages = metadata["packages"].as_array().context("no packages")?;
    let source = |name: &str| {
        let package = packages.iter().find(|package| package["name"] == name)?;
        Some(Path::new(package["manifest_path"].as_str()?).with_file_name(""))
    };
    let sources = DEPENDENTS.map(|(name, _)| source(name).context(name));
    sources.into_iter().collect()
}

/// In a published manifest, each dependency is a paragraph.
fn without_benchmarks(manifest: &str) -> String {
    let is_needed = |table: &&str| {
        let is_of = |name| table.contains(&format!("dev-dependencies.{name}]"));
        !FOR_BENCHMARKS.iter().any(is_of)
    };
    Vec::from_iter(manifest.split("\n\n").filter(is_needed)).join("\n\n")
}

fn edit(file: &Path, change: impl Fn(&str) -> String) -> Result<()> {
    Ok(fs::write(file, change(&fs::read_to_string(file)?))?)
}

/// Each optional dependency of `bls12_381` 0.9 is a feature too.
#[test]
fn the_stand_in_has_every_feature() {
    let manifest = fs::read_to_string(folder("dependents/bls12_381/Cargo.toml")).unwrap();
    for feature in
        "alloc bits digest experimental group groups nightly pairing pairings zeroize".split(' ')
    {
        assert!(manifest.contains(&format!("\n{feature} = [")), "{feature}");
    }
}
