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
fn backend_of(program: &mut Command) -> Result<String> {
    let output = program.read()?;
    let (results, backend) = output.split_once("back end: ").context("no back end")?;
    let expected = fs::read_to_string(folder("user").join("expected.txt"))?;
    ensure!(
        results.lines().eq(expected.lines()),
        "the results differ from expected.txt:\n{results}"
    );
    eprintln!("right results on the {} back end", backend.trim());
    Ok(backend.trim().to_owned())
}

/// The program without `std`, in a default release build that is made when it is first needed.
#[derive(Default)]
pub struct Bare(OnceCell<PathBuf>);

impl Bare {
    fn program(&self, packages: &Packages) -> Result<&Path> {
        if self.0.get().is_none() {
            let user = outside::on_packages("user", packages)?;
            cargo_with(user.path(), "build --release --bin bare", "default", &[]).run()?;
        }
        Ok(self.0.get_or_init(|| scratch("default/release/bare")))
    }

    pub fn run_natively(&self, packages: &Packages) -> Result<()> {
        backend_of(&mut Command::new(self.program(packages)?)).map(drop)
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
        let backend = backend_of(qemu.args(["-cpu", "Nehalem"]).arg(program))?;
        ensure!(backend == "portable", "that CPU cannot run {backend}");
        Ok(())
    }
}

pub fn run_from_git() -> Result<()> {
    let user = outside::on_git("user")?;
    let arguments = "run --bin hosted --features hosted";
    let flags = [NO_IFMA, "-Cdebuginfo=0"];
    backend_of(&mut cargo_with(user.path(), arguments, "debug", &flags)).map(drop)
}
