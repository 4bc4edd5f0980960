//! `ena add`.

use anyhow::Result;

use crate::answer::{Answer, Format};
use crate::ground::Ground;
use crate::input::{CurveOptions, Input, POINT_HELP, Task};
use crate::watch::Watch;

#[derive(clap::Args)]
#[command(
    after_help = r#"The sum prints as coordinates, on a built-in curve too.

Example:
  $ ena add --curve "EllipticCurve(GF(97), [2, 3])" "(3, 6)" "(80, 10)"
  (80, 87)"#
)]
pub struct Add {
    #[command(flatten)]
    curve: CurveOptions,
    #[arg(help = POINT_HELP)]
    p: String,
    /// Another, or the same
    q: String,
}

impl Add {
    pub fn run(&self, format: Format) -> Result<Answer> {
        let input = &self.curve.with(&[("P", &self.p), ("Q", &self.q)])?;
        Watch::during(false, |watch| input.run(watch, &Sum { input, format }))
    }
}

struct Sum<'a> {
    input: &'a Input,
    format: Format,
}

impl Task for Sum<'_> {
    fn over<K: Ground>(&self, field: &K) -> Result<Answer> {
        let (curve, [p, q]) = self.input.read(field)?;
        let xy = self.format.point(field, &curve.add(&p, &q));
        Ok(Answer::Point { xy, encoding: None })
    }
}
