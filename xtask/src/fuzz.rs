//! `cargo xtask fuzz`: libFuzzer on the targets in `xtask/checks/fuzz`, with the stable compiler.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use crate::programs::{NO_IFMA, Run, cargo_with, copy_lock_file, folder, scratch};
use crate::workspace_root;

/// The command line of `fuzz`.
#[derive(clap::Args)]
pub struct Args {
    /// How long to fuzz after the build, shared among the targets, such as 30s, 10m or 8h
    #[arg(value_parser = humantime::parse_duration)]
    duration: Duration,
    /// The targets [default: all]
    targets: Vec<Target>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Target {
    /// Points, field elements, Gt and keys, from bytes
    Bytes,
    /// The same from hexadecimal, JSON and CBOR
    Text,
    /// The seeds of gen-params
    Seed,
    /// Its curve files, through to the module
    CurveFile,
    /// Secrets and public keys, as PEM, DER, JWK and bare
    KeyFile,
    /// The trusted setup of ena-kzg, as text and as JSON
    KzgSetup,
    /// ena-revm against revm's default provider
    Precompiles,
    /// Numbers, fields, curves and points, as the ena command reads them
    Notation,
}

const COVERAGE: [&str; 6] = [
    NO_IFMA,
    "-Cpasses=sancov-module",
    "-Cllvm-args=-sanitizer-coverage-level=3",
    "-Cllvm-args=-sanitizer-coverage-inline-8bit-counters",
    "-Cllvm-args=-sanitizer-coverage-pc-table",
    "-Cllvm-args=-sanitizer-coverage-trace-compares",
];

/// Runs the command.
pub fn run(args: &Args) -> Result<()> {
    let targets = match &args.targets[..] {
        [] => Target::value_variants(),
        named => named,
    };
    let folder = folder("fuzz");
    copy_lock_file(&folder)?;
    // With a named target, the flags leave build scripts alone.
    let host = Command::new("rustc").arg("--print=host-tuple").read()?;
    let host = host.trim();
    cargo_with(
        &folder,
        &format!("build --target={host}"),
        "fuzz",
        &COVERAGE,
    )
    .run()?;

    // To libFuzzer, 0 seconds mean for ever.
    let seconds = (args.duration.as_secs() / targets.len() as u64).clamp(1, i32::MAX as u64);
    for target in targets {
        let program = scratch("fuzz").join(host).join("debug").join(target.name());
        let corpus = scratch("fuzz/corpus").join(target.name());
        fs::create_dir_all(&corpus)?;
        for (i, sample) in target.samples()?.iter().enumerate() {
            fs::write(corpus.join(format!("sample-{i}")), sample)?;
        }
        eprintln!("fuzzing {} for {seconds} s", target.name());
        let output = Command::new(&program)
            .args(["-verbosity=0", "-print_final_stats=1", "-timeout=60"])
            .arg(format!("-max_total_time={seconds}"))
            .arg(format!("-artifact_prefix={}-", corpus.display()))
            .arg(&corpus)
            .output()?;
        let log = String::from_utf8_lossy(&output.stderr);
        ensure!(
            output.status.success(),
            "{log}\nto see this again, run {} on that input",
            program.display()
        );
        let figure = |name| log.lines().find_map(|line| line.strip_prefix(name));
        let inputs = figure("stat::number_of_executed_units:").context("libFuzzer ran nothing")?;
        eprintln!("no fault in {} inputs", inputs.trim());
    }
    Ok(())
}

impl Target {
    fn name(self) -> &'static str {
        match self {
            Self::Bytes => "bytes",
            Self::Text => "text",
            Self::Seed => "seed",
            Self::CurveFile => "curve_file",
            Self::KeyFile => "key_file",
            Self::KzgSetup => "kzg_setup",
            Self::Precompiles => "precompiles",
            Self::Notation => "notation",
        }
    }

    /// Valid inputs to start from.
    fn samples(self) -> Result<Vec<Vec<u8>>> {
        let golden = Path::new("crates/ena-pairing/tests/it/golden.txt");
        let golden = fs::read_to_string(workspace_root().join(golden))?;
        let values = golden.lines().filter_map(|line| line.split(" = ").nth(1));
        let bytes = values.clone().filter_map(|value| hex::decode(value).ok());
        let texts = |texts: &[&str]| texts.iter().map(|&text| text.into()).collect();
        Ok(match self {
            Self::Bytes => bytes.collect(),
            Self::Text => values.map(Vec::from).chain(bytes).collect(),
            Self::Seed => texts(&["-0xd201_0000", "−3·2**62 − 2^16 + 1", "2^4095 + 2^4094"]),
            Self::KeyFile => key_files()?,
            Self::KzgSetup => texts(&[
                &format!("\u{feff}4096\r\n65\r\n0xC0{}", "00".repeat(47)),
                &format!("\"c0{}\", 1", "00".repeat(95)),
            ]),
            Self::Precompiles => (0..11)
                .map(|operation| [operation, 5, 9].into_iter().chain(0..=255).collect())
                .collect(),
            Self::Notation => texts(&[
                "GF(47)[u]/(u^4 - 4*u**2 + 5)",
                "F_2[α]/⟨α³ + α + 1⟩",
                "y^2 + xy + 3y == x(x − 1)(x + 1/2)",
                "[0, 0, 1, -1, 0x1_f]",
                "(31u^2 + 29 : Mod(3, 47)·u⁻¹ : 1)",
                "\u{feff}2^{2^7 - 1} - 1\r\n",
                "[0]",
            ]),
            // Toy curves, which take milliseconds.
            Self::CurveFile => texts(&[
                "family = 'bn'\nseed = 1\nname = 'Toy'\ng1 = { x = 2, y = 42 }",
                "family = 'bn'\nseed = 5\n[g2]\nx = ['0x1', 2]\ny = [3, 4]",
                "\u{feff}family = \"BLS-12\"\r\nseed = '-2^6 + 2^3'\r\nbeta = -1 # u²",
                "family = 'bls12'\nseed = -2\nb = 1\nxi = 1",
                "family = 'kss18'\nseed = 14",
                "family = 'bn'\nseed = 1\nxi = '5/(2u + 3)^1 - u'\ntwist = 'D'",
            ]),
        })
    }
}

/// Fresh keys in openssl's forms, and what it cannot write.
fn key_files() -> Result<Vec<Vec<u8>>> {
    let (folder, digits) = (tempfile::tempdir()?, "AVpa".repeat(16));
    let openssl = |arguments: &str| {
        let mut command = Command::new("openssl");
        command
            .args(arguments.split(' '))
            .current_dir(&folder)
            .run()
    };
    for curve in ["secp384r1", "secp521r1"] {
        openssl(&format!("ecparam -genkey -name {curve} -out {curve}"))?;
        let forms = [
            "ec",
            "ec -no_public",
            "ec -pubout -conv_form compressed",
            "pkey -pubout",
            "pkcs8 -topk8 -nocrypt",
        ];
        for (i, form) in forms.iter().enumerate() {
            for encoding in ["PEM", "DER"] {
                openssl(&format!(
                    "{form} -in {curve} -outform {encoding} -out {curve}-{i}.{encoding}"
                ))?;
            }
        }
    }
    let mut files = vec![
        format!(r#"{{"kty":"EC","crv":"P-384","d":"{digits}"}}"#).into(),
        format!(r#"{{"keys":[{{"kty":"EC","crv":"P-521","x":"{digits}","y":"AQ"}}]}}"#).into(),
        format!("\u{feff}{digits}\r\n")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        format!("0x03{}", "00".repeat(48)).into(),
    ];
    for entry in fs::read_dir(&folder)? {
        files.push(fs::read(entry?.path())?);
    }
    Ok(files)
}
