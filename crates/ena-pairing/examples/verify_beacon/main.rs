//! Verifies beacons of the drand randomness service.
//!
//! ```sh
//! curl -o info.json https://api.drand.sh/info
//! curl -o beacon.json https://api.drand.sh/public/latest
//! cargo run --release --example verify_beacon info.json beacon.json
//! ```

mod drand;
#[path = "../input/mod.rs"]
mod input;

use std::ffi::OsString;
use std::process::ExitCode;

use drand::{Chain, Verdict};
use input::{File, SIZE_LIMIT};

fn usage() -> String {
    format!(
        "usage: verify_beacon INFO.json [BEACON.json ...]

INFO.json is a drand chain's description, with its public key and scheme. Each BEACON.json holds a
beacon or a list of them. Without any, the list \"beacons\" of INFO.json is verified.
A file may have up to {} MiB. Exits with 0 if all are valid, 1 if not, and 2 for bad input.",
        SIZE_LIMIT >> 20
    )
}

fn run(arguments: &[OsString]) -> input::Result<bool> {
    let Some((info, paths)) = arguments
        .split_first()
        .filter(|(a, _)| *a != "-h" && *a != "--help")
    else {
        return Err(usage());
    };
    let info = File::open(info)?;
    let chain = Chain::read(&info.root())?;
    let mut all_valid = true;
    let mut verify = |file: &File| -> input::Result<()> {
        for beacon in chain.beacons(&file.root())? {
            let (round, verdict) = (beacon.round, beacon.verdict());
            println!("round {round}: {verdict}");
            all_valid &= matches!(verdict, Verdict::Valid { .. });
        }
        Ok(())
    };
    match paths {
        [] if info.root().optional("beacons").is_none() => return Err(usage()),
        [] => verify(&info)?,
        _ => paths
            .iter()
            .try_for_each(|path| verify(&File::open(path)?))?,
    }
    Ok(all_valid)
}

fn main() -> ExitCode {
    input::exit_code(run(&Vec::from_iter(std::env::args_os().skip(1))))
}
