//! Runs cargo and other tools, and finds the programs in `xtask/checks`.
//!
//! Each of those is a workspace of its own, so that `cargo test` builds none of them, and none
//! inherits a feature or a profile from our tests.

use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::workspace_root;

/// A path under `target/checks`.
pub fn scratch(name: &str) -> PathBuf {
    workspace_root().join("target/checks").join(name)
}

/// The folder of a check program.
pub fn folder(program: &str) -> PathBuf {
    workspace_root().join("xtask/checks").join(program)
}

/// Gives the crate in `folder` the versions that the workspace has locked.
pub fn copy_lock_file(folder: &Path) -> Result<()> {
    let lock = workspace_root().join("Cargo.lock");
    fs::copy(lock, folder.join("Cargo.lock")).context("cannot copy Cargo.lock")?;
    Ok(())
}

/// `cargo` with these space-separated arguments, in `folder`.
pub fn cargo(folder: &Path, arguments: &str) -> Command {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(folder).args(arguments.split(' '));
    cargo
}

/// [`cargo`] with a target folder under [`scratch`], and with these compiler flags and no others.
pub fn cargo_with(folder: &Path, arguments: &str, target: &str, flags: &[&str]) -> Command {
    let mut cargo = cargo(folder, arguments);
    cargo
        .env("CARGO_TARGET_DIR", scratch(target))
        .env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"))
        .env("CARGO_INCREMENTAL", "0");
    cargo
}

/// Leaves out the IFMA code, which takes long to compile, and keeps the lanes of doubles.
pub const NO_IFMA: &str = "--cfg=ena_backend=\"fma\"";

/// With these flags crates use their ADX assembly without asking CPUID. Unlike `-Ctarget-feature`,
/// they leave the compiler with the instructions of a default build.
pub const ASSUME_ADX: [&str; 3] = [
    "--cfg=target_feature=\"adx\"",
    "--cfg=target_feature=\"bmi2\"",
    "--allow=explicit_builtin_cfgs_in_flags",
];

/// Whether a program built with [`ASSUME_ADX`] runs here.
pub fn cpu_has_adx() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("adx") && is_x86_feature_detected!("bmi2");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// Runs a command that must succeed.
pub trait Run {
    /// Returns its standard output.
    fn read(&mut self) -> Result<String>;
    /// The same, with `input` on its standard input.
    fn read_given(&mut self, input: &[u8]) -> Result<String>;
    /// Shows its standard output.
    fn run(&mut self) -> Result<()>;
}

impl Run for Command {
    fn read(&mut self) -> Result<String> {
        let name = self.get_program().display().to_string();
        let arguments: Vec<_> = self.get_args().map(|a| a.to_string_lossy()).collect();
        let line = format!("{name} {}", arguments.join(" "));
        let output = self.stderr(Stdio::inherit()).output();
        let output = output.with_context(|| format!("cannot start {name}; is it installed?"))?;
        let text = String::from_utf8_lossy(&output.stdout).into_owned();
        let status = output.status;
        ensure!(status.success(), "`{line}` failed ({status})\n{text}");
        Ok(text)
    }

    fn read_given(&mut self, input: &[u8]) -> Result<String> {
        let mut file = tempfile::tempfile()?;
        file.write_all(input)?;
        file.rewind()?;
        self.stdin(file).read()
    }

    fn run(&mut self) -> Result<()> {
        self.stdout(Stdio::inherit()).read().map(drop)
    }
}
