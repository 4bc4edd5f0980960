//! The ratios of a run, and the files that they are written to.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use ena_field::Backend;
use serde_json::{Value, json};

use crate::Race;
use crate::chart::Chart;

/// One ratio on one back end.
#[derive(Clone, Copy)]
pub struct Cell {
    /// Our best time, in seconds.
    pub ours: f64,
    /// The rival's.
    pub theirs: f64,
    /// The greatest ratio that is meant to be reached.
    pub target: Option<f64>,
}

impl Cell {
    /// Our time over the rival's.
    pub fn ratio(&self) -> f64 {
        self.ours / self.theirs
    }

    /// Whether the target is met, if there is one.
    pub fn is_met(&self) -> Option<bool> {
        self.target.map(|at_most| self.ratio() <= at_most)
    }
}

/// One of our entries against one rival.
pub struct Row {
    /// The name of the race.
    pub race: String,
    /// The name of our entry.
    pub ours: String,
    /// The name of the rival.
    pub rival: String,
    /// Whether the rival has a time for each back end.
    pub rival_is_ours: bool,
    /// Its label in the chart, if it is drawn there.
    pub headline: Option<String>,
    /// One for each back end.
    pub cells: Vec<Cell>,
}

/// All that a run measured.
pub struct Report {
    /// The CPU's name.
    pub cpu: String,
    /// The back ends that were timed.
    pub backends: Vec<Backend>,
    /// In the order of their timing.
    pub rows: Vec<Row>,
}

impl Report {
    /// Adds the rows of a race from its [`best_times`](crate::timing::best_times), and returns them.
    pub fn add(&mut self, name: &str, race: &Race, times: &[Vec<f64>]) -> &[Row] {
        let start = self.rows.len();
        for (entry, ours) in race.entries.iter().zip(times) {
            for rival in &entry.rivals {
                let position = race.position(&rival.name);
                let cell = |(i, backend): (usize, &Backend)| Cell {
                    ours: ours[i],
                    theirs: times[position][i],
                    target: rival
                        .targets
                        .iter()
                        .find(|(on, _)| on == backend)
                        .map(|target| target.1),
                };
                self.rows.push(Row {
                    race: name.to_owned(),
                    ours: entry.name.clone(),
                    rival: rival.name.clone(),
                    rival_is_ours: race.entries[position].is_ours,
                    headline: rival.headline.clone(),
                    cells: self.backends.iter().enumerate().map(cell).collect(),
                });
            }
        }
        &self.rows[start..]
    }

    /// How many targets were met, and how many there are.
    pub fn score(&self) -> (usize, usize) {
        let verdicts = self
            .rows
            .iter()
            .flat_map(|row| &row.cells)
            .filter_map(Cell::is_met);
        verdicts.fold((0, 0), |(met, all), is_met| {
            (met + usize::from(is_met), all + 1)
        })
    }

    /// One record for each row and back end. Times are in seconds.
    pub fn json(&self) -> Value {
        let records = self.rows.iter().flat_map(|row| {
            row.cells.iter().zip(&self.backends).map(|(cell, backend)| {
                json!({
                    "race": row.race, "entry": row.ours, "rival": row.rival,
                    "backend": backend.to_string(),
                    "seconds": cell.ours, "rival_seconds": cell.theirs,
                    "ratio": cell.ratio(), "target": cell.target, "met": cell.is_met(),
                })
            })
        });
        json!({ "cpu": self.cpu, "ratios": records.collect::<Vec<_>>() })
    }

    /// The headline ratios.
    pub fn chart(&self) -> Chart {
        let bars = |row: &Row| {
            let label = format!("{} / {}", row.headline.as_ref()?, row.rival);
            Some((label, row.cells.iter().map(Cell::ratio).collect()))
        };
        Chart {
            title: "ena's time over its peer's: shorter is faster".into(),
            note: format!("One thread on {}", self.cpu),
            series: self
                .backends
                .iter()
                .map(|backend| format!("{backend} back end"))
                .collect(),
            rows: self.rows.iter().filter_map(bars).collect(),
        }
    }
}

/// The files that a run is asked to write.
#[derive(clap::Args)]
pub struct Files {
    /// Write the tables as Markdown
    #[arg(long, value_name = "FILE")]
    markdown: Option<PathBuf>,
    /// Write every figure as JSON
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write a chart of the headline ratios
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

impl Files {
    /// Gives each file that has no name one in `folder`, which it creates if need be.
    pub fn or_in(mut self, folder: &Path, stem: &str) -> Result<Self> {
        for (path, extension) in [
            (&mut self.markdown, "md"),
            (&mut self.json, "json"),
            (&mut self.svg, "svg"),
        ] {
            if path.is_none() {
                fs::create_dir_all(folder)
                    .with_context(|| format!("cannot create {}", folder.display()))?;
                *path = Some(folder.join(stem).with_extension(extension));
            }
        }
        Ok(self)
    }

    /// Those that have a name.
    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.markdown, &self.json, &self.svg]
            .into_iter()
            .flatten()
    }

    /// Fails now, rather than after the timing, if a file cannot be written. Changes none.
    pub fn check(&self) -> Result<()> {
        for path in self.paths() {
            let opened = match fs::File::create_new(path) {
                Ok(_) => fs::remove_file(path),
                Err(_) => fs::File::options().append(true).open(path).map(drop),
            };
            opened.with_context(|| format!("cannot write {}", path.display()))?;
        }
        Ok(())
    }

    /// Writes those that were asked for.
    pub fn write(&self, markdown: &str, json: &Value, chart: &Chart) -> Result<()> {
        let write = |path: &Option<PathBuf>, text: &dyn Fn() -> Result<String>| match path {
            Some(path) => text()
                .and_then(|text| Ok(fs::write(path, text)?))
                .with_context(|| format!("cannot write {}", path.display())),
            None => Ok(()),
        };
        write(&self.markdown, &|| Ok(markdown.to_owned()))?;
        write(&self.json, &|| Ok(format!("{json:#}\n")))?;
        write(&self.svg, &|| chart.svg())
    }
}
