//! The field, the curve and the points that a command is given.

use anyhow::{Context, Result, bail, ensure};
use ena_rings::text::{self, AnyRing, Notation, RingName};
use ena_rings::{Curve, FiniteField, IBig, Point, Rationals, UBig};

use crate::answer::Answer;
use crate::bounded::Bounded;
use crate::ground::Ground;
use crate::watch::Watch;

pub const FIELD_HELP: &str = "The field or ring: a prime such as 631 or 2^127 - 1, \"p[u]/(f)\", \"GF(43^2)\", \
    \"Zmod(221)\" or \"Q[w]/(f)\" [default: the one that the curve names, or Q]";
pub const CURVE_HELP: &str = "The curve: \"[a4, a6]\", \"[a1, a2, a3, a4, a6]\", its equation, the call of Sage or PARI/GP, \
    or one of bls12-381, bn254, kss18-676, p-384 and p-521";
pub const POINT_HELP: &str = "A point: \"(x, y)\", \"[x, y]\", \"(x : y : 1)\", \"E(x, y)\" or O. \
    On a built-in curve also its encoding, G, G1 or G2";

#[derive(clap::Args)]
pub struct CurveOptions {
    #[arg(long, help = FIELD_HELP, allow_negative_numbers = true)]
    pub field: Option<String>,
    #[arg(long, help = CURVE_HELP)]
    pub curve: String,
}

/// The texts of a field and of what lies in it, with their names. Those are a curve by its
/// coefficients and then its points, or the first terms of a sequence.
pub struct Input {
    pub field: Option<String>,
    pub texts: Vec<(&'static str, String)>,
    /// The prime order of a built-in curve's group.
    pub order: Option<UBig>,
}

/// A curve with points that lie on it.
pub type Given<'a, K, const N: usize> =
    (Curve<'a, K>, [Point<<K as ena_rings::Domain>::Element>; N]);

/// Work that is the same over every ring.
pub trait Task {
    fn over<K: Ground>(&self, field: &K) -> Result<Answer>;
}

impl CurveOptions {
    /// A built-in curve and its points are spelt out in coefficients and coordinates.
    pub fn with(&self, points: &[(&'static str, &str)]) -> Result<Input> {
        #[cfg(feature = "built-in")]
        if let Some(curve) = self.built_in()? {
            return curve.spelt_out(points);
        }
        let is_name = self.curve.trim().starts_with(char::is_alphabetic)
            && !self.curve.contains(['=', '^', '(', '≡', '[']);
        if is_name && cfg!(feature = "built-in") {
            bail!("--curve: unknown name. {CURVE_HELP}");
        }
        ensure!(
            !is_name,
            "--curve: this build lacks the `built-in` feature, so it knows no names"
        );
        let texts = [("--curve", self.curve.as_str())]
            .into_iter()
            .chain(points.iter().copied());
        Ok(Input {
            field: self.field.clone(),
            texts: texts.map(|(name, text)| (name, text.to_owned())).collect(),
            order: None,
        })
    }
}

impl Input {
    /// That of `--field`, or else the first that a text names, or else Q.
    fn ring(&self, watch: &Watch) -> Result<AnyRing> {
        let given = (self.field.iter()).map(|text| ("--field", text.parse().map(Some)));
        let named = (self.texts.iter()).map(|(name, text)| (*name, RingName::within(text)));
        let Some((name, ring)) = given
            .chain(named)
            .find_map(|(name, ring)| Some((name, ring.transpose()?)))
        else {
            return Ok(AnyRing::Rationals);
        };
        let texts: Vec<_> = self.texts.iter().map(|(_, text)| text.as_str()).collect();
        ring.and_then(|ring| ring.ring(&texts, &watch.progress()))
            .context(name)
    }

    /// Runs the task over the ring.
    pub fn run(&self, watch: &Watch, task: &impl Task) -> Result<Answer> {
        fn checked<K: Ground>(field: &K, task: &impl Task) -> Result<Answer> {
            let answer = task.over(field);
            field.check().and(answer)
        }
        match self.ring(watch)? {
            AnyRing::Finite(field) => checked(&*field, task),
            AnyRing::Modular(ring) => checked(&ring, task),
            AnyRing::Rationals => checked(&Bounded::new(Rationals), task),
            AnyRing::Numbers(field) => checked(&Bounded::new(field), task),
        }
    }

    /// The ring, if it is a finite field.
    pub fn finite_field(&self, watch: &Watch) -> Result<Option<FiniteField>> {
        Ok(match self.ring(watch)? {
            AnyRing::Finite(field) => Some(*field),
            _ => None,
        })
    }

    /// What `read` makes of the text at this place. It warns of a number with two meanings.
    pub fn text<K: Notation, T>(
        &self,
        field: &K,
        place: usize,
        read: fn(&K, &str) -> Result<T, ena_rings::Error>,
    ) -> Result<T> {
        let (name, text) = &self.texts[place];
        let value = read(field, text).context(*name)?;
        if let Some(n) = text::doubtful_decimal(field, text) {
            let [value, decimal, bits] =
                [format!("{}", &n % 2u8), format!("{n}"), format!("{n:#x}")]
                    .map(|text| crate::abridged(&text, 40));
            crate::complain(&format!(
                "warning: {name}: the decimal {decimal} is {value} in this field; write {bits} for the polynomial with its bits"
            ));
        }
        Ok(value)
    }

    /// The curve and the points. Those that are not given are the identity.
    pub fn read<'a, K: Notation, const N: usize>(&self, field: &'a K) -> Result<Given<'a, K, N>> {
        let curve = Curve::new(field, self.text(field, 0, text::coefficients)?)?;
        let mut points = [const { Point::Identity }; N];
        for (point, place) in points.iter_mut().zip(1..self.texts.len()) {
            *point = self.text(field, place, text::point)?;
            ensure!(
                curve.contains(point),
                "the point {} is not on the curve",
                self.texts[place].0
            );
        }
        Ok((curve, points))
    }
}

/// The integer in the argument of this name.
pub fn integer(name: &'static str, text: &str) -> Result<IBig> {
    text::integer(text).context(name)
}
