//! Builds and runs the `benches` package, which is too heavy to be a dependency of this one.

mod aarch64;
mod build;
mod peers;
mod wasm;

use std::ffi::OsString;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::programs::{ASSUME_ADX, cpu_has_adx};

/// The arguments of `cargo xtask bench`.
#[derive(clap::Args)]
pub struct Args {
    /// Passed on to the benchmark program, which explains them under --help
    #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
    arguments: Vec<OsString>,
}

/// Runs the benchmarks of the target that the first word names, or else this machine's.
pub fn run(args: &Args) -> Result<()> {
    let is = |word: &OsString, names: [&str; 2]| {
        names.iter().any(|name| word.eq_ignore_ascii_case(name))
    };
    match &args.arguments[..] {
        [word, rest @ ..] if is(word, ["wasm", "wasm32"]) => wasm::run(rest),
        [word, rest @ ..] if is(word, ["aarch64", "arm64"]) => {
            ensure!(
                rest.is_empty(),
                "`bench aarch64` prints modelled cycles, and takes no options"
            );
            aarch64::run()
        }
        [word] if word.eq_ignore_ascii_case("build") => build::run(),
        _ => run_natively(args),
    }
}

/// Runs the benchmark program in the default release profile.
fn run_natively(args: &Args) -> Result<()> {
    let cargo = |subcommand: &str| {
        let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.args([
            subcommand,
            "--release",
            "--package",
            "ena-benches",
            "--manifest-path",
        ]);
        cargo.arg(crate::workspace_root().join("Cargo.toml"));
        let features = peers::features(&args.arguments).join(",");
        cargo.args(["--no-default-features", "--features", &features]);
        if cpu_has_adx() {
            // arkworks has its assembly only if the build is told of ADX.
            cargo.arg(format!("--config=build.rustflags={ASSUME_ADX:?}"));
        }
        cargo
    };
    let built = cargo("build").status().context("cannot start cargo")?;
    ensure!(
        built.success(),
        "the benchmarks did not build; their peers need a C and a C++ compiler, make and cmake \
         (on Debian: apt-get install build-essential cmake)"
    );
    let ran = cargo("run")
        .args(["--quiet", "--"])
        .args(&args.arguments)
        .status()?;
    ensure!(ran.success(), "the benchmarks stopped ({ran})");
    Ok(())
}
