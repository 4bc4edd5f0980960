//! Generates the curves of `xtask/checks/own-curve` into a user's crate, and runs its tests.

use std::fs;

use anyhow::{Context, Result};

use super::outside;
use super::packages::Packages;
use crate::gen_params::{Spec, module_over};
use crate::programs::{NO_IFMA, Run, cargo, cargo_with};

pub fn check(packages: &Packages) -> Result<()> {
    let user = outside::on_packages("own-curve", packages)?;
    let source = user.path().join("src");
    fs::create_dir(&source)?;
    let mut declarations = Vec::new();
    for entry in fs::read_dir(user.path().join("curves"))? {
        let file = entry?.path();
        let name = file.file_stem().unwrap_or_default().display().to_string();
        for (root, end, condition) in [
            ("ena_engine", "", ""),
            (
                "ena_pairing",
                "_again",
                "#[cfg(feature = \"ena-pairing\")]\n",
            ),
        ] {
            let text = module_over(root, &Spec::read(&file)?).with_context(|| name.clone())?;
            fs::write(source.join(format!("{name}{end}.rs")), text)?;
            declarations.push((
                format!("{name}{end}"),
                format!("{condition}pub mod {name}{end};\n"),
            ));
        }
    }
    declarations.sort();
    fs::write(
        source.join("lib.rs"),
        String::from_iter(declarations.into_iter().map(|line| line.1)),
    )?;

    cargo(user.path(), "fmt --check").run()?;
    let flags = [NO_IFMA, "-Cdebuginfo=0"];
    cargo_with(
        user.path(),
        "check --quiet --features ena-pairing",
        "debug",
        &flags,
    )
    .run()?;
    let has_data = std::env::var_os("ENA_TEST_DATA").is_some();
    cargo_with(user.path(), "test --tests --", "debug", &flags)
        .args(has_data.then_some("--include-ignored"))
        .run()
}
