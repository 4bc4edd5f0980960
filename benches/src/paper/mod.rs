//! `cargo xtask bench paper`: the tables of *The Elliptic Net Algorithm Revisited*, measured here.

mod contests;
mod counts;
mod markdown;
mod published;
mod times;

use std::io::{self, Write};
use std::time::Duration;

use anyhow::{Context, Result};
use serde_json::json;

use crate::chart::Chart;
use crate::machine;
use crate::report::Files;
use crate::timing::Progress;
use times::Times;

/// Checks every row, times each table for `budget`, prints the tables and writes the `files`.
/// Those without a name go to `paper/` in Cargo's target folder.
pub fn run(budget: Duration, files: Files) -> Result<()> {
    let program = std::env::current_exe()?;
    let target = program.ancestors().nth(2).context("no target folder")?;
    let files = files.or_in(&target.join("paper"), "tables")?;
    files.check()?;
    let (cpu, backends) = (machine::cpu(), machine::backends());
    let contests = contests::all(&backends)?;
    let serial = backends[backends.len() - 1];

    let mut text = String::new();
    let mut print = |section: String| {
        text += &section;
        io::stdout().write_all(section.as_bytes())
    };
    print(format!(
        "All rows of each table of times gave one value.\n\
         Ours are best times on one thread of {cpu}, on the {serial} back end unless stated.\n\
         The paper's were taken on {}.\n",
        published::MACHINE
    ))?;
    let counts = counts::all()?;
    counts
        .iter()
        .try_for_each(|table| print(table.markdown()))?;

    let progress = Progress::new(contests.len());
    let mut tables = Vec::new();
    for (done, contest) in contests.into_iter().enumerate() {
        let advance = progress.start(done, contest.table.title);
        let times = Times::measure(contest, budget, advance);
        progress.suspend(|| print(times.markdown()))?;
        tables.push(times);
    }
    drop(progress);

    let json = json!({
        "cpu": cpu,
        "paper_machine": published::MACHINE,
        "counts": counts.iter().map(counts::Table::json).collect::<Vec<_>>(),
        "times": tables.iter().map(Times::json).collect::<Vec<_>>(),
    });
    let chart = Chart {
        title: "The paper's tables, as ratios of times: shorter is faster".into(),
        note: format!("Here: one thread on {cpu}, {serial} back end"),
        series: vec!["here".into(), "in the paper".into()],
        rows: tables.iter().flat_map(Times::bars).collect(),
    };
    files.write(&text, &json, &chart)?;
    eprintln!();
    for path in files.paths() {
        eprintln!("wrote {}", path.display());
    }
    Ok(())
}
