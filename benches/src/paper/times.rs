//! A table of times, ours beside the paper's.

use std::time::Duration;

use ena_field::Backend;
use serde_json::{Value, json};

use super::contests::Contest;
use super::{markdown, published};
use crate::chart;
use crate::timing::{best_times, format, three_figures};

pub struct Times {
    table: published::Table,
    /// The paper's rows come first, in its order.
    rows: Vec<Row>,
}

struct Row {
    name: String,
    backend: Backend,
    seconds: f64,
}

/// The paper's figures for a row.
struct Published {
    kilocycles: u32,
    seconds: f64,
    ratio: f64,
}

impl Times {
    /// Runs the contest for about `budget`.
    pub fn measure(mut contest: Contest, budget: Duration, progress: impl Fn(f64)) -> Self {
        let times = best_times(&mut contest.race, &contest.backends, budget, progress);
        Self::new(contest, &times)
    }

    /// Every row is taken without lanes, as in the paper. Those that have lanes follow again.
    fn new(contest: Contest, times: &[Vec<f64>]) -> Self {
        let serial = contest.backends.len() - 1;
        let row = |entry: usize, column: usize| {
            let (name, backend) = (&contest.race.entries[entry].name, contest.backends[column]);
            Row {
                name: match column == serial {
                    true => name.clone(),
                    false => format!("{name}, in {backend} lanes"),
                },
                backend,
                seconds: times[entry][column],
            }
        };
        let mut rows: Vec<_> = (0..times.len()).map(|entry| row(entry, serial)).collect();
        for column in 0..serial {
            rows.extend(contest.in_lanes.iter().map(|&entry| row(entry, column)));
        }
        Self {
            table: contest.table,
            rows,
        }
    }

    /// Each row, with its ratio and the paper's figures.
    fn figures(&self) -> impl Iterator<Item = (&Row, f64, Option<Published>)> {
        let (unit, paper) = (self.table.unit.0, self.table.rows);
        self.rows.iter().enumerate().map(move |(i, row)| {
            let published = paper.get(i).map(|&(kilocycles, milliseconds)| Published {
                kilocycles,
                seconds: milliseconds / 1e3,
                ratio: f64::from(kilocycles) / f64::from(paper[unit].0),
            });
            (row, row.seconds / self.rows[unit].seconds, published)
        })
    }

    pub fn markdown(&self) -> String {
        let ratio = format!("/ {}", self.table.unit.1);
        let rows = self.figures().map(|(row, ratio, published)| {
            let [time, paper_ratio] = published.map_or_else(Default::default, |paper| {
                [
                    format!("{:.2} ms", paper.seconds * 1e3),
                    three_figures(paper.ratio),
                ]
            });
            let name = row.name.clone();
            vec![
                name,
                format(row.seconds),
                three_figures(ratio),
                time,
                paper_ratio,
            ]
        });
        let header = ["method", "here", &ratio, "the paper", &ratio];
        markdown::table(self.table.title, &header, rows)
    }

    /// Times are in seconds.
    pub fn json(&self) -> Value {
        let rows = self.figures().map(|(row, ratio, published)| {
            let paper = published.map(|paper| {
                json!({
                    "kilocycles": paper.kilocycles, "seconds": paper.seconds, "ratio": paper.ratio,
                })
            });
            json!({
                "method": row.name, "backend": row.backend.to_string(),
                "seconds": row.seconds, "ratio": ratio, "paper": paper,
            })
        });
        json!({
            "title": self.table.title,
            "unit": self.rows[self.table.unit.0].name,
            "rows": rows.collect::<Vec<_>>(),
        })
    }

    /// A heading, then the ratios of every row but the unit.
    pub fn bars(&self) -> Vec<chart::Row> {
        let (unit, unit_name) = self.table.unit;
        let heading = format!("{}, over {unit_name}'s time", self.table.title);
        let others = self.figures().enumerate().filter(|&(i, _)| i != unit);
        let bars = others.map(|(_, (row, ratio, published))| {
            let ratios = [ratio]
                .into_iter()
                .chain(published.map(|paper| paper.ratio));
            (row.name.clone(), ratios.collect())
        });
        [(heading, Vec::new())].into_iter().chain(bars).collect()
    }
}

#[test]
fn lanes_are_further_rows_and_never_the_unit() {
    let mut race = crate::Race::default();
    for name in ["a", "b", "c", "d", "tuned"] {
        race.ours(name, (), |()| ());
    }
    let contest = Contest {
        table: published::P384,
        backends: vec![Backend::Ifma, Backend::Adx],
        race,
        in_lanes: vec![4],
    };
    let times = Times::new(
        contest,
        &[8.0, 6.0, 6.0, 4.0, 2.0].map(|t| vec![t / 2.0, t]),
    );
    let (json, bars) = (times.json(), times.bars());
    assert_eq!(json["rows"][3]["paper"]["kilocycles"], 1980);
    assert_eq!(json["rows"][4]["paper"], Value::Null);
    assert_eq!(bars[3], ("d".into(), vec![0.5, 1980.0 / 2329.0]));
    let name = format!("tuned, in {} lanes", Backend::Ifma);
    assert_eq!(bars[5..], [(name, vec![0.125])]);
}
