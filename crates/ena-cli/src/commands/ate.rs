//! `ena ate`.

use anyhow::{Context, Result, ensure};
use ena_rings::{BigIndex, Curve, Finite, FiniteElement, FiniteField, Group, IBig, Point};

use super::pair::Pair;
use crate::answer::{Answer, Format};
use crate::watch::Watch;
use crate::{input, orders};

#[derive(clap::Args)]
#[command(
    after_help = r#"The curve and P lie in a subfield, whose Frobenius map multiplies Q by t - 1. The value is
Miller's function f(t-1,Q) at P, after the final exponentiation.

Example:
  $ ena ate --field "7549[a]/(a^6 + 2)" --curve "y^2 = x^3 + 1" --order 157 --trace 14 \
      "(3050, 5371)" "(6908a^4, 3231a^3)"
  6708*a^5 + 4230*a^4 + 4350*a^3 + 2064*a^2 + 4022*a + 6733"#
)]
pub struct Ate {
    #[command(flatten)]
    pair: Pair,
    /// The trace t of Frobenius. It may be left out if r and Hasse's bound fix it, or if the points can be counted
    #[arg(long, value_name = "T", allow_hyphen_values = true)]
    trace: Option<String>,
    /// On a built-in curve: use the exponent (q^k - 1)/r, and not the faster multiple of it that libraries use
    #[arg(long)]
    textbook: bool,
}

impl Ate {
    pub fn run(&self, format: Format) -> Result<Answer> {
        #[cfg(feature = "built-in")]
        {
            let kind = crate::built_in::Kind::OptimalAte {
                textbook: self.textbook,
            };
            if let Some(answer) = self.pair.built_in(kind)? {
                ensure!(self.trace.is_none(), "a built-in curve takes no --trace");
                return Ok(answer);
            }
        }
        let trace = self
            .trace
            .as_ref()
            .map(|t| input::integer("--trace", t))
            .transpose()?;
        self.pair.solve(format, |problem| {
            let field = problem.input.finite_field(problem.watch)?;
            let field = field.context("the ate pairing needs a finite --field")?;
            problem.value(&field, 2, |curve, [p, q], r| {
                // Checks of the input are not shown as steps.
                let (plain, d) = (Curve::new(&field, curve.coefficients().clone())?, least_degree(curve, p));
                let t = trace.map_or_else(|| found_trace(&plain, d, r, problem.watch), Ok)?;
                ensure!(is_trace(&plain, d, q, &t), "--trace is outside Hasse's bound: its square is above 4 times the size of the field of the curve and P");
                let value = curve.ate(p, q, &BigIndex::from(r), &BigIndex::from(&(t - 1)));
                problem.reduced(curve, r, value)
            })
        })
    }
}

/// The degree of the least field that holds the curve and the point.
fn least_degree(curve: &Curve<FiniteField>, point: &Point<FiniteElement>) -> usize {
    let xy = match point {
        Point::Affine(x, y) => vec![x, y],
        Point::Identity => Vec::new(),
    };
    curve
        .ring()
        .degree_of(curve.coefficients().iter().chain(xy))
}

/// The trace over F(pᵈ): from r if that leaves only one, and else from a count.
fn found_trace(curve: &Curve<FiniteField>, d: usize, r: &IBig, watch: &Watch) -> Result<IBig> {
    let (q, progress) = (curve.ring().characteristic().pow(d), watch.progress());
    let counted = || Group::new(curve, None, &progress).ok()?.trace(d);
    let trace = orders::only_trace(&q, &r.clone().into_parts().1).or_else(counted);
    trace.context("--trace is missing, r does not determine it, and the curve is too large to count its points")
}

/// Whether t is within Hasse's bound over F(pᵈ), or over an extension whose Frobenius map multiplies
/// Q by t − 1.
fn is_trace(curve: &Curve<FiniteField>, d: usize, q: &Point<FiniteElement>, t: &IBig) -> bool {
    let k = curve.ring();
    let is_within = |d: usize| orders::is_within_hasse(t, &k.characteristic().pow(d));
    let conjugate = |d| match q {
        Point::Affine(x, y) => Point::Affine(k.conjugate(x, d), k.conjugate(y, d)),
        Point::Identity => Point::Identity,
    };
    let mut degrees = (d..=k.degree()).step_by(d).filter(|&d| is_within(d));
    is_within(d)
        || (curve.multiple_vartime(q, &BigIndex::from(&(t - 1))))
            .is_ok_and(|image| degrees.any(|d| conjugate(d) == image))
}
