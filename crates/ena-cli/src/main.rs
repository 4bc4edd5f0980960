//! The `ena` command: pairings, multiples and terms of elliptic nets, on any curve and field.

mod answer;
mod bounded;
#[cfg(feature = "built-in")]
mod built_in;
mod commands;
mod ground;
mod growth;
mod input;
mod limits;
mod orders;
mod picture;
mod watch;

use std::io::{self, Write};
use std::process::ExitCode;

use answer::{CANNOT_WRITE, Format};
use anyhow::{Context, Result};
use clap::Parser;
use clap::error::ErrorKind;
use commands::Command;

/// Pairings, multiples and terms by elliptic nets, on any Weierstrass curve
///
/// It reads and prints as PARI/GP and Sage do. The answer alone goes to standard output.
#[derive(Parser)]
#[command(name = "ena", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print the answer as JSON, with each number a string
    #[arg(long, global = true)]
    json: bool,
}

const EXAMPLES: &str = r#"Examples:
  $ ena tate --field 631 --curve "[30, 34]" --order 5 "(36, 60)" "(36, 60)"
  512
  $ ena mul --curve "y^2 + y = x^3 - x" "(0, 0)" 5
  (1/4, -5/8)"#;

fn main() -> ExitCode {
    let arguments = match Arguments::try_parse() {
        Ok(arguments) => arguments,
        Err(error) => return usage(&error),
    };
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        // A reader such as `head` has all that it wants.
        Err(error) if is_broken_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            complain(&format!("error: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Result<()> {
    let format = if arguments.json {
        Format::Json
    } else {
        Format::Text
    };
    let answer = arguments.command.run(format)?;
    let mut out = io::BufWriter::new(io::stdout().lock());
    (answer.write(format, &mut out))
        .and_then(|()| out.flush())
        .context(CANNOT_WRITE)
}

fn is_broken_pipe(error: &anyhow::Error) -> bool {
    let kind = error.downcast_ref().map(io::Error::kind);
    kind == Some(io::ErrorKind::BrokenPipe) && error.to_string() == CANNOT_WRITE
}

/// Prints the help that was asked for, or clap's complaint without its summary of the usage.
fn usage(error: &clap::Error) -> ExitCode {
    if !error.use_stderr() || error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand {
        error.exit();
    }
    let text = error.to_string();
    let is_cause = |part: &&str| !part.starts_with("Usage:") && !part.starts_with("For more");
    let parts: Vec<_> = text.split("\n\n").take_while(is_cause).collect();
    complain(&format!("{} (see --help)", parts.join("; ")));
    ExitCode::from(2)
}

/// Prints one line, whatever characters the user's own text brought into it.
fn complain(message: &str) {
    let words = message.split(|c: char| c.is_whitespace() || c.is_control());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let _ = writeln!(io::stderr(), "{}", words.join(" "));
}

/// The text, or its two ends if it has more than this many characters.
fn abridged(text: &str, most: usize) -> String {
    let characters: Vec<_> = text.chars().collect();
    if characters.len() <= most {
        return text.into();
    }
    let (start, end) = (
        &characters[..most / 2],
        &characters[characters.len() + 1 - most / 2..],
    );
    start.iter().chain(&['…']).chain(end).collect()
}
