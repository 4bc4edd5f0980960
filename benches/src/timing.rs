//! Best times, taken in alternation so that all entries meet the same machine.

use std::time::{Duration, Instant};

use ena_field::Backend;
use indicatif::{ProgressBar, ProgressStyle};

use crate::{Entry, Race};

/// Short enough to fall between interruptions, and long enough to warm the caches.
const SAMPLE: Duration = Duration::from_micros(500);
const FEWEST_ROUNDS: u32 = 3;

/// The seconds that `calls` calls take.
fn sample(entry: &mut Entry, backend: Backend, calls: u32) -> f64 {
    let timed = backend.run(|| {
        let start = Instant::now();
        for _ in 0..calls {
            (entry.work)();
        }
        start.elapsed().as_secs_f64()
    });
    timed.expect("the back end is available")
}

/// The best time of one job, in seconds, by entry and then by back end. A peer has the same time
/// under each.
///
/// Rounds go on for about `budget`. `progress` is told what share of it has passed.
pub fn best_times(
    race: &mut Race,
    backends: &[Backend],
    budget: Duration,
    progress: impl Fn(f64),
) -> Vec<Vec<f64>> {
    let mut best = vec![vec![f64::INFINITY; backends.len()]; race.entries.len()];
    let (start, mut rounds) = (Instant::now(), 0);
    while rounds < FEWEST_ROUNDS || start.elapsed() < budget {
        for (entry, best) in race.entries.iter_mut().zip(&mut best) {
            let columns = if entry.is_ours { backends.len() } else { 1 };
            for (best, &backend) in best.iter_mut().zip(&backends[..columns]) {
                let jobs = entry.jobs as f64;
                let calls = (SAMPLE.as_secs_f64() / (*best * jobs).max(1e-9)) as u32 + 1;
                *best = best.min(sample(entry, backend, calls) / (f64::from(calls) * jobs));
            }
            let first = best[0];
            best[columns..].fill(first);
        }
        rounds += 1;
        progress(start.elapsed().div_duration_f64(budget).min(1.0));
    }
    best
}

/// A bar on the terminal, for some races in a row. Dropping it clears it.
pub struct Progress(ProgressBar);

impl Progress {
    /// For this many races.
    pub fn new(races: usize) -> Self {
        let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {msg}");
        Self(ProgressBar::new(100 * races as u64).with_style(style.expect("a valid template")))
    }

    /// Names the race that follows `done` others, and returns its `progress` for [`best_times`].
    pub fn start(&self, done: usize, name: &'static str) -> impl Fn(f64) {
        self.0.set_message(name);
        move |share| self.0.set_position((100.0 * (done as f64 + share)) as u64)
    }

    /// Hides the bar while `print` runs.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.0.suspend(print)
    }
}

/// Seconds to three figures, with a unit.
pub fn format(seconds: f64) -> String {
    let units = [(1e9, "ns"), (1e6, "µs"), (1e3, "ms")];
    let fitting = units.into_iter().find(|(scale, _)| seconds * scale < 999.5);
    let (scale, unit) = fitting.unwrap_or((1.0, "s"));
    format!("{} {unit}", three_figures(seconds * scale))
}

/// A number from 0.1 to 999, to three figures.
pub fn three_figures(value: f64) -> String {
    let decimals = [99.95, 9.995, 0.9995]
        .iter()
        .filter(|&&limit| value < limit)
        .count();
    format!("{value:.decimals$}")
}

#[test]
fn times_keep_three_figures() {
    let formatted = [4.2e-9, 41.26e-9, 999.7e-9, 167.2e-6, 12.0].map(format);
    assert_eq!(
        formatted,
        ["4.20 ns", "41.3 ns", "1.00 µs", "167 µs", "12.0 s"]
    );
}
