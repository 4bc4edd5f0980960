//! `cargo xtask bench build`: what a small program pays for depending on ena, beside its peers.

use std::fs::{self, File};
use std::process::Command;
use std::time::SystemTime;

use anyhow::{Context, Result};

use crate::programs::{Run, cargo_with, copy_lock_file, folder, scratch};

const LIBRARIES: [&str; 3] = ["ena", "arkworks", "blst"];

/// Each row, the place in [`LIBRARIES`] of the peer that it is held against, and the limit.
const ROWS: [(&str, usize, f64); 4] = [
    ("clean release build, CPU s", 1, 1.5),
    ("clean debug build, CPU s", 1, 1.0),
    ("release build after touching main.rs, CPU s", 2, 5.0),
    ("one verification in a debug build, ms", 2, 3.0),
];

pub fn run() -> Result<()> {
    let columns = LIBRARIES.map(|library| measure(library).context(library));
    let columns = columns.into_iter().collect::<Result<Vec<_>>>()?;
    let [ena, arkworks, blst] = LIBRARIES;
    println!("{:44}{ena:>9}{arkworks:>9}{blst:>9}", "");
    for (row, (name, peer, limit)) in ROWS.into_iter().enumerate() {
        let figures: String = columns.iter().map(|c| format!("{:9.2}", c[row])).collect();
        let ratio = columns[0][row] / columns[peer][row];
        let verdict = if ratio <= limit { "met" } else { "MISSED" };
        let peer = LIBRARIES[peer];
        println!("{name:44}{figures}   {ratio:.2} of {peer}; at most {limit:.1}: {verdict}");
    }
    Ok(())
}

/// The figures of [`ROWS`] for one library, in the profiles that a new crate has.
fn measure(library: &str) -> Result<[f64; 4]> {
    eprintln!("building with {library}");
    let (source, target) = (folder("build").join(library), format!("build/{library}"));
    let cargo = |arguments| {
        let mut cargo = cargo_with(&source, arguments, &target, &[]);
        cargo.env_remove("CARGO_INCREMENTAL");
        cargo
    };
    copy_lock_file(&source)?;
    cargo("fetch --quiet").run()?;
    if scratch(&target).exists() {
        fs::remove_dir_all(scratch(&target))?;
    }
    let release = cpu_seconds(&cargo("build --quiet --release"))?;
    let debug = cpu_seconds(&cargo("build --quiet"))?;
    let mut again = f64::INFINITY;
    for _ in 0..3 {
        let main = File::options()
            .append(true)
            .open(source.join("src/main.rs"));
        main?.set_modified(SystemTime::now())?;
        again = again.min(cpu_seconds(&cargo("build --quiet --release"))?);
    }
    let verification: f64 = cargo("run --quiet").read()?.trim().parse()?;
    Ok([release, debug, again, 1e3 * verification])
}

/// The user and system time of a command and its children, by the shell's `times`.
fn cpu_seconds(command: &Command) -> Result<f64> {
    let mut shell = Command::new("sh");
    shell
        .args(["-c", "\"$@\" && times", "sh"])
        .arg(command.get_program());
    shell.args(command.get_args()).env("LC_ALL", "C");
    shell.current_dir(command.get_current_dir().context("no folder")?);
    shell.envs(
        command
            .get_envs()
            .filter_map(|(name, value)| Some((name, value?))),
    );
    let times = shell.read()?;
    // The last line is the children's, such as `1m2.5s 0m3.1s`.
    let seconds = |time: &str| {
        let (minutes, seconds) = time.trim_end_matches('s').split_once('m')?;
        Some(60.0 * minutes.parse::<f64>().ok()? + seconds.parse::<f64>().ok()?)
    };
    let children = times.lines().last().unwrap_or_default();
    let total: Option<f64> = children.split_whitespace().map(seconds).sum();
    total.with_context(|| format!("cannot read the times {times:?}"))
}
