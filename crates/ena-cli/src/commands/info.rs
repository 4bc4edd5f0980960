//! `ena info`.

use anyhow::{Context, Result, ensure};
use ena_rings::{Curve, Error, Finite, FiniteField, Progress, UBig, embedding_degree};
use serde_json::{Value, json};

use crate::answer::{Answer, Fact};
use crate::input::{CurveOptions, POINT_HELP};
use crate::orders::{self, CountOption};
use crate::watch::Watch;

#[derive(clap::Args)]
#[command(after_help = r#"Example:
  $ ena info --field 47 --curve "[21, 15]" "(45, 23)"
  field: 47
  points: 51
  trace: -3
  structure: Z/51
  supersingular: no
  order of P: 17
  r: 17
  embedding degree: 4
  pairing field: 47[u]/(u^4 + u + 5)"#)]
pub struct Info {
    #[command(flatten)]
    curve: CurveOptions,
    #[arg(help = POINT_HELP)]
    p: Option<String>,
    /// The r whose embedding degree is found [default: the order of P, or the count's largest prime]
    #[arg(long, value_name = "R", allow_hyphen_values = true)]
    order: Option<String>,
    #[command(flatten)]
    count: CountOption,
}

fn known(name: &'static str, value: impl ToString) -> Fact {
    let text = value.to_string();
    Fact {
        name,
        json: json!(text),
        text,
    }
}

fn missing(name: &'static str, text: String) -> Fact {
    Fact {
        name,
        json: Value::Null,
        text,
    }
}

fn unknown(name: &'static str, cause: &Error) -> Fact {
    missing(name, format!("unknown ({cause})"))
}

/// The fact, unless it needs primes that were not found.
fn factored(name: &'static str, value: Option<&UBig>) -> Fact {
    value.map_or(unknown(name, &Error::Unfactored), |value| {
        known(name, value)
    })
}

impl Info {
    pub fn run(&self) -> Result<Answer> {
        let input = self
            .curve
            .with(&Vec::from_iter(self.p.as_deref().map(|p| ("P", p))))?;
        let r = orders::positive("--order", self.order.as_deref())?.or(input.order.clone());
        Watch::during(false, |watch| {
            let field = input
                .finite_field(watch)?
                .context("counting points needs a finite --field")?;
            let (observer, progress) = (watch.observer(&field), watch.progress());
            let (curve, [point]) = input.read(&field)?;
            let curve = watch.follow(curve, &observer);
            let group = self.count.group(&curve, r.as_ref(), &progress)?;
            let count = group.count();
            ensure!(
                r.as_ref().is_none_or(|r| (count % r).is_zero()),
                "--order does not divide the number of points, {count}"
            );

            let is_supersingular = group.is_supersingular();
            let mut facts = vec![
                known("field", &field),
                known("points", count),
                known(
                    "trace",
                    group.trace(field.degree()).expect("the count is known"),
                ),
                structure(group.structure()),
                Fact {
                    json: json!(is_supersingular),
                    ..known("supersingular", if is_supersingular { "yes" } else { "no" })
                },
            ];
            let order = self.p.as_ref().map(|_| group.order(&point));
            facts.extend(
                order
                    .as_ref()
                    .map(|order| factored("order of P", order.as_ref())),
            );
            if !count.is_one() {
                let r = r
                    .or(order.flatten())
                    .or_else(|| group.largest_prime().cloned());
                facts.push(factored("r", r.as_ref()));
                facts.extend(r.iter().flat_map(|r| embedding(&curve, r, &progress)));
            }
            Ok(Answer::Facts(facts))
        })
    }
}

fn structure(factors: Option<[UBig; 2]>) -> Fact {
    let name = "structure";
    let Some([a, b]) = factors else {
        return unknown(name, &Error::Unfactored);
    };
    let text = if b.is_one() {
        format!("Z/{a}")
    } else {
        format!("Z/{a} x Z/{b}")
    };
    Fact {
        name,
        text,
        json: json!([a.to_string(), b.to_string()]),
    }
}

/// The embedding degree, and the arguments that lead to its field.
fn embedding(curve: &Curve<FiniteField>, r: &UBig, progress: Progress) -> Vec<Fact> {
    let name = "embedding degree";
    let k = match embedding_degree(curve.ring(), r) {
        Ok(Some(k)) => k,
        Ok(None) => return vec![missing(name, "none (the characteristic divides r)".into())],
        Err(error) => {
            return vec![missing(
                name,
                format!("past every limit, and unknown ({error})"),
            )];
        }
    };
    let (field, curve) = match orders::wider(curve, &k, progress) {
        Ok((field, curve)) => (known("pairing field", field), curve),
        Err(error) => (missing("pairing field", format!("none ({error})")), None),
    };
    let curve = curve.map(|curve| known("pairing curve", curve));
    [known(name, k), field].into_iter().chain(curve).collect()
}
