//! Makes each page of the manual the documentation of a module, so that none is left untested.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let variable = |name| PathBuf::from(env::var_os(name).expect("cargo sets it"));
    let root = variable("CARGO_MANIFEST_DIR")
        .join("../..")
        .canonicalize()?;
    println!("cargo::rerun-if-changed=../../docs");

    let mut pages = vec![root.join("README.md")];
    for entry in fs::read_dir(root.join("docs"))? {
        pages.push(entry?.path());
    }
    for entry in fs::read_dir(root.join("crates"))? {
        pages.push(entry?.path().join("README.md"));
    }
    // The adapters run their own pages, with the libraries that they adapt.
    let is_adapter = |page: &PathBuf| {
        ["ena-arkworks/README.md", "ena-revm/README.md"]
            .iter()
            .any(|end| page.ends_with(end))
    };
    pages.retain(|page| !is_adapter(page));
    pages.retain(|page| page.is_file() && page.extension().is_some_and(|end| end == "md"));

    let module = |page: &Path| {
        let name = page
            .strip_prefix(&root)
            .unwrap_or(page)
            .to_string_lossy()
            .to_lowercase();
        let name = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        format!("#[doc = include_str!({page:?})]\nmod {name} {{}}\n")
    };
    let modules: String = pages.iter().map(|page| module(page)).collect();
    fs::write(variable("OUT_DIR").join("pages.rs"), modules)
}
