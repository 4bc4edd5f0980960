//! `ena basis`.

use anyhow::{Context, Result, anyhow, ensure};
use ena_rings::Error;

use crate::answer::{Answer, Format};
use crate::input::CurveOptions;
use crate::orders::{self, CountOption};
use crate::watch::Watch;

#[derive(clap::Args)]
#[command(
    after_help = r#"The points are the same at each run. Where it can be, the first lies in the least field that
holds the curve, and the two are the P and Q of the ate pairing.

Example:
  $ ena basis --field 631 --curve "[30, 34]" --order 5
  (595, 410)
  (339, 132)"#
)]
pub struct Basis {
    #[command(flatten)]
    curve: CurveOptions,
    /// Their order, which need not be prime [default: the greatest that two independent points have]
    #[arg(long, value_name = "R", allow_hyphen_values = true)]
    order: Option<String>,
    #[command(flatten)]
    count: CountOption,
}

impl Basis {
    pub fn run(&self, format: Format) -> Result<Answer> {
        let input = self.curve.with(&[])?;
        let r = orders::positive("--order", self.order.as_deref())?.or(input.order.clone());
        Watch::during(false, |watch| {
            let field = input
                .finite_field(watch)?
                .context("a basis needs a finite --field")?;
            let (observer, progress) = (watch.observer(&field), watch.progress());
            let (curve, []) = input.read(&field)?;
            let curve = watch.follow(curve, &observer);
            if let Some(advice) = r
                .as_ref()
                .and_then(|r| orders::embedding_advice(&curve, r, &progress))
            {
                return Err(anyhow!("{}: {advice}", Error::NoBasis));
            }
            let group = self.count.group(&curve, r.as_ref(), &progress)?;
            let greatest = || {
                let [_, b] = group
                    .structure()
                    .ok_or(Error::Unfactored)
                    .context("--order is missing")?;
                ensure!(
                    !b.is_one(),
                    "the group is cyclic, so no two points are independent"
                );
                Ok(b)
            };
            let basis = group.basis(&r.map_or_else(greatest, Ok)?)?;
            Ok(Answer::Basis(
                basis.map(|point| format.point(&field, &point)),
            ))
        })
    }
}
