//! The targets that ena is built for and not run on.

use std::fs;

use anyhow::{Result, ensure};

use crate::programs::{Run, cargo_with, folder, scratch};
use crate::targets::{Target, cargo_for};

/// These have no compare-and-swap.
const SMALL: [&str; 3] = [
    "thumbv6m-none-eabi",
    "riscv32im-unknown-none-elf",
    "riscv32imc-unknown-none-elf",
];
const WINDOWS: Target = Target::Named("x86_64-pc-windows-msvc");
const MACOS: Target = Target::Named("x86_64-apple-darwin");

/// The short form takes one small target, and Windows with its kernels alone.
pub fn check(short: bool) -> Result<()> {
    let user = folder("user");
    let has =
        |file: &[u8], text: &str| file.windows(text.len()).any(|part| part == text.as_bytes());
    if short {
        cargo_for(
            &[Target::Named(SMALL[0])],
            &user,
            "check --lib --features every-curve",
            &[],
        )?
        .run()?;
    } else {
        cargo_for(
            &SMALL.map(Target::Named),
            &user,
            "build --lib --features every-curve",
            &[],
        )?
        .run()?;
        cargo_for(
            &[WINDOWS, MACOS],
            &user,
            "build --lib --features every-curve",
            &[],
        )?
        .run()?;
    }

    let verb = if short { "check" } else { "build" };
    cargo_for(
        &[Target::Wasm32],
        &folder("cross"),
        &format!("{verb} --lib --features ena-kzg"),
        &[],
    )?
    .run()?;

    let field = "build --package ena-field";
    cargo_for(&[WINDOWS], &user, field, &[])?.run()?;
    // Each region of unwind data has a section, and the kernels have hundreds.
    let library = fs::read(WINDOWS.built("libena_field.rlib"))?;
    let regions = library.windows(6).filter(|name| name == b".pdata").count();
    ensure!(
        regions > 150,
        "the kernels lack unwind data for Windows: {regions} sections"
    );

    // Miri sets this, and stops at any assembly.
    for (flags, has_kernels) in [(&["--cfg=miri"][..], false), (&[], true)] {
        cargo_with(&user, field, "miri", flags).run()?;
        let library = fs::read(scratch("miri/debug/libena_field.rlib"))?;
        let is_x86 = cfg!(target_arch = "x86_64");
        ensure!(
            !is_x86 || has(&library, "inner_product") == has_kernels,
            "wrong kernels with {flags:?}"
        );
    }
    Ok(())
}
