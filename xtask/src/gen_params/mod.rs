//! `cargo xtask gen-params`: every curve constant, derived with big integers and written as Rust.
//!
//! Nothing here uses the ena crates, so it can repair their generated files when they do not build.

mod builtin;
mod comb;
mod curve;
mod emit;
mod family;
mod field;
mod group;
mod lattice;
mod number;
mod pairing_curve;
mod polynomial;
mod primes;
mod spec;
mod spec_file;
mod sswu;
mod svdw;
mod tower;
mod xi;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

pub use number::parse_integer;
pub use spec::Spec;

use emit::Home;
use pairing_curve::PairingCurve;

/// The command line of `gen-params`.
#[derive(clap::Args)]
pub struct Args {
    /// A TOML file that describes your curve (see docs/own-curve.md)
    #[arg(conflicts_with = "family")]
    file: Option<PathBuf>,
    /// The family of your curve: bls12, bn or kss18
    #[arg(long, requires = "seed")]
    family: Option<String>,
    /// Its seed: decimal, hex, or a sum such as "-2^85 - 2^31 - 2^26 + 2^6"
    #[arg(long, requires = "family", allow_hyphen_values = true)]
    seed: Option<String>,
    /// The name of its engine type [default: family and field size, such as Bls12_377]
    #[arg(long, requires = "family")]
    name: Option<String>,
    /// Where to write your curve's module [default: standard output]
    #[arg(long, short, value_name = "PATH")]
    out: Option<PathBuf>,
    /// Write it for a crate that depends on ena-engine, which builds sooner than ena-pairing
    #[arg(long)]
    engine: bool,
    /// Write nothing, and fail if a generated file is stale
    #[arg(long)]
    check: bool,
}

impl Args {
    /// The user's curve, if the command line names one.
    fn spec(&self) -> Result<Option<Spec>> {
        if let Some(path) = &self.file {
            let spec = Spec::read(path).with_context(|| path.display().to_string())?;
            return Ok(Some(spec));
        }
        let (Some(family), Some(seed)) = (&self.family, &self.seed) else {
            return Ok(None);
        };
        let mut spec = Spec::new(family.parse()?, parse_integer(seed).context("--seed")?);
        spec.name = self.name.as_deref().map(spec::type_name).transpose()?;
        Ok(Some(spec))
    }
}

/// Runs the command.
pub fn run(args: &Args) -> Result<()> {
    let module = |spec: &Spec| {
        module_over(
            if args.engine {
                "ena_engine"
            } else {
                "ena_pairing"
            },
            spec,
        )
    };
    let files = match (args.spec()?, &args.out) {
        (None, None) => {
            let in_workspace = |(path, text)| (crate::workspace_root().join::<PathBuf>(path), text);
            builtin::files()?.into_iter().map(in_workspace).collect()
        }
        (None, Some(_)) => bail!("--out needs a curve: give a TOML file, or --family and --seed"),
        (Some(spec), Some(path)) => vec![(path.clone(), module(&spec)?)],
        (Some(spec), None) => {
            ensure!(!args.check, "--check needs --out, the module to compare");
            return Ok(io::stdout().write_all(module(&spec)?.as_bytes())?);
        }
    };
    let stale = files.iter().filter(|(path, text)| !holds(path, text));
    if args.check {
        let paths: Vec<_> = stale.map(|(path, _)| path.display().to_string()).collect();
        ensure!(
            paths.is_empty(),
            "stale or missing; run the same command without --check:\n  {}",
            paths.join("\n  ")
        );
    } else {
        for (path, text) in stale {
            write(path, text).with_context(|| format!("cannot write {}", path.display()))?;
            eprintln!("wrote {}", path.display());
        }
    }
    eprintln!("generated files are up to date");
    Ok(())
}

/// The module of a curve, for a crate that depends on `ena-pairing`.
pub fn module(spec: &Spec) -> Result<String> {
    module_over("ena_pairing", spec)
}

/// The same for a crate that depends on `root`: `ena_pairing` or `ena_engine`.
pub fn module_over(root: &'static str, spec: &Spec) -> Result<String> {
    let curve = PairingCurve::derive(spec)?;
    Ok(emit::pairing_module(&curve, Home::UserCrate(root)))
}

/// Whether the file has this text, whichever line endings the checkout gave it.
fn holds(path: &Path, text: &str) -> bool {
    fs::read_to_string(path).is_ok_and(|found| found.lines().eq(text.lines()))
}

fn write(path: &Path, text: &str) -> io::Result<()> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder)?;
    }
    fs::write(path, text)
}
