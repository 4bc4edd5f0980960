//! What the user sees on standard error during the work: its progress, or its steps.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::Duration;

use ena_rings::net::Digit;
use ena_rings::net::any::{Observer, Step};
use ena_rings::text::Notation;
use ena_rings::{Curve, Domain, IBig};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::ground::Ground;

/// Work that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);
/// The positions of the bar within one part of a stage.
const PART: u64 = 1 << 16;

#[derive(clap::Args)]
pub struct WatchOptions {
    /// Show the block after each Double and DoubleAdd, on standard error
    #[arg(long)]
    pub steps: bool,
}

pub struct Watch {
    pub shows_steps: bool,
    bar: ProgressBar,
    /// The parts of the stage that are done.
    done: AtomicU64,
    /// The paper's i.
    centre: Mutex<IBig>,
}

impl Watch {
    /// Runs the work, with a progress bar if it is long and standard error is a terminal.
    pub fn during<T>(shows_steps: bool, work: impl FnOnce(&Watch) -> T) -> T {
        let style = ProgressStyle::with_template(
            "{spinner} {elapsed} {msg} {wide_bar} {percent}%, {eta} left",
        );
        let watch = Watch {
            shows_steps,
            done: AtomicU64::new(0),
            bar: ProgressBar::hidden().with_style(style.expect("the template is valid")),
            centre: Mutex::default(),
        };
        watch.begin("checking the input", 1);
        if shows_steps || !io::stderr().is_terminal() {
            return work(&watch);
        }
        let (working, end) = mpsc::channel::<()>();
        let bar = &watch.bar;
        thread::scope(|scope| {
            scope.spawn(move || {
                let outlasts =
                    |time| end.recv_timeout(time) == Err(mpsc::RecvTimeoutError::Timeout);
                if outlasts(PATIENCE) {
                    bar.set_draw_target(ProgressDrawTarget::stderr());
                    while !bar.is_finished() && outlasts(TICK) {
                        bar.tick();
                    }
                    bar.finish_and_clear();
                }
            });
            let _until_the_end = working;
            work(&watch)
        })
    }

    /// Ends the bar for good, so that it does not mix with an answer on the same terminal.
    pub fn hide(&self) {
        self.bar.finish_and_clear();
    }

    /// Starts a stage of the work, which has this many parts.
    pub fn begin(&self, stage: &'static str, parts: usize) {
        self.done.store(0, Relaxed);
        self.bar.set_message(stage);
        self.bar.set_length(parts as u64 * PART);
        self.bar.set_position(0);
        self.bar.reset_eta();
    }

    pub fn advance(&self, parts: usize) {
        self.done.fetch_add(parts as u64, Relaxed);
        self.within_part(0.0);
    }

    fn within_part(&self, fraction: f64) {
        let position = self.done.load(Relaxed) * PART + (fraction * PART as f64) as u64;
        self.bar.set_position(position.max(self.bar.position()));
    }

    /// What hears of long work in `ena_rings`.
    pub fn progress(&self) -> impl Fn(&'static str, usize, usize) + Sync {
        move |stage, done, parts| match done {
            0 => self.begin(stage, 1),
            _ => self.within_part(done as f64 / parts as f64),
        }
    }

    /// An observer to which each walk is a part of the stage.
    pub fn part_observer<K: Ground>(&self, field: &K) -> impl Fn(&Step<K::Element>) + Sync {
        let grows = field.digits().is_none();
        move |step| {
            // A term's length grows fourfold with each step, or else hardly at all.
            self.within_part(match grows && step.total < 24 {
                true => 0.125f64.powi((step.total - step.done) as i32),
                false => step.done as f64 / step.total.max(1) as f64,
            })
        }
    }

    /// An observer to which each walk is a stage.
    pub fn progress_observer<K: Ground>(&self, field: &K) -> impl Fn(&Step<K::Element>) + Sync {
        let within = self.part_observer(field);
        move |step| match step.done {
            0 => self.begin("steps", 1),
            _ => within(step),
        }
    }

    /// The same, which also shows the steps if they are asked for.
    pub fn observer<K: Ground>(&self, field: &K) -> impl Fn(&Step<K::Element>) + Sync {
        let progress = self.progress_observer(field);
        move |step| {
            progress(step);
            if self.shows_steps && !step.first.is_empty() {
                // The answer does not depend on whether anyone still reads the steps.
                let _ = self.show(field, step);
            }
        }
    }

    /// The curve with its [`Self::observer`].
    pub fn follow<'a, D: Domain>(
        &self,
        curve: Curve<'a, D>,
        observer: Observer<'a, D::Element>,
    ) -> Curve<'a, D> {
        match self.shows_steps {
            true => curve.observed(observer),
            false => curve.followed(observer),
        }
    }

    /// In the letters of the paper's Algorithm 1: the block V is centred on i.
    fn show<K: Notation>(&self, field: &K, step: &Step<K::Element>) -> io::Result<()> {
        let (mut out, mut i) = (io::stderr().lock(), self.centre.lock().expect("one thread"));
        let name = match (step.done, step.digit) {
            (0, _) => "start",
            (_, Digit::Zero) => "Double",
            _ => "DoubleAdd",
        };
        if step.done == 0 {
            *i = IBig::ZERO;
            let second = match step.second {
                [] => "",
                _ => ", [W(i-1,1), W(i,1), W(i+1,1)]",
            };
            writeln!(out, "V = [[W(i-3,0), ..., W(i+4,0)]{second}]")?;
        }
        *i = &*i * 2 + step.digit as i8;
        let vector = |terms: &[K::Element]| {
            let terms: Vec<_> = terms.iter().map(|term| field.show(term)).collect();
            format!("[{}]", terms.join(", "))
        };
        let vectors = [step.first, step.second]
            .into_iter()
            .filter(|terms| !terms.is_empty());
        let vectors: Vec<_> = vectors.map(vector).collect();
        writeln!(
            out,
            "{name:<9}  i = {:<3} V = [{}]",
            i.to_string(),
            vectors.join(", ")
        )
    }
}
