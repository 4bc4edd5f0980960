//! The reader of a trusted setup never panics, and says what it refuses.
#![no_main]

use ena_kzg::{Error, KzgSettings};

// No input is long enough to be a setup. After the counts it reaches the points of the text.
libfuzzer_sys::fuzz_target!(|text: &str| {
    for text in [
        text,
        &format!("4096 65 {text}"),
        &format!("{{\"g1_lagrange\": [{text}]}}"),
    ] {
        let outcome = KzgSettings::parse_kzg_trusted_setup(text, 0);
        assert!(matches!(outcome, Err(Error::InvalidTrustedSetup(cause)) if cause.len() < 300));
    }
});
