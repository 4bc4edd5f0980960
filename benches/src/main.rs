//! The program behind `cargo xtask bench`.

use std::io::{self, Write};
use std::time::Duration;

use anyhow::{Result, bail};
use clap::Parser;
use ena_benches::report::{Files, Report};
use ena_benches::{Race, machine, races, table, timing};
use ena_field::Backend;
use indicatif::{ProgressBar, ProgressStyle};

/// Times ena beside its peers, in alternation, and prints the ratios of the best runs.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Args {
    /// Run only the races whose name has all these words; case and punctuation do not count
    filter: Vec<String>,
    /// How long to run each race
    #[arg(long, default_value = "2", value_parser = seconds)]
    seconds: Duration,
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
    match ratios(&args) {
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
    let chosen = races::matching(&args.filter);
    if chosen.is_empty() {
        let names: Vec<_> = races::ALL.iter().map(|(name, _)| *name).collect();
        bail!(
            "no race matches {:?}; there are:\n  {}",
            args.filter.join(" "),
            names.join("\n  ")
        );
    }
    if args.list {
        return Ok(chosen
            .iter()
            .try_for_each(|(name, _)| writeln!(out, "{name}"))?);
    }

    args.files.check()?;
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

    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {msg}")?;
    let bar = ProgressBar::new(100 * chosen.len() as u64).with_style(style);
    for (done, (name, set_up)) in chosen.into_iter().enumerate() {
        bar.set_message(name);
        let mut race = Race::default();
        set_up(&mut race);
        let advance = |share| bar.set_position((100.0 * (done as f64 + share)) as u64);
        let times = timing::best_times(&mut race, &backends, args.seconds, advance);
        let lines: Vec<_> = report
            .add(name, &race, &times)
            .iter()
            .map(table::line)
            .collect();
        bar.suspend(|| writeln!(out, "{name}\n{}", lines.join("\n")))?;
    }
    bar.finish_and_clear();
    if let (met, all @ 1..) = report.score() {
        writeln!(out, "\n{met} of {all} targets met")?;
    }
    args.files
        .write(&table::markdown(&report), &report.json(), &report.chart())
}
