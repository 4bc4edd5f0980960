//! The crates as a registry would get them.

use std::cell::OnceCell;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use toml::de::DeTable;

use crate::programs::{Run, cargo_with, scratch};
use crate::workspace_root;

pub const PUBLISHED: [&str; 17] = [
    "ena-field",
    "ena-tower",
    "ena-curves",
    "ena-net",
    "ena-rings",
    "ena-engine",
    "ena-bls12-381",
    "ena-bn254",
    "ena-kss18",
    "ena-pairing",
    "ena-scalarmul",
    "ena-bls",
    "ena-cubical",
    "ena-kzg",
    "ena-revm",
    "ena-arkworks",
    "ena-cli",
];
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The packages, made when they are first needed.
#[derive(Default)]
pub struct Packages(OnceCell<Vec<PathBuf>>);

impl Packages {
    /// The folder of each of [`PUBLISHED`].
    pub fn unpacked(&self) -> Result<&[PathBuf]> {
        if let Some(folders) = self.0.get() {
            return Ok(folders);
        }
        // The other checks build every package, so cargo need not.
        let arguments = "package --quiet --no-verify --allow-dirty";
        cargo_with(workspace_root(), arguments, "packages", &[])
            .args(PUBLISHED.map(|name| format!("--package={name}")))
            .run()?;
        let folders = PUBLISHED.map(|name| unpack(name).context(name));
        let folders = folders.into_iter().collect::<Result<_>>()?;
        Ok(self.0.get_or_init(|| folders))
    }
}

fn unpack(name: &str) -> Result<PathBuf> {
    let archives = scratch("packages/package");
    let folder = archives.join(format!("{name}-{VERSION}"));
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    // The archive's dates are all the same, so without -m cargo would miss a change.
    Command::new("tar")
        .args(["-xzmf", &format!("{name}-{VERSION}.crate")])
        .current_dir(archives)
        .run()?;
    check_contents(&folder)?;
    Ok(folder)
}

fn check_contents(folder: &Path) -> Result<()> {
    for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE"] {
        // A checkout without symbolic links has only a path in place of each licence.
        let length = folder.join(file).metadata().map_or(0, |file| file.len());
        ensure!(length > 100, "the package lacks {file}");
    }
    let script = fs::read_to_string(folder.join("build.rs")).unwrap_or_default();
    ensure!(
        !script.contains("ENA_TEST_DATA"),
        "the package has its tests' build script"
    );
    let manifest = fs::read_to_string(folder.join("Cargo.toml"))?;
    let manifest = DeTable::parse(&manifest)?;
    let package = manifest.get_ref().get("package").context("no [package]")?;
    for key in [
        "description",
        "keywords",
        "license",
        "readme",
        "rust-version",
    ] {
        let found = package.get_ref().get(key);
        ensure!(found.is_some(), "the manifest lacks `{key}`");
    }
    Ok(())
}
