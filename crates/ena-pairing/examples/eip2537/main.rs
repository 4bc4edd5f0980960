//! Runs a precompile of EIP-2537 on hexadecimal input, and prints its output.
//!
//! ```sh
//! cargo run --release --example eip2537 g1add "$(printf '%0512d' 0)"
//! ```

mod precompiles;

use std::process::ExitCode;

const USAGE: &str = "usage: eip2537 g1add|g2add|g1msm|g2msm|g1map|g2map|pairing HEX";

fn run() -> Result<Vec<u8>, String> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [operation, input] = &arguments[..] else {
        return Err(USAGE.into());
    };
    let precompile = operation
        .to_str()
        .and_then(precompiles::named)
        .ok_or(USAGE)?;
    let text = input.to_string_lossy().trim().to_lowercase();
    let input = hex::decode(text.strip_prefix("0x").unwrap_or(&text));
    let input = input.map_err(|error| format!("the input is not hexadecimal: {error}"))?;
    precompile(&input).map_err(|failure| format!("the call fails: {failure:?}"))
}

fn main() -> ExitCode {
    match run() {
        Ok(output) => println!("{}", hex::encode(output)),
        Err(message) => {
            eprintln!("{message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
