//! The curves that have names. Their pairings and multiples run on the tuned code.

mod group;
mod pairing;

use anyhow::{Context, Result, ensure};
use ena_pairing::curves::{G1, G2, p384::P384, p521::P521};
use ena_pairing::{bls12_381::Bls12, bn254::Bn254, kss18_676::Kss18};
use ena_rings::IBig;
use group::{Group, GroupOf, Misread};
pub use pairing::Kind;

use crate::answer::Answer;
use crate::input::{CurveOptions, Input};

pub const NO_STEPS: &str =
    "the tuned code has no --steps to show; `ena net` and `ena sequence` show them on this curve";

pub struct BuiltIn {
    /// In lower case, without punctuation.
    names: &'static [&'static str],
    /// The one group of a NIST curve, or G1 and G2.
    groups: &'static [&'static dyn Group],
    pairing: Option<Pairing>,
}

struct Pairing {
    value: fn(Kind, Option<IBig>, [&str; 2]) -> Result<String>,
    /// F(q^k) is F(q)\[w] modulo this.
    modulus: &'static str,
    /// The u of G2's field, in terms of w.
    u: &'static str,
    /// The point (x, y) of the twist stands for (x·z², y·z³), with this z.
    twist: &'static str,
}

const CURVES: [BuiltIn; 5] = [
    BuiltIn {
        names: &["bls12381"],
        groups: &[&GroupOf::<G1<Bls12>>::FIRST, &GroupOf::<G2<Bls12>>::SECOND],
        pairing: Some(Pairing {
            value: pairing::value::<Bls12>,
            modulus: "w^12 - 2w^6 + 2",
            u: "(w^6 - 1)",
            twist: "(1/w)",
        }),
    },
    BuiltIn {
        names: &["bn254", "bn128", "altbn128"],
        groups: &[&GroupOf::<G1<Bn254>>::FIRST, &GroupOf::<G2<Bn254>>::SECOND],
        pairing: Some(Pairing {
            value: pairing::value::<Bn254>,
            modulus: "w^12 - 18w^6 + 82",
            u: "(w^6 - 9)",
            twist: "w",
        }),
    },
    BuiltIn {
        names: &["kss18676", "kss18"],
        groups: &[&GroupOf::<G1<Kss18>>::FIRST, &GroupOf::<G2<Kss18>>::SECOND],
        pairing: Some(Pairing {
            value: pairing::value::<Kss18>,
            modulus: "w^18 + 2",
            u: "(w^6)",
            twist: "w",
        }),
    },
    BuiltIn {
        names: &["p384", "nistp384", "secp384r1"],
        groups: &[&GroupOf::<P384>::FIRST],
        pairing: None,
    },
    BuiltIn {
        names: &["p521", "nistp521", "secp521r1"],
        groups: &[&GroupOf::<P521>::FIRST],
        pairing: None,
    },
];

/// The letters and digits of a name, in lower case.
fn plain(name: &str) -> String {
    let is_separator = |c: char| c.is_whitespace() || "-_‐‑–−\u{feff}".contains(c);
    name.replace(is_separator, "").to_lowercase()
}

impl CurveOptions {
    /// The curve, if it is given by its name.
    pub fn built_in(&self) -> Result<Option<&'static BuiltIn>> {
        let name = plain(&self.curve);
        let curve = CURVES
            .iter()
            .find(|curve| curve.names.contains(&name.as_str()));
        ensure!(
            curve.is_none() || self.field.is_none(),
            "a built-in curve takes no --field"
        );
        Ok(curve)
    }
}

impl BuiltIn {
    /// The value in Gt's encoding. An `order` must be the curve's own.
    pub fn pairing(&self, kind: Kind, order: Option<IBig>, points: [&str; 2]) -> Result<String> {
        let pairing = self.pairing.as_ref().context("this curve has no pairing")?;
        (pairing.value)(kind, order, points)
    }

    pub fn multiple(&self, point: &str, n: &IBig) -> Result<Answer> {
        Ok(self
            .in_some_group(|group| group.multiple(point, n))
            .context("P")?
            .1)
    }

    /// The curve and the points, as one would type them. Points of both groups meet over F(q^k).
    pub fn spelt_out(&self, points: &[(&'static str, &str)]) -> Result<Input> {
        let mut found = Vec::new();
        for &(name, text) in points {
            found.push(
                self.in_some_group(|group| group.coordinates(text))
                    .context(name)?,
            );
        }
        let are_mixed = found.iter().any(|(group, _)| *group != found[0].0);
        let lift = self.pairing.as_ref().filter(|_| are_mixed);
        let home = self.groups[found
            .first()
            .filter(|_| !are_mixed)
            .map_or(0, |first| first.0)];
        let text = |i: usize| match (&found[i], lift) {
            ((_, None), _) => "O".into(),
            ((1, Some([x, y])), Some(Pairing { u, twist, .. })) => {
                format!("(({x}) * {twist}^2, ({y}) * {twist}^3)").replace('u', u)
            }
            ((_, Some([x, y])), _) => format!("({x}, {y})"),
        };
        let extension = lift.map_or(String::new(), |lift| format!("[w]/({})", lift.modulus));
        let points = points
            .iter()
            .enumerate()
            .map(|(i, (name, _))| (*name, text(i)));
        Ok(Input {
            field: Some(home.field() + &extension),
            texts: [("--curve", home.curve())]
                .into_iter()
                .chain(points)
                .collect(),
            order: Some(home.order()),
        })
    }

    /// The first group that can read a point, by its place, and what it makes of it.
    fn in_some_group<T>(
        &self,
        read: impl Fn(&dyn Group) -> Result<T, Misread>,
    ) -> Result<(usize, T)> {
        let mut misreadings = Vec::new();
        for (place, &group) in self.groups.iter().enumerate() {
            match read(group) {
                Ok(value) => return Ok((place, value)),
                Err(misread) => misreadings.push(misread),
            }
        }
        Err(Misread::likeliest(misreadings))
    }
}
