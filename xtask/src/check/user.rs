//! Builds and runs `xtask/checks/user`, which computes pairings and agrees keys.

use std::cell::OnceCell;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::outside;
use super::packages::Packages;
use crate::programs::{NO_IFMA, Run, cargo_with, folder, scratch};

/// Runs the program, checks its results, and returns the back end that it names.
fn backend_of(program: &mut Command, has_every_curve: bool) -> Result<String> {
    let output = program.read()?;
    let (results, backend) = output.split_once("back end: ").context("no back end")?;
    let expected = fs::read_to_string(folder("user").join("expected.txt"))?;
    let is_optional = |line: &str| line.starts_with("bn254") || line.starts_with("kss18");
    let expected = expected
        .lines()
        .filter(|line| has_every_curve || !is_optional(line));
    ensure!(
        results.lines().eq(expected),
        "the results differ from expected.txt:\n{results}"
    );
    eprintln!("right results on the {} back end", backend.trim());
    Ok(backend.trim().to_owned())
}

/// The program without `std`, in a default release build that is made when it is first needed.
pub struct Bare {
    has_every_curve: bool,
    path: OnceCell<PathBuf>,
}

impl Bare {
    /// The `short` form has one pairing curve.
    pub fn new(short: bool) -> Self {
        Self {
            has_every_curve: !short,
            path: OnceCell::new(),
        }
    }

    fn program(&self, packages: &Packages) -> Result<&Path> {
        if self.path.get().is_none() {
            let user = outside::on_packages("user", packages)?;
            cargo_with(user.path(), "build --release --bin bare", "default", &[])
                .args(self.has_every_curve.then_some("--features=every-curve"))
                .run()?;
        }
        Ok(self.path.get_or_init(|| scratch("default/release/bare")))
    }

    pub fn run_natively(&self, packages: &Packages) -> Result<()> {
        backend_of(
            &mut Command::new(self.program(packages)?),
            self.has_every_curve,
        )
        .map(drop)
    }

    pub fn run_on_an_old_cpu(&self, packages: &Packages) -> Result<()> {
        if !cfg!(target_arch = "x86_64") {
            eprintln!("NOT TESTED on this architecture: an x86-64 CPU without ADX");
            return Ok(());
        }
        let program = self.program(packages)?;
        let listing = Command::new("objdump").arg("-d").arg(program).read()?;
        for instruction in ["adox", "vpmadd52luq"] {
            ensure!(
                listing.contains(instruction),
                "the program has no {instruction}, so this is not a default build"
            );
        }
        let mut qemu = Command::new("qemu-x86_64");
        let backend = backend_of(
            qemu.args(["-cpu", "Nehalem"]).arg(program),
            self.has_every_curve,
        )?;
        ensure!(backend == "portable", "that CPU cannot run {backend}");
        Ok(())
    }
}

pub fn run_from_git() -> Result<()> {
    let user = outside::on_git("user")?;
    let arguments = "run --bin hosted --features hosted";
    let flags = [NO_IFMA, "-Cdebuginfo=0"];
    backend_of(
        &mut cargo_with(user.path(), arguments, "debug", &flags),
        true,
    )
    .map(drop)
}
