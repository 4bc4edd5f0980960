//! The program behind `cargo xtask bench`.

use std::io::{self, Write};
use std::time::Duration;

use anyhow::{Result, ensure};
use clap::Parser;
use ena_benches::report::{Files, Report};
use ena_benches::{Race, machine, paper, races, table, timing};
use ena_field::Backend;

/// Times ena beside its peers, in alternation, and prints the ratios of the best runs.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Args {
    /// Run only the races whose name has all these words; case and punctuation do not count
    ///
    /// The one word "paper" prints the paper's tables instead, and writes them to target/paper/
    /// unless other files are named. "wasm" races under Node, and "aarch64" prints modelled cycles.
    /// "build" times the builds of a program that signs and verifies.
    filter: Vec<String>,
    /// How long to run each race [default: 2], or each of the paper's tables [default: 15]
    #[arg(long, value_parser = seconds)]
    seconds: Option<Duration>,
    /// Print the names of the races, and time nothing
    #[arg(long)]
    list: bool,
    #[command(flatten)]
    files: Files,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|s| (0.001..=3600.0).contains(s));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("expected a number from 0.001 to 3600")
}

fn main() -> Result<()> {
    let args = Args::parse();
    machine::use_one_thread();
    let outcome = match &args.filter[..] {
        [word] if word.eq_ignore_ascii_case("paper") && !args.list => {
            paper::run(args.seconds.unwrap_or(Duration::from_secs(15)), args.files)
        }
        _ => ratios(&args),
    };
    match outcome {
        Err(error)
            if error
                .downcast_ref()
                .is_some_and(|e: &io::Error| e.kind() == io::ErrorKind::BrokenPipe) =>
        {
            Ok(())
        }
        outcome => outcome,
    }
}

fn ratios(args: &Args) -> Result<()> {
    let mut out = io::stdout();
    let is_named = |name: &&str| races::has_words(name, &args.filter);
    let names: Vec<_> = races::NAMES.iter().copied().filter(is_named).collect();
    ensure!(
        !names.is_empty(),
        "no race matches {:?}; there are:\n  {}",
        args.filter.join(" "),
        races::NAMES.join("\n  ")
    );
    if args.list {
        return Ok(writeln!(out, "{}", names.join("\n"))?);
    }
    let chosen: Vec<_> = races::ALL.iter().filter(|race| is_named(&race.0)).collect();
    ensure!(
        chosen.len() == names.len(),
        "this build lacks the peers of some of these races; run `cargo xtask bench`"
    );

    args.files.check()?;
    let budget = args.seconds.unwrap_or(Duration::from_secs(2));
    let backends = machine::backends();
    let mut report = Report {
        cpu: machine::cpu(),
        backends: backends.clone(),
        rows: Vec::new(),
    };
    writeln!(
        out,
        "{}; default back end: {}",
        report.cpu,
        Backend::active()
    )?;
    writeln!(
        out,
        "Best times, on one thread unless stated. A ratio below 1 means that ena is faster.\n"
    )?;
    writeln!(out, "{}", table::header(&backends))?;

    let progress = timing::Progress::new(chosen.len());
    for (done, &(name, set_up)) in chosen.into_iter().enumerate() {
        let advance = progress.start(done, name);
        let mut race = Race::default();
        set_up(&mut race);
        let times = timing::best_times(&mut race, &backends, budget, advance);
        let lines: Vec<_> = report
            .add(name, &race, &times)
            .iter()
            .map(table::line)
            .collect();
        progress.suspend(|| writeln!(out, "{name}\n{}", lines.join("\n")))?;
    }
    drop(progress);
    if let (met, all @ 1..) = report.score() {
        writeln!(out, "\n{met} of {all} targets met")?;
    }
    args.files
        .write(&table::markdown(&report), &report.json(), &report.chart())
}
