//! What the three pairings share: their arguments, and the checks of the order.

use anyhow::{Context, Result, anyhow, ensure};
use ena_rings::{BigIndex, Curve, FiniteElement, FiniteField, IBig, NetError, Point};

use crate::answer::{Answer, Format};
use crate::ground::Ground;
use crate::input::{CurveOptions, Input, Task};
use crate::watch::{Watch, WatchOptions};
use crate::{growth, orders};

#[derive(clap::Args)]
pub struct Pair {
    #[command(flatten)]
    curve: CurveOptions,
    /// The order r, which need not be prime [default: a built-in curve's own, or the least that fits the points]
    #[arg(long, value_name = "R", allow_hyphen_values = true)]
    order: Option<String>,
    /// A point: "(x, y)", "[x, y]", "(x : y : 1)" or O. On a built-in curve it is of G1, and may be its encoding or G1
    p: String,
    /// Likewise. On a built-in curve it is of G2, and may be its encoding or G2
    q: String,
    #[command(flatten)]
    pub watch: WatchOptions,
}

/// A pairing on a curve that is given by its coefficients.
pub struct Problem<'a> {
    pub input: Input,
    r: Option<IBig>,
    format: Format,
    pub watch: &'a Watch,
}

impl Pair {
    /// The pairing by the tuned code, if the curve is a built-in one.
    #[cfg(feature = "built-in")]
    pub fn built_in(&self, kind: crate::built_in::Kind) -> Result<Option<Answer>> {
        let Some(curve) = self.curve.built_in()? else {
            return Ok(None);
        };
        ensure!(!self.watch.steps, crate::built_in::NO_STEPS);
        let order = self
            .order
            .as_ref()
            .map(|r| crate::input::integer("--order", r));
        let value = curve.pairing(kind, order.transpose()?, [&self.p, &self.q])?;
        Ok(Some(Answer::Value(crate::answer::Shown::encoding(value))))
    }

    pub fn solve(
        &self,
        format: Format,
        work: impl FnOnce(&Problem) -> Result<Answer>,
    ) -> Result<Answer> {
        let input = self.curve.with(&[("P", &self.p), ("Q", &self.q)])?;
        let r = orders::positive("--order", self.order.as_deref())?.map(IBig::from);
        Watch::during(self.watch.steps, |watch| {
            work(&Problem {
                input,
                r,
                format,
                watch,
            })
        })
    }
}

/// The pairings that have a value over Q as well.
#[derive(Clone, Copy)]
pub enum Unreduced {
    Tate,
    Weil,
}

impl Problem<'_> {
    /// Reads the curve and the points, and pairs them. r must kill the first `killed` of them.
    pub fn value<K: Ground>(
        &self,
        field: &K,
        killed: usize,
        pairing: impl FnOnce(&Curve<K>, &[Point<K::Element>; 2], &IBig) -> Result<K::Element>,
    ) -> Result<Answer> {
        let (observer, (curve, points)) = (self.watch.observer(field), self.input.read(field)?);
        let found =
            || K::order(&curve, &points[..killed], self.watch).context("--order is missing");
        let r = self.r.clone().map_or_else(found, Ok)?;
        let check_orders = || {
            for (point, (name, _)) in points.iter().zip(&self.input.texts[1..=killed]) {
                ensure!(
                    orders::kills(&curve, point, &r)?,
                    "the order of the point {name} does not divide r"
                );
                if let Ok(sequence) = curve.sequence(point) {
                    growth::check_terms(field, &sequence, &r, 1.0, 1)?;
                }
            }
            Ok(())
        };
        // A pairing finds a wrong order by itself, but only at the end of its work.
        if field.digits().is_none() || self.watch.shows_steps {
            check_orders()?;
        }
        let followed = self
            .watch
            .follow(Curve::new(field, curve.coefficients().clone())?, &observer);
        let value =
            pairing(&followed, &points, &r).or_else(|error| check_orders().and(Err(error)))?;
        Ok(Answer::Value(self.format.element(field, &value)))
    }

    pub fn unreduced(&self, kind: Unreduced) -> Result<Answer> {
        self.input.run(self.watch, &(self, kind))
    }

    /// A reduced pairing's value, or its error with the way out where there is one.
    pub fn reduced(
        &self,
        curve: &Curve<FiniteField>,
        r: &IBig,
        value: Result<FiniteElement, NetError>,
    ) -> Result<FiniteElement> {
        let advice =
            || orders::embedding_advice(curve, &r.clone().into_parts().1, &self.watch.progress());
        value.map_err(|error| match error {
            NetError::NoRootsOfUnity => anyhow!(
                "{error}, so there is no reduced value: {}",
                advice().unwrap_or_default()
            ),
            _ => error.into(),
        })
    }
}

impl Task for (&Problem<'_>, Unreduced) {
    fn over<K: Ground>(&self, field: &K) -> Result<Answer> {
        let killed = match self.1 {
            Unreduced::Tate => 1,
            Unreduced::Weil => 2,
        };
        self.0.value(field, killed, |curve, [p, q], r| {
            Ok(match self.1 {
                Unreduced::Tate => curve.tate(p, q, &BigIndex::from(r)),
                Unreduced::Weil => curve.weil(p, q, &BigIndex::from(r)),
            }?)
        })
    }
}
