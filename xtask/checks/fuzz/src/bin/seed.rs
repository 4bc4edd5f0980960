//! Reads the input as a seed. Its decimal and hexadecimal spellings must give it back.
#![no_main]

use xtask::gen_params::parse_integer;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(seed) = parse_integer(text) {
        assert!(seed.bits() <= 4096);
        assert_eq!(parse_integer(&seed.to_string()).unwrap(), seed);
        assert_eq!(parse_integer(&format!("{seed:#x}")).unwrap(), seed);
    }
});
