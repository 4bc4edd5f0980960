//! Reads the input as a curve file and writes its module: an error or a module, and soon.
#![no_main]

use xtask::gen_params::{Spec, module};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(spec) = Spec::from_toml(bytes) {
        let _ = module(&spec);
    }
});
