//! Runs the Rust code blocks of the READMEs and of `docs/` as documentation tests.

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
