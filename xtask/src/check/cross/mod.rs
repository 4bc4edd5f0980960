//! The same answers on other architectures under QEMU, on wasm32 under Node, and on this machine.
//!
//! `xtask/checks/cross` reads requests, and prints a line of integers for each.

mod builds;
mod fields;
mod vectors;

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use num_bigint::BigUint;

use crate::kernels;
use crate::programs::{NO_IFMA, Run, cargo_with, folder, scratch};
use crate::targets::{Target, cargo_for, llvm};

/// A request, and the integers that must come back.
struct Case {
    name: String,
    request: Vec<Vec<u8>>,
    answer: Vec<BigUint>,
}

fn integer(hex: &str) -> Result<BigUint> {
    let digits = hex.trim_start_matches("0x").as_bytes();
    BigUint::parse_bytes(digits, 16).with_context(|| format!("{hex:?} is not hexadecimal"))
}

fn integers(line: &str) -> Result<Vec<BigUint>> {
    line.split_whitespace().map(integer).collect()
}

/// What the program prints for these items, each of which it gets after its length.
fn ask<'a>(mut program: Command, items: impl IntoIterator<Item = &'a [u8]>) -> Result<String> {
    let mut input = Vec::new();
    for item in items {
        input.push(u8::try_from(item.len())?);
        input.extend(item);
    }
    program.read_given(&input)
}

fn judge(cases: &[Case], output: &str) -> Result<()> {
    let (expected, found) = (cases.len(), output.lines().count());
    ensure!(found == expected, "{found} answers to {expected} requests");
    for (
        Case {
            name,
            request,
            answer,
        },
        line,
    ) in cases.iter().zip(output.lines())
    {
        ensure!(
            integers(line)? == *answer,
            "{name}: the request {:?}\ngave {line}\nand not {answer:x?}",
            request.iter().map(hex::encode).collect::<Vec<_>>()
        );
    }
    Ok(())
}

/// Puts every case to a program, and returns the back end that it names.
fn examine(program: impl Fn() -> Command, short: bool) -> Result<String> {
    let about = ask(program(), [&b"back end"[..], b"moduli"])?;
    let (backend, moduli) = about.split_once('\n').context("no back end")?;
    let mut cases = fields::cases(&integers(moduli)?, if short { 200 } else { 500 });
    match std::env::var_os("ENA_TEST_DATA").map(PathBuf::from) {
        Some(data) => {
            cases.extend(vectors::pairings(&data, short)?);
            if !short {
                cases.extend(vectors::key_agreements(&data)?);
            }
        }
        None => eprintln!("NOT TESTED without ENA_TEST_DATA: pairings and key agreement"),
    }
    let items = cases
        .iter()
        .flat_map(|case| &case.request)
        .map(Vec::as_slice);
    judge(&cases, &ask(program(), items)?).with_context(|| format!("the {backend} back end"))?;
    eprintln!("{} right answers on the {backend} back end", cases.len());
    Ok(backend.into())
}

/// The short form has four fields and one curve's pairings, and one target for 32 bits and for big-endian.
pub fn check(short: bool) -> Result<()> {
    let features = if short { "pairings" } else { "full" };
    let arguments = format!("build --bin answers --features {features}");
    let targets = [
        Target::Aarch64,
        Target::Wasm32,
        Target::PowerPc,
        Target::I686,
    ];
    let targets = &targets[..if short { 3 } else { 4 }];
    cargo_for(targets, &folder("cross"), &arguments, &[])?.run()?;
    for (target, expected) in targets
        .iter()
        .zip(["armv8", "digits", "portable", "portable"])
    {
        let backend = examine(|| target.runner("answers"), short)?;
        ensure!(backend == expected, "{} chose {backend}", target.triple());
    }
    builds::check(short)?;
    if !short {
        assemble_for_each_system()?;
        cargo_with(&folder("cross"), &arguments, "cross", &[NO_IFMA])
            .arg("--release")
            .run()?;
        examine(|| Command::new(scratch("cross/release/answers")), short)?;
    }
    Ok(())
}

fn assemble_for_each_system() -> Result<()> {
    for (triple, dwarf) in [
        ("aarch64-unknown-linux-gnu", true),
        ("arm64-apple-macos", true),
        ("aarch64-pc-windows-msvc", false),
    ] {
        let mut lines = kernels::aarch64_assembly();
        lines.retain(|line| dwarf || !line.starts_with(".cfi"));
        llvm("mc")?
            .args([
                "--fatal-warnings",
                "--filetype=obj",
                "--triple",
                triple,
                "-o",
            ])
            .arg(scratch("kernels.o"))
            .read_given(lines.join("\n").as_bytes())?;
        eprintln!("the kernels assemble for {triple}");
    }
    Ok(())
}

#[test]
fn a_wrong_missing_or_extra_answer_fails() {
    let cases = [Case {
        name: "a case".into(),
        request: Vec::new(),
        answer: vec![1u8.into(), 255u8.into()],
    }];
    assert!(judge(&cases, "01 ff \n").is_ok());
    for output in ["01 fe \n", "01 \n", "01 ff 00 \n", "", "01 ff \n01 ff \n"] {
        assert!(judge(&cases, output).is_err(), "{output:?}");
    }
}
