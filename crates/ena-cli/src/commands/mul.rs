//! `ena mul`.

use anyhow::Result;
use ena_rings::{BigIndex, IBig};

use crate::answer::{Answer, Format};
use crate::ground::Ground;
use crate::input::{self, CurveOptions, Input, POINT_HELP, Task};
use crate::watch::{Watch, WatchOptions};
use crate::{growth, orders};

#[derive(clap::Args)]
#[command(
    after_help = r#"On a built-in curve, the answer has the form that the point had.

Example:
  $ ena mul --curve "[0, 0, 1, -1, 0]" "(0, 0)" 5
  (1/4, -5/8)"#
)]
pub struct Mul {
    #[command(flatten)]
    curve: CurveOptions,
    #[arg(help = POINT_HELP)]
    p: String,
    /// Any integer, such as -5, 0xff or 2^100 + 1
    #[arg(allow_hyphen_values = true)]
    n: String,
    #[command(flatten)]
    watch: WatchOptions,
}

impl Mul {
    pub fn run(&self, format: Format) -> Result<Answer> {
        let n = input::integer("N", &self.n)?;
        #[cfg(feature = "built-in")]
        if let Some(curve) = self.curve.built_in()? {
            anyhow::ensure!(!self.watch.steps, crate::built_in::NO_STEPS);
            return curve.multiple(&self.p, &n);
        }
        let input = &self.curve.with(&[("P", &self.p)])?;
        Watch::during(self.watch.steps, |watch| {
            input.run(
                watch,
                &Multiple {
                    input,
                    n,
                    format,
                    watch,
                },
            )
        })
    }
}

struct Multiple<'a> {
    input: &'a Input,
    n: IBig,
    format: Format,
    watch: &'a Watch,
}

impl Task for Multiple<'_> {
    fn over<K: Ground>(&self, field: &K) -> Result<Answer> {
        let observer = self.watch.observer(field);
        let (curve, [point]) = self.input.read(field)?;
        let mut n = self.n.clone();
        if let (true, Ok(sequence)) = (field.digits().is_none(), curve.sequence(&point)) {
            // y has W(n)³ for its denominator.
            if let Err(error) = growth::check_terms(field, &sequence, &n, 3.0, 1) {
                // The terms of a point of finite order grow, though its multiples do not.
                n %= orders::small(&curve, &point).ok_or(error)?;
            }
        }
        let multiple = curve
            .observed(&observer)
            .multiple_vartime(&point, &BigIndex::from(&n))?;
        Ok(Answer::Point {
            xy: self.format.point(field, &multiple),
            encoding: None,
        })
    }
}
