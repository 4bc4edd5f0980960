//! Verifies a Groth16 proof from snarkjs, on BN254 or BLS12-381.
//!
//! ```sh
//! cargo run --release --example verify_groth16 verification_key.json public.json proof.json
//! ```

#[path = "../input/mod.rs"]
mod input;
mod snarkjs;

use std::ffi::OsString;
use std::process::ExitCode;

use input::{File, SIZE_LIMIT};

fn run(arguments: &[OsString]) -> input::Result<bool> {
    let [key, public, proof] = arguments else {
        return Err(format!(
            "usage: verify_groth16 verification_key.json public.json proof.json

The files are those of `snarkjs groth16 verify`, on the curve bn128 or bls12381.
A file may have up to {} MiB. Exits with 0 if the proof is valid, 1 if not, and 2 for bad input.",
            SIZE_LIMIT >> 20
        ));
    };
    let is_valid = snarkjs::verify(&[File::open(key)?, File::open(public)?, File::open(proof)?])?;
    match is_valid {
        true => println!("valid"),
        false => println!("invalid: not a proof for this key and these public inputs"),
    }
    Ok(is_valid)
}

fn main() -> ExitCode {
    input::exit_code(run(&Vec::from_iter(std::env::args_os().skip(1))))
}
