//! Builds for other architectures, and runs what was built.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Result, bail, ensure};

use crate::programs::{Run, cargo_with, copy_lock_file, folder, scratch};

/// All share a target folder, and with it their builds of `core`.
const TARGET_FOLDER: &str = "targets";
const DEBIAN_SOURCE: &str = "/usr/lib/rustlib/src/rust/library/core";

/// A target other than this machine.
#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Aarch64,
    Wasm32,
    /// 32 bits, little-endian.
    I686,
    /// 32 bits, big-endian.
    PowerPc,
    /// One that is built for and not run, by its triple.
    Named(&'static str),
}

impl Target {
    pub fn triple(self) -> &'static str {
        match self {
            Self::Aarch64 => "aarch64-unknown-linux-gnu",
            Self::Wasm32 => "wasm32-unknown-unknown",
            Self::I686 => "i686-unknown-linux-gnu",
            Self::PowerPc => "powerpc-unknown-linux-gnu",
            Self::Named(triple) => triple,
        }
    }

    /// QEMU's name for it and Debian's, if it runs there.
    fn emulated(self) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Aarch64 => Some(("aarch64", "aarch64-linux-gnu")),
            Self::I686 => Some(("i386", "i686-linux-gnu")),
            Self::PowerPc => Some(("ppc", "powerpc-linux-gnu")),
            Self::Wasm32 | Self::Named(_) => None,
        }
    }

    fn is_installed(self) -> Result<bool> {
        let arguments = ["--print=target-libdir", "--target", self.triple()];
        Ok(Path::new(Command::new("rustc").args(arguments).read()?.trim()).is_dir())
    }

    /// A file that a release build has made.
    pub fn built(self, name: &str) -> PathBuf {
        scratch(TARGET_FOLDER)
            .join(self.triple())
            .join("release")
            .join(name)
    }

    /// Runs a program of `xtask/checks/cross`.
    pub fn runner(self, program: &str) -> Command {
        let mut runner;
        match self.emulated() {
            Some((qemu, debian)) => {
                runner = Command::new(format!("qemu-{qemu}"));
                runner
                    .env("QEMU_LD_PREFIX", format!("/usr/{debian}"))
                    .arg(self.built(program));
            }
            None => {
                runner = Command::new("node");
                runner
                    .arg(folder("cross/run.mjs"))
                    .arg(self.built(&format!("{program}.wasm")));
            }
        }
        runner
    }
}

/// `cargo` for a release build of the `no_std` crate in `folder`. It takes this toolchain if that
/// has the targets, and else Debian's, which builds `core` from its source.
pub fn cargo_for(
    targets: &[Target],
    folder: &Path,
    arguments: &str,
    flags: &[&str],
) -> Result<Command> {
    copy_lock_file(folder)?;
    let mut cargo = cargo_with(folder, arguments, TARGET_FOLDER, flags);
    let mut missing = Vec::new();
    for target in targets {
        if !target.is_installed()? {
            missing.push(target.triple());
        }
    }
    if !missing.is_empty() {
        ensure!(
            Path::new(DEBIAN_SOURCE).is_dir(),
            "Rust lacks a target: run `rustup target add {}`, or install Debian's rustc-web, \
             cargo-web, rust-web-src and lld-19",
            missing.join(" ")
        );
        let mut debian = Command::new("/usr/bin/cargo");
        debian
            .current_dir(folder)
            .args(cargo.get_args())
            .arg("-Zbuild-std=core")
            .envs(
                cargo
                    .get_envs()
                    .filter_map(|(name, value)| Some((name, value?))),
            )
            .env("RUSTC", "/usr/bin/rustc")
            .env("RUSTC_BOOTSTRAP", "1")
            .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-19");
        cargo = debian;
    }
    cargo.arg("--release");
    for target in targets {
        cargo.arg(format!("--target={}", target.triple()));
        if let Some((_, debian)) = target.emulated() {
            let name = target.triple().to_uppercase().replace('-', "_");
            cargo.env(
                format!("CARGO_TARGET_{name}_LINKER"),
                format!("{debian}-gcc"),
            );
        }
    }
    Ok(cargo)
}

/// One of LLVM's tools: of version 19, whose models the manual quotes, or else of any.
pub fn llvm(tool: &str) -> Result<Command> {
    for name in [format!("llvm-{tool}-19"), format!("llvm-{tool}")] {
        if Command::new(&name)
            .arg("--version")
            .stdout(Stdio::null())
            .status()
            .is_ok()
        {
            return Ok(Command::new(name));
        }
    }
    bail!("cannot start llvm-{tool}; on Debian: apt-get install llvm-19")
}
