//! Multiples and orders of points, and the subgroup that some of them span.

use crate::factors::{lcm, order};
use crate::{BigIndex, Curve, Domain, Field, FiniteElement, FiniteField, Point, Progress, UBig};

pub(super) type FinitePoint = Point<FiniteElement>;

/// Arithmetic on points that are known to lie on the curve.
#[derive(Clone, Copy)]
pub(super) struct Points<'a> {
    pub(super) curve: &'a Curve<'a, FiniteField>,
    pub(super) progress: Progress<'a>,
}

impl Points<'_> {
    pub(super) fn times(&self, point: &FinitePoint, n: &UBig) -> FinitePoint {
        let multiple = self.curve.multiple_vartime(point, &BigIndex::of(n));
        multiple.expect("the point is on the curve")
    }

    /// The order of a point that `multiple` kills, unless it has other primes than these.
    pub(super) fn order(
        &self,
        point: &FinitePoint,
        multiple: &UBig,
        primes: &[UBig],
    ) -> Option<UBig> {
        order([point, &Point::Identity], multiple, primes, &|point, n| {
            self.times(point, n)
        })
    }

    /// The order of Weil's pairing of two points, or 1 unless n kills both. These are n's primes.
    pub(super) fn pairing_order(
        &self,
        [p, q]: [&FinitePoint; 2],
        n: &UBig,
        primes: &[UBig],
    ) -> UBig {
        let k = self.curve.ring();
        let power = |a: &FiniteElement, n: &UBig| k.power(a, &BigIndex::of(n));
        let value = self.curve.weil(p, q, &BigIndex::of(n)).ok();
        value
            .and_then(|value| order([&value, &k.small(1)], n, primes, &power))
            .unwrap_or(UBig::ONE)
    }
}

/// What some points show of a group Z/a × Z/b, where b divides a: a divisor of each.
///
/// Their orders divide a. Weil's pairing of two of them has an order that divides b. Both are
/// reached as soon as two neighbours generate the group, as Miller showed.
pub(super) struct Span {
    pub(super) exponent: UBig,
    pub(super) second: UBig,
    /// The last point that raised the exponent.
    pub(super) widest: FinitePoint,
    last: FinitePoint,
}

impl Span {
    pub(super) fn new() -> Self {
        Self {
            exponent: UBig::ONE,
            second: UBig::ONE,
            widest: Point::Identity,
            last: Point::Identity,
        }
    }

    /// A divisor of the group's size.
    pub(super) fn size(&self) -> UBig {
        &self.exponent * &self.second
    }

    /// `multiple` kills the point and those before it, and these are its primes.
    pub(super) fn include(
        &mut self,
        points: &Points,
        point: FinitePoint,
        multiple: &UBig,
        primes: &[UBig],
    ) {
        let Some(order) = points.order(&point, multiple, primes) else {
            return;
        };
        if !(&self.exponent % &order).is_zero() {
            (self.exponent, self.widest) = (lcm(&self.exponent, &order), point.clone());
        }
        let second = points.pairing_order([&self.last, &point], &self.exponent, primes);
        (self.second, self.last) = (lcm(&self.second, &second), point);
    }
}
