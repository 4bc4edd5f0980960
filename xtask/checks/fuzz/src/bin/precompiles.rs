//! `ena-revm` gives the bytes and the errors of revm's default provider.
#![no_main]

#[path = "../../../../../crates/ena-revm/tests/default_provider/both.rs"]
mod both;
#[path = "../../../../../crates/ena-revm/tests/default_provider/inputs.rs"]
mod inputs;

// The bytes are an input, and also the choices that make one of valid points.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let [operation, terms, odds, rest @ ..] = bytes {
        let address = inputs::ADDRESSES[usize::from(*operation) % inputs::ADDRESSES.len()];
        let _ = both::call(address, rest);
        let _ = both::call(
            address,
            &inputs::input(address, usize::from(terms % 20), *odds, rest),
        );
    }
});
