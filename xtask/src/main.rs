//! Developer commands of the ena workspace.

use std::process::ExitCode;

use clap::Parser;
use xtask::{bench, check, ct, freeze, fuzz, gen_params, soak};

/// Developer commands of the ena workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Command {
    /// Time ena beside its peers, and print the ratios
    #[command(disable_help_flag = true)]
    Bench(bench::Args),
    /// Check ena as users get it: features, docs, packages, no_std, old CPUs, stack
    Check(check::Args),
    /// Look for branches, addresses and times that depend on a secret
    Ct(ct::Args),
    /// Record a release's items, examples and stored forms in xtask/released
    Freeze(freeze::Args),
    /// Fuzz the decoders and the curve file's parser
    Fuzz(fuzz::Args),
    /// Derive the built-in curves' constants, or write a module for a curve of your own
    GenParams(gen_params::Args),
    /// Run the seeded tests with fresh seeds, for as long as told
    Soak(soak::Args),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Bench(args) => bench::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Ct(args) => ct::run(&args),
        Command::Freeze(args) => freeze::run(&args),
        Command::Fuzz(args) => fuzz::run(&args),
        Command::GenParams(args) => gen_params::run(&args),
        Command::Soak(args) => soak::run(&args),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
