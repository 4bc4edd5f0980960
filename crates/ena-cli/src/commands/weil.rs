//! `ena weil`.

use anyhow::Result;

use super::pair::{Pair, Unreduced};
use crate::answer::{Answer, Format};

#[derive(clap::Args)]
#[command(after_help = r#"Example:
  $ ena weil --field "47[u]/(u^4 - 4u^2 + 5)" --curve "[21, 15]" --order 17 \
      "(45, 23)" "(31u^2 + 29, 35u^3 + 11u)"
  22*u^3 + 12*u^2 + 32*u + 13"#)]
pub struct Weil {
    #[command(flatten)]
    pair: Pair,
}

impl Weil {
    pub fn run(&self, format: Format) -> Result<Answer> {
        #[cfg(feature = "built-in")]
        if let Some(answer) = self.pair.built_in(crate::built_in::Kind::Weil)? {
            return Ok(answer);
        }
        self.pair
            .solve(format, |problem| problem.unreduced(Unreduced::Weil))
    }
}
