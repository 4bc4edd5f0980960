//! The orders of points, and the group and the field that go with them.

use anyhow::{Context, Result, anyhow, ensure};
use ena_rings::text::Notation;
use ena_rings::{
    BigIndex, Curve, Error, FiniteElement, FiniteField, Group, IBig, Point, Progress, RBig, UBig,
    embedding_degree, over_extension,
};

use crate::ground::Ground;
use crate::watch::Watch;
use crate::{growth, input};

/// The order of a point where elements grow, if it is finite and small.
pub fn small<K: Ground>(curve: &Curve<K>, point: &Point<K::Element>) -> Option<IBig> {
    let Ok(sequence) = curve.sequence(point) else {
        return Some(IBig::ONE);
    };
    let is_zero = |&n: &u8| curve.ring().is_zero(&sequence.term(n));
    (2..=curve.ring().greatest_order())
        .find(is_zero)
        .map(IBig::from)
}

/// Whether \[r]`point` is the identity, for a point of the curve.
pub fn kills<K: Ground>(curve: &Curve<K>, point: &Point<K::Element>, r: &IBig) -> Result<bool> {
    let field = curve.ring();
    if field.digits().is_none() {
        match small(curve, point) {
            Some(order) => return Ok((r % order).is_zero()),
            // In these degrees there are no greater orders.
            None if field.dimension() <= 2 => return Ok(false),
            None => growth::check_terms(field, &curve.sequence(point)?, r, 1.0, 1)?,
        }
    }
    Ok(curve.multiple_vartime(point, &BigIndex::from(r)) == Ok(Point::Identity))
}

pub fn lcm(orders: Vec<IBig>) -> IBig {
    let lcm = |a: IBig, b: IBig| (RBig::from(b) / RBig::from(a.clone())).numerator() * a;
    orders.into_iter().fold(IBig::ONE, lcm)
}

/// The least common multiple of the orders of these points.
pub fn by_counting(
    curve: &Curve<FiniteField>,
    points: &[Point<FiniteElement>],
    watch: &Watch,
) -> Result<IBig> {
    let progress = watch.progress();
    let group = Group::new(curve, None, &progress)?;
    let orders = points
        .iter()
        .map(|point| group.order(point).map(IBig::from));
    Ok(lcm(orders
        .collect::<Option<_>>()
        .ok_or(Error::Unfactored)?))
}

/// The positive integer in the argument of this name, if it is given.
pub fn positive(name: &'static str, text: Option<&str>) -> Result<Option<UBig>> {
    let read = |text| {
        let n = UBig::try_from(input::integer(name, text)?).unwrap_or_default();
        ensure!(!n.is_zero(), "{name} must be positive");
        Ok(n)
    };
    text.map(read).transpose()
}

#[derive(clap::Args)]
pub struct CountOption {
    /// The number of points, over the field or over the least one that holds the coefficients. It is
    /// checked. It is needed where that has over 2^64 elements, unless --order leaves only one
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    count: Option<String>,
}

impl CountOption {
    /// The curve's group, whose size `r` should divide.
    pub fn group<'a>(
        &self,
        curve: &'a Curve<FiniteField>,
        r: Option<&UBig>,
        progress: Progress<'a>,
    ) -> Result<Group<'a>> {
        if let Some(count) = positive("--count", self.count.as_deref())? {
            return Group::new(curve, Some(&count), progress).context("--count");
        }
        let from_order = |error| {
            let q = curve
                .ring()
                .characteristic()
                .pow(curve.ring().degree_of(curve.coefficients()));
            let count = r
                .and_then(|r| only_trace(&q, r))
                .and_then(|t| UBig::try_from(&q + 1u8 - t).ok());
            let group = count.and_then(|count| Group::new(curve, Some(&count), progress).ok());
            group.ok_or(anyhow!(
                "{error}: give --count, as PARI/GP's ellcard finds it"
            ))
        };
        Group::new(curve, None, progress).or_else(from_order)
    }
}

pub fn is_within_hasse(t: &IBig, q: &UBig) -> bool {
    t.sqr() <= q * 4u8
}

/// The one t within Hasse's bound for which r divides q + 1 − t, if there is just one.
pub fn only_trace(q: &UBig, r: &UBig) -> Option<IBig> {
    let above = IBig::from((q + 1u8) % r);
    // If a third candidate is within the bound, so are two of these.
    let candidates = [&above - r, &above + r, above];
    let mut traces = candidates.into_iter().filter(|t| is_within_hasse(t, q));
    traces.next().filter(|_| traces.next().is_none())
}

/// `[a4, a6]` or `[a1, a2, a3, a4, a6]`.
pub fn show_curve<K: Notation>(field: &K, a: &[K::Element; 5]) -> String {
    let start = if a[..3].iter().all(|a| field.is_zero(a)) {
        3
    } else {
        0
    };
    format!(
        "[{}]",
        Vec::from_iter(a[start..].iter().map(|a| field.show(a))).join(", ")
    )
}

/// The `--field` of degree k over the curve's, and the `--curve` there unless it stays as it is.
pub fn wider(
    curve: &Curve<FiniteField>,
    k: &UBig,
    progress: Progress,
) -> Result<(String, Option<String>), Error> {
    let (field, a) = over_extension(curve, k.try_into().unwrap_or(usize::MAX), progress)?;
    let old = show_curve(curve.ring(), curve.coefficients());
    Ok((
        field.to_string(),
        Some(show_curve(&field, &a)).filter(|new| *new != old),
    ))
}

/// What a field lacks, if it lacks the r-th roots of unity.
pub fn embedding_advice(
    curve: &Curve<FiniteField>,
    r: &UBig,
    progress: Progress,
) -> Option<String> {
    Some(match embedding_degree(curve.ring(), r) {
        Ok(Some(k)) if k.is_one() => return None,
        Ok(Some(k)) => match wider(curve, &k, progress) {
            Ok((field, None)) => {
                format!("the embedding degree is {k}, as with --field \"{field}\"")
            }
            Ok((field, Some(curve))) => {
                format!(
                    "the embedding degree is {k}, as with --field \"{field}\" --curve \"{curve}\""
                )
            }
            Err(error) => format!("the embedding degree is {k}, and {error}"),
        },
        Ok(None) => "the characteristic divides r, so there is no embedding degree".into(),
        Err(_) => "the embedding degree is past every limit".into(),
    })
}
