//! `ena divpol`.

use std::f64::consts::LOG10_2;

use anyhow::{Context, Result};
use ena_rings::division_polynomial;

use crate::answer::{Answer, Format};
use crate::ground::Ground;
use crate::growth::longest;
use crate::input::{self, CurveOptions, Input, Task};
use crate::limits::{DIVISION_INDEX, check_digits};
use crate::watch::Watch;

/// The polynomial of this index shows how the coefficients grow.
const SAMPLE: i32 = 9;

#[derive(clap::Args)]
#[command(
    after_help = r#"It is what PARI/GP's elldivpol prints: W(N) for an odd N, and W(N) W(2) for an even one.

Example:
  $ ena divpol --field 97 --curve "[2, 3]" 3
  3*x^4 + 12*x^2 + 36*x + 93"#
)]
pub struct Divpol {
    #[command(flatten)]
    curve: CurveOptions,
    /// The index
    #[arg(allow_hyphen_values = true)]
    n: String,
}

impl Divpol {
    pub fn run(&self, format: Format) -> Result<Answer> {
        let n = i32::try_from(input::integer("N", &self.n)?).ok();
        let n = n.filter(|n| n.unsigned_abs() <= DIVISION_INDEX);
        let n = n.with_context(|| format!("N is past the limit of {DIVISION_INDEX}"))?;
        let input = &self.curve.with(&[])?;
        Watch::during(false, |watch| {
            input.run(
                watch,
                &Work {
                    input,
                    n,
                    format,
                    watch,
                },
            )
        })
    }
}

struct Work<'a> {
    input: &'a Input,
    n: i32,
    format: Format,
    watch: &'a Watch,
}

impl Task for Work<'_> {
    fn over<K: Ground>(&self, field: &K) -> Result<Answer> {
        let ((curve, []), progress) = (self.input.read(field)?, self.watch.progress());
        let digits = field.digits().unwrap_or_else(|| {
            let sample = self.n.abs().clamp(1, SAMPLE);
            let bits = longest(field, &division_polynomial(&curve, sample, &progress));
            bits as f64 * LOG10_2 * (f64::from(self.n) / f64::from(sample)).powi(2)
        });
        check_digits(digits, (self.n * self.n / 2 + 2) as usize)?;
        let polynomial = division_polynomial(&curve, self.n, &progress);
        let is_taken = field.generator().is_some_and(|(name, _)| name == "x");
        let coefficients = polynomial.iter().map(|c| self.format.element(field, c));
        Ok(Answer::Polynomial(
            if is_taken { "X" } else { "x" },
            coefficients.collect(),
        ))
    }
}
