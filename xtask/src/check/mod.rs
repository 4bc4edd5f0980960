//! `cargo xtask check`: ena as its users get it, in builds that `cargo test` does not make.

mod beacon_page;
mod cross;
mod dependents;
mod install;
mod outside;
mod own_curve;
mod packages;
mod stack;
mod user;

use std::fs;
use std::process::Command;
use std::time::Instant;

use anyhow::{Result, ensure};
use clap::ValueEnum;

use crate::ct::Probe;
use crate::programs::{NO_IFMA, Run, cargo, cargo_with, copy_lock_file, folder};
use crate::workspace_root;
pub(crate) use packages::PUBLISHED;
use packages::Packages;

/// The command line of `check`.
#[derive(clap::Args)]
pub struct Args {
    /// The checks to make [default: all]
    checks: Vec<Check>,
    /// Take the short forms of `features`, `no-std`, `old-cpu` and `cross`, and make `beacon-page` only when it is named
    #[arg(long)]
    short: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Check {
    /// Clippy on each crate alone, with no default features and with all
    Features,
    /// The documentation, with warnings denied
    Docs,
    /// rustfmt on the programs in xtask/checks, which `cargo fmt` does not reach
    Format,
    /// Clippy on the fuzz targets and on the probe of `ct`, which are outside the workspace
    Lint,
    /// Package each crate, with its README, licences and metadata
    Packages,
    /// Link a program without std or an allocator against the packages, and run it
    NoStd,
    /// Run that default release build on a CPU of 2008 (needs qemu-user and binutils)
    OldCpu,
    /// Generate curves into a crate that uses the packages, and test them
    OwnCurve,
    /// Build and run a crate that gets ena from a git URL
    Git,
    /// The same answers on other architectures, and builds for more (needs the tools in docs/platforms.md)
    Cross,
    /// Build the page that verifies a drand beacon, and use it in headless Chromium
    BeaconPage,
    /// Install the ena command by path and from a git URL, without a C compiler, and run it
    Install,
    /// Each back end of a release build against the portable one, and in other rounding modes
    Agreement,
    /// Hold the stack limits of docs/security.md, on the build of `ct` (needs valgrind)
    Stack,
    /// The same on a default build; only when named
    StackNative,
    /// The tests of jubjub, groth16 and sapling-crypto, on ena in place of bls12_381; only when named
    Dependents,
}

/// Runs the command.
pub fn run(args: &Args) -> Result<()> {
    let mut checks = args.checks.clone();
    if checks.is_empty() {
        checks.extend(Check::value_variants());
        checks.retain(|check| !matches!(check, Check::StackNative | Check::Dependents));
        checks.retain(|check| !(args.short && matches!(check, Check::BeaconPage)));
    }
    let (packages, bare) = (Packages::default(), user::Bare::new(args.short));
    let mut failed = Vec::new();
    for check in checks {
        let name = check.to_possible_value().expect("no check is hidden");
        let (name, start) = (name.get_name(), Instant::now());
        let outcome = match check {
            Check::Features => features(args.short),
            Check::Docs => docs(),
            Check::Format => format(),
            Check::Lint => lint(),
            Check::Packages => packages.unpacked().map(drop),
            Check::NoStd => bare.run_natively(&packages),
            Check::OldCpu => bare.run_on_an_old_cpu(&packages),
            Check::OwnCurve => own_curve::check(&packages),
            Check::Dependents => dependents::check(),
            Check::Git => user::run_from_git(),
            Check::Cross => cross::check(args.short),
            Check::BeaconPage => beacon_page::check(),
            Check::Install => install::check(),
            Check::Agreement => agreement(),
            Check::Stack => stack::check(Probe::Valgrind),
            Check::StackNative => stack::check(Probe::Default),
        };
        match outcome {
            Ok(()) => eprintln!("check {name}: passed in {} s", start.elapsed().as_secs()),
            Err(error) => {
                eprintln!("check {name}: FAILED: {error:#}");
                failed.push(name.to_owned());
            }
        }
    }
    ensure!(
        failed.is_empty(),
        "these checks failed: {}",
        failed.join(", ")
    );
    Ok(())
}

/// The `short` form leaves all features to a run of clippy on the workspace.
fn features(short: bool) -> Result<()> {
    let choices = ["--no-default-features", "--all-features"];
    for features in &choices[..if short { 1 } else { 2 }] {
        for name in PUBLISHED {
            let arguments = format!("clippy --quiet --package {name} {features} -- -D warnings");
            cargo(workspace_root(), &arguments).run()?;
        }
    }
    Ok(())
}

fn agreement() -> Result<()> {
    Command::new(Probe::Valgrind.build()?)
        .arg("agreement")
        .run()
}

fn lint() -> Result<()> {
    for program in ["fuzz", "probe"].map(folder) {
        copy_lock_file(&program)?;
        let arguments = "clippy --quiet --all-features -- -D warnings";
        cargo_with(&program, arguments, "lint", &[NO_IFMA])
            // Nothing is linked, so the C of the peers need not be optimised, nor libFuzzer built.
            .env("CARGO_PROFILE_DEV_OPT_LEVEL", "0")
            .env("CUSTOM_LIBFUZZER_PATH", program.join("Cargo.toml"))
            .run()?;
    }
    Ok(())
}

fn docs() -> Result<()> {
    cargo(
        workspace_root(),
        "doc --no-deps --all-features --keep-going",
    )
    .args(PUBLISHED.map(|name| format!("--package={name}")))
    .env("RUSTDOCFLAGS", "-D warnings")
    .run()
}

fn format() -> Result<()> {
    let mut rustfmt = Command::new("rustfmt");
    rustfmt.args(["--check", "--edition=2024"]);
    rustfmt.args(["probe/src/main.rs", "user/src/lib.rs"].map(folder));
    rustfmt.args(
        ["ena", "arkworks", "blst"].map(|name| folder("build").join(name).join("src/main.rs")),
    );
    rustfmt.args(
        ["lib.rs", "bin/answers/main.rs", "bin/trace.rs"]
            .map(|file| folder("cross/src").join(file)),
    );
    rustfmt.args(
        ["benches/wasm", "crates/ena-bls/examples/beacon-page"]
            .map(|name| workspace_root().join(name).join("src/lib.rs")),
    );
    for programs in ["fuzz/src/bin", "user/src/bin"] {
        for entry in fs::read_dir(folder(programs))? {
            rustfmt.arg(entry?.path());
        }
    }
    rustfmt.run()
}
