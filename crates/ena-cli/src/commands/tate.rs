//! `ena tate`.

use anyhow::{Context, Result};
use ena_rings::BigIndex;

use super::pair::{Pair, Unreduced};
use crate::answer::{Answer, Format};

#[derive(clap::Args)]
#[command(after_help = r#"Example:
  $ ena tate --field 631 --curve "[30, 34]" --order 5 "(36, 60)" "(36, 60)"
  512"#)]
pub struct Tate {
    #[command(flatten)]
    pair: Pair,
    /// Leave out the final exponentiation: print W(r+1,1)/W(r+1,0), which is defined up to r-th powers
    #[arg(long)]
    unreduced: bool,
}

impl Tate {
    pub fn run(&self, format: Format) -> Result<Answer> {
        #[cfg(feature = "built-in")]
        if let Some(answer) = self.pair.built_in(crate::built_in::Kind::Tate)? {
            anyhow::ensure!(!self.unreduced, "a built-in curve has no --unreduced value");
            return Ok(answer);
        }
        self.pair.solve(format, |problem| {
            if self.unreduced {
                return problem.unreduced(Unreduced::Tate);
            }
            let field = problem.input.finite_field(problem.watch)?;
            let field = field
                .context("only a finite --field has a reduced value: give one, or --unreduced")?;
            problem.value(&field, 1, |curve, [p, q], r| {
                problem.reduced(curve, r, curve.reduced_tate(p, q, &BigIndex::from(r)))
            })
        })
    }
}
