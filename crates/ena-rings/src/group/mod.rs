//! The group of a curve's points over a finite field.

mod basis;
mod count;
mod embedding;
mod points;
mod subfield;

use std::cell::OnceCell;

use dashu_int::ops::{Gcd, UnsignedAbs};
pub use embedding::{embedding_degree, over_extension};
use points::{FinitePoint, Points, Span};
use subfield::Subfield;

use crate::factors::{Factors, part, smooth_part};
use crate::limits::COUNTING_BITS;
use crate::{Curve, Error, Finite, FiniteElement, FiniteField, IBig, Point, Progress, UBig};

/// The group of a curve's points over its field. The same curve gives the same answers at each run.
///
/// Orders need the primes of the count. Those of up to about 40 bits are found, and one larger one.
/// An answer that needs another is `None`.
///
/// ```
/// use ena_rings::{Curve, FiniteField, Group, text};
///
/// let field: FiniteField = "47".parse()?;
/// let curve = Curve::new(&field, text::coefficients(&field, "[21, 15]")?)?;
/// let group = Group::new(&curve, None, &|_, _, _| ())?;
/// assert_eq!(group.count(), &51u8.into());
/// assert_eq!(group.order(&text::point(&field, "(45, 23)")?), Some(17u8.into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Group<'a> {
    points: Points<'a>,
    /// A subfield's degree, and the trace of its Frobenius map.
    known: (usize, IBig),
    count: UBig,
    factors: OnceCell<Factors>,
}

impl<'a> Group<'a> {
    /// Counts the points over the least field that holds the curve's coefficients, if that has at
    /// most 2^[`COUNTING_BITS`] elements. The count over an extension follows from it.
    ///
    /// A larger curve needs its `count`, over that field or over its own, which is checked.
    pub fn new(
        curve: &'a Curve<'a, FiniteField>,
        count: Option<&UBig>,
        progress: Progress<'a>,
    ) -> Result<Self, Error> {
        let (points, field) = (Points { curve, progress }, curve.ring());
        let least = Subfield::new(field, field.degree_of(curve.coefficients()), progress);
        let is_small = least.size <= UBig::ONE << COUNTING_BITS;
        let (subfield, n) = match count {
            _ if is_small => (least.degree, points.count(&least)),
            None => return Err(Error::TooLargeToCount),
            Some(n) => {
                let subfields = [least, Subfield::new(field, field.degree(), progress)];
                let subfield = subfields.iter().find(|subfield| {
                    let [least, greatest] = count::hasse(&subfield.size);
                    (least..=greatest).contains(n)
                });
                let subfield = subfield.ok_or(Error::OutsideHasse)?;
                points.check(subfield, n)?;
                (subfield.degree, n.clone())
            }
        };
        let trace = IBig::from(field.characteristic().pow(subfield) + 1u8) - &n;
        let mut group = Self {
            points,
            known: (subfield, trace),
            count: n.clone(),
            factors: OnceCell::new(),
        };
        group.count = group
            .count_over(field.degree())
            .expect("it extends the subfield");
        match count.is_none_or(|count| [&n, &group.count].contains(&count)) {
            true => Ok(group),
            false => Err(Error::WrongCount),
        }
    }

    fn field(&self) -> &'a FiniteField {
        self.points.curve.ring()
    }

    /// The number of points.
    pub fn count(&self) -> &UBig {
        &self.count
    }

    /// The trace of Frobenius over F(pᵈ), unless that does not extend the field of the count.
    pub fn trace(&self, d: usize) -> Option<IBig> {
        let (known, trace) = &self.known;
        let size = self.field().characteristic().pow(*known);
        let next = |[before, last]: [IBig; 2], _| [last.clone(), trace * last - &size * before];
        d.is_multiple_of(*known).then(|| {
            let [trace, _] = (0..d / known).fold([2.into(), trace.clone()], next);
            trace
        })
    }

    fn count_over(&self, d: usize) -> Option<UBig> {
        Some((self.field().characteristic().pow(d) + 1u8 - self.trace(d)?).unsigned_abs())
    }

    /// Whether p divides the trace.
    pub fn is_supersingular(&self) -> bool {
        (&self.known.1 % self.field().characteristic()).is_zero()
    }

    /// The primes of a divisor of the count. The counts over subfields divide the count, and split it.
    fn factors_of(&self, n: &UBig) -> Factors {
        let k = self.field().degree();
        let hints = (1..k)
            .filter(|&d| k.is_multiple_of(d))
            .filter_map(|d| self.count_over(d));
        Factors::of(n, &Vec::from_iter(hints))
    }

    fn factors(&self) -> &Factors {
        self.factors.get_or_init(|| self.factors_of(&self.count))
    }

    /// The greatest prime that divides the count.
    pub fn largest_prime(&self) -> Option<&UBig> {
        self.factors()
            .primes
            .last()
            .filter(|_| self.factors().are_all)
    }

    /// The order of a point of the curve, which is the rank of apparition in its sequence.
    pub fn order(&self, point: &Point<FiniteElement>) -> Option<UBig> {
        let point = Some(point).filter(|point| self.points.curve.contains(point))?;
        self.points
            .order(point, &self.count, &self.factors().primes)
    }

    /// The a and b for which the group is Z/a × Z/b, where b divides a.
    pub fn structure(&self) -> Option<[UBig; 2]> {
        // b divides q − 1, and its square divides the count.
        let factors = self.factors_of(&(self.field().size() - 1u8).gcd(&self.count));
        let mut primes = factors.primes;
        primes.retain(|prime| part(&self.count, prime) != *prime);
        factors.are_all.then(|| {
            let b = self.subgroup(&primes, &self.whole()).second;
            [&self.count / &b, b]
        })
    }

    fn whole(&self) -> Subfield<'a> {
        Subfield::new(self.field(), self.field().degree(), self.points.progress)
    }

    /// A point whose order has only these primes.
    fn point_with(&self, primes: &[UBig], field: &Subfield) -> FinitePoint {
        let cofactor = &self.count / smooth_part(&self.count, primes);
        self.points
            .times(&field.point(self.points.curve), &cofactor)
    }

    /// The subgroup of all such points.
    fn subgroup(&self, primes: &[UBig], field: &Subfield) -> Span {
        let (size, mut span) = (smooth_part(&self.count, primes), Span::new());
        while span.size() < size {
            span.include(&self.points, self.point_with(primes, field), &size, primes);
        }
        span
    }
}
