//! `ena sequence`.

use std::io::{self, IsTerminal};
use std::iter;

use anyhow::Result;
use ena_rings::{BigIndex, Domain, IBig, NetError, Sequence, text};

use crate::answer::{Answer, Format};
use crate::ground::Ground;
use crate::growth;
use crate::input::{self, CURVE_HELP, CurveOptions, FIELD_HELP, Input, Task};
use crate::limits::{self, RUN_TERMS};
use crate::watch::{Watch, WatchOptions};

/// The number of terms where no end is given.
const DEFAULT_TERMS: u8 = 20;

#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  $ ena sequence --curve "[0, 0, 1, -1, 0]" "(0, 0)" --at 16
  -65
  $ ena sequence --first "[1, -1, 1]" --to 12
  [1, 1, -1, 1, 2, -1, -3, -5, 7, -4, -23, 29]"#)]
pub struct Terms {
    #[arg(long, help = FIELD_HELP, allow_negative_numbers = true)]
    field: Option<String>,
    #[arg(long, help = CURVE_HELP)]
    #[arg(required_unless_present = "first", requires = "p")]
    curve: Option<String>,
    /// The point: "(x, y)", "[x, y]" or "(x : y : 1)". On a built-in curve also its encoding, G, G1 or G2
    #[arg(requires = "curve")]
    p: Option<String>,
    /// In place of a curve and a point: "[W(2), W(3), W(4)]", where W(1) is 1
    #[arg(long, value_name = "TERMS", conflicts_with_all = ["curve", "p"])]
    first: Option<String>,
    /// Print the one term W(N)
    #[arg(long, value_name = "N", allow_hyphen_values = true, conflicts_with_all = ["from", "to"])]
    at: Option<String>,
    /// The first index of a run of terms [default: 1]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    from: Option<String>,
    /// Its last index, which --steps walks to [default: that of the 20th term]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    to: Option<String>,
    #[command(flatten)]
    watch: WatchOptions,
}

struct Work<'a> {
    command: &'a Terms,
    input: &'a Input,
    format: Format,
    from: IBig,
    to: IBig,
    count: usize,
    watch: &'a Watch,
}

impl Terms {
    pub fn run(&self, format: Format) -> Result<Answer> {
        let read = |name, text: &Option<String>| {
            text.as_ref().map(|n| input::integer(name, n)).transpose()
        };
        let at = read("--at", &self.at)?;
        let from = read("--from", &self.from)?
            .or(at.clone())
            .unwrap_or(IBig::ONE);
        let to = read("--to", &self.to)?
            .or(at)
            .unwrap_or_else(|| &from + DEFAULT_TERMS - 1);
        let count = limits::count(&from, &to, RUN_TERMS)?;

        let field = self.field.clone();
        let input = &match self.curve.clone().zip(self.p.as_ref()) {
            Some((curve, p)) => CurveOptions { field, curve }.with(&[("P", p)])?,
            None => Input {
                field,
                texts: vec![("--first", self.first.clone().unwrap_or_default())],
                order: None,
            },
        };
        Watch::during(self.watch.steps, |watch| {
            input.run(
                watch,
                &Work {
                    command: self,
                    input,
                    format,
                    from,
                    to,
                    count,
                    watch,
                },
            )
        })
    }
}

impl Work<'_> {
    fn sequence<'k, K: Ground>(&self, field: &'k K) -> Result<Sequence<'k, K>> {
        if self.command.first.is_none() {
            let (curve, [point]) = self.input.read(field)?;
            return Ok(curve.sequence(&point)?);
        }
        Sequence::from_terms(field, self.input.text(field, 0, text::list)?).map_err(|error| {
            match error {
                NetError::OrderTwo => anyhow::anyhow!("--first: W(2) must not be zero"),
                _ => error.into(),
            }
        })
    }
}

impl Task for Work<'_> {
    fn over<K: Ground>(&self, field: &K) -> Result<Answer> {
        let (observer, sequence) = (self.watch.observer(field), self.sequence(field)?);
        for end in [&self.from, &self.to].into_iter().take(self.count) {
            growth::check_terms(field, &sequence, end, 1.0, self.count)?;
        }
        let (sequence, last) = (sequence.observed(&observer), BigIndex::from(&self.to));
        if self.command.at.is_some() {
            return Ok(Answer::Value(
                self.format.element(field, &sequence.term(&last)),
            ));
        }
        if self.watch.shows_steps {
            sequence.term(&last);
        }
        let progress = self.watch.progress_observer(field);
        let sequence = sequence.observed(&progress);
        self.format.write_run(field, &self.from, || {
            let terms = run(&sequence, &self.from, self.count);
            match io::stdout().is_terminal() {
                true => self.watch.hide(),
                false => self.watch.begin("terms", self.count),
            }
            terms.map(|term| {
                self.watch.advance(1);
                field.check().map(|()| term)
            })
        })
    }
}

/// `count` terms from W(`from`) on. A long run is the Doubles of a run of half the length, so that
/// it takes a step for every four terms, however far out it lies. Each of those runs holds one block.
fn run<'a, D: Domain>(
    sequence: &'a Sequence<D>,
    from: &IBig,
    count: usize,
) -> Box<dyn Iterator<Item = D::Element> + 'a> {
    let blocks = count.div_ceil(8);
    if blocks <= 4 {
        let block = |i| sequence.block(&BigIndex::from(&(from + (8 * i + 3))));
        return Box::new(Vec::from_iter((0..blocks).flat_map(block).take(count)).into_iter());
    }
    // The block centred on k starts at k − 3, and its Double at 2k − 3: at `from`, or just before.
    let k = (from + 3u8) >> 1usize;
    let early = usize::from(&k * 2 - 3 != *from);
    let blocks = (count + early).div_ceil(8);
    let (mut half, mut window) = (run(sequence, &(k - 3), 4 * blocks + 4), Vec::new());
    let doubles = iter::from_fn(move || {
        window.extend(half.by_ref().take(8 - window.len()));
        let double = sequence.double(window.as_array()?);
        window.drain(..4);
        Some(double)
    });
    Box::new(doubles.flatten().skip(early).take(count))
}
