//! `cargo xtask ct`: evidence that no branch, address or time depends on a secret.

use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;
use std::{fs, thread};

use anyhow::{Context, Result};

use crate::programs::{
    ASSUME_ADX, NO_IFMA, Run, cargo_with, copy_lock_file, cpu_has_adx, folder, scratch,
};

/// The command line of `ct`.
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    test: Option<Test>,
}

#[derive(clap::Subcommand)]
enum Test {
    /// Run Valgrind on every back end but IFMA, and look for subnormal doubles [default]
    Valgrind,
    /// The same, with all of KSS18-676's pairings in lanes, which take minutes
    Full,
    /// Run Valgrind on a build without assembly, as other architectures get
    Portable,
    /// Compare the times of fixed and of random secrets, on this CPU's fastest back end
    Timing {
        /// How long to time each operation
        #[arg(default_value = "2s", value_parser = humantime::parse_duration)]
        each: Duration,
        /// Time this back end instead, such as fma on a CPU that also has IFMA
        #[arg(long)]
        backend: Option<String>,
    },
}

/// A release build of `xtask/checks/probe`.
#[derive(Clone, Copy)]
pub(crate) enum Probe {
    /// With the model, and every back end that this CPU can run.
    Valgrind,
    /// With the portable code inlined, as when there is no other.
    Portable,
    /// As a user's program is built.
    Default,
}

impl Probe {
    /// Builds the program, and returns its path.
    pub(crate) fn build(self) -> Result<PathBuf> {
        let (target, features, flags) = match self {
            Self::Valgrind => {
                // Valgrind runs ADX, but hides it from CPUID, as it does AVX-512.
                let adx = ASSUME_ADX.into_iter().filter(|_| cpu_has_adx());
                let flags = adx.chain((!cpu_has_ifma()).then_some(NO_IFMA));
                ("valgrind", "valgrind,lane-model", flags.collect())
            }
            Self::Portable => (
                "portable",
                "valgrind",
                vec!["--cfg=ena_backend=\"portable\""],
            ),
            Self::Default => ("default", "", Vec::new()),
        };
        let folder = folder("probe");
        copy_lock_file(&folder)?;
        let arguments = format!("build --release --features={features}");
        cargo_with(&folder, &arguments, target, &flags).run()?;
        Ok(scratch(target).join("release/ena-probe"))
    }
}

/// Runs the command.
pub fn run(args: &Args) -> Result<()> {
    match args.test {
        None | Some(Test::Valgrind) => valgrind(Probe::Valgrind, &backends(), "quick"),
        Some(Test::Full) => valgrind(Probe::Valgrind, &backends(), "full"),
        Some(Test::Portable) => valgrind(Probe::Portable, &["portable"], "full"),
        Some(Test::Timing { each, ref backend }) => Command::new(Probe::Default.build()?)
            .args(["timing", &each.as_secs_f64().to_string()])
            .args(backend)
            .run(),
    }
}

fn cpu_has_fma() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

fn cpu_has_ifma() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx512ifma");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// The back ends that Valgrind can run here.
fn backends() -> Vec<&'static str> {
    let mut backends = vec!["portable", "model"];
    for (name, is_here) in [("adx", cpu_has_adx()), ("fma", cpu_has_fma())] {
        match is_here {
            true => backends.push(name),
            false => eprintln!("NOT TESTED on this CPU: the {name} back end"),
        }
    }
    backends
}

fn valgrind(probe: Probe, backends: &[&str], extent: &str) -> Result<()> {
    Command::new("valgrind").arg("--version").run()?;
    let program = probe.build()?;
    if backends.contains(&"fma") {
        // Valgrind does not keep the flags that this reads.
        Command::new(&program).arg("subnormals").run()?;
    }
    let public = folder("probe").join("public.supp");
    let watch = |backend: &str| {
        let log = program.with_file_name(format!("{backend}.log"));
        Command::new("valgrind")
            // The frames of KSS18's lanes are too large for Valgrind's default.
            .args(["--quiet", "--error-limit=no", "--max-stackframe=8000000"])
            // Marks then spread more widely, never less, and the run is much faster.
            .arg("--expensive-definedness-checks=no")
            .arg(format!("--suppressions={}", public.display()))
            .arg(format!("--log-file={}", log.display()))
            .arg(&program)
            .args(["taint", backend, extent])
            .run()
            .inspect_err(|_| {
                eprintln!("{}", reports(&fs::read_to_string(&log).unwrap_or_default()))
            })
            .with_context(|| format!("Valgrind's reports are in {}", log.display()))
    };
    thread::scope(|scope| {
        let spawn = |backend| scope.spawn(move || watch(backend));
        let runs: Vec<_> = backends.iter().copied().map(spawn).collect();
        runs.into_iter()
            .try_for_each(|run| run.join().expect("the thread only waits"))
    })
}

/// The cases of a log that have reports.
fn reports(log: &str) -> String {
    let cases = log.split("case: ").skip(1);
    cases.filter(|case| case.contains("==")).collect()
}
