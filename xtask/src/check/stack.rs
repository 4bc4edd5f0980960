//! Holds the measured stack of each curve to the table in `docs/security.md`.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

use crate::ct::Probe;
use crate::programs::Run;
use crate::workspace_root;

/// The KiB in the curve's row: single calls and batches without lanes, then both with lanes.
fn limits(manual: &str, curve: &str) -> Option<[usize; 4]> {
    let (_, section) = manual.split_once("## Stack")?;
    let start = format!("| {curve} |");
    let row = section.lines().find_map(|line| line.strip_prefix(&start))?;
    let cells = row.split('|').filter_map(|cell| cell.trim().parse().ok());
    cells.collect::<Vec<_>>().try_into().ok()
}

pub fn check(probe: Probe) -> Result<()> {
    let manual = fs::read_to_string(workspace_root().join("docs/security.md"))?;
    let rows = Command::new(probe.build()?).arg("stack").read()?;
    ensure!(!rows.is_empty(), "nothing was measured");
    println!(
        "{:<20}{:>12}{:>12}",
        "KiB used / limit", "single call", "batch"
    );
    let mut within_limits = true;
    for row in rows.lines() {
        let [curve, backend, singles, batches] = row.split(' ').collect::<Vec<_>>()[..] else {
            bail!("cannot read the row {row:?}");
        };
        let limits = limits(&manual, curve).with_context(|| format!("no limits for {curve}"))?;
        let has_lanes = matches!(backend, "fma" | "ifma" | "model");
        print!("{curve:<10}{backend:<10}");
        for (depths, limit) in [singles, batches]
            .iter()
            .zip(&limits[2 * usize::from(has_lanes)..])
        {
            let depths = depths.split(',').map(str::parse::<usize>);
            let used = depths
                .collect::<Result<Vec<_>, _>>()?
                .into_iter()
                .max()
                .unwrap_or(0);
            // The model keeps its vectors on the stack, where real lanes have registers.
            let limit = limit + if backend == "model" { limit / 4 } else { 0 };
            print!("{:>12}", format!("{used} / {limit}"));
            within_limits &= used <= limit;
        }
        println!();
    }
    ensure!(
        within_limits,
        "more stack is used than the manual states; each call's KiB:\n{rows}"
    );
    Ok(())
}
