//! Counting points by baby and giant steps, and checking a count.

use std::collections::{HashMap, HashSet};

use dashu_int::ops::SquareRoot;

use super::subfield::Subfield;
use super::{FinitePoint, Points, Span};
use crate::factors::Factors;
use crate::{BigIndex, Domain, Error, Point, UBig};

/// Over a larger field, Hasse's interval holds no multiple of the count but itself.
const TINY: u8 = 36;

/// The least and the greatest count over a field of this size.
pub(super) fn hasse(size: &UBig) -> [UBig; 2] {
    let most = (size * 4u8).sqrt();
    [size + 1u8 - &most, size + 1u8 + most]
}

impl Points<'_> {
    /// Some j ≥ 0 for which `start` + j·`step` is the identity, where one up to `width` is.
    pub(super) fn search(&self, start: &FinitePoint, step: &FinitePoint, width: u64) -> u64 {
        let (curve, radius) = (self.curve, (width / 2).isqrt() + 1);
        let (stride, mut baby) = (2 * radius + 1, Point::Identity);
        let leap = self.times(step, &stride.into());
        let report = |done: u64| {
            (self.progress)(
                "baby and giant steps",
                done as usize,
                (radius + width / stride + 1) as usize,
            )
        };
        let mut table = HashMap::new();
        for i in 1..=radius {
            report(i - 1);
            baby = curve.add(&baby, step);
            if let Point::Affine(x, y) = baby.clone() {
                table.entry(x).or_insert((i, y));
            }
        }
        let mut giant = curve.add(start, &baby);
        for leaps in 0..=width / stride {
            report(radius + leaps);
            let centre = radius + leaps * stride;
            let Point::Affine(x, y) = &giant else {
                return centre;
            };
            match table.get(x) {
                Some((i, same)) if same == y => return centre - i,
                Some((i, _)) => return centre + i,
                None => giant = curve.add(&giant, &leap),
            }
        }
        unreachable!("the caller knows that there is one")
    }

    /// The number of points over a subfield of at most 2⁶⁴ elements.
    ///
    /// Random points span a subgroup whose size is known. Each next point is searched for a multiple
    /// of that size which kills it, until Hasse's interval has only one.
    pub(super) fn count(&self, subfield: &Subfield) -> UBig {
        if subfield.size <= TINY.into() {
            return self.count_each(subfield);
        }
        let ([least, greatest], mut span) = (hasse(&subfield.size), Span::new());
        let mut primes = Vec::new();
        loop {
            let size = span.size();
            let (first, last) = ((&least + &size - 1u8) / &size, &greatest / &size);
            if first == last {
                return first * size;
            }
            let point = subfield.point(self.curve);
            let step = self.times(&point, &size);
            let width = u64::try_from(last - &first).expect("the subfield is small");
            let multiple = (&first + self.search(&self.times(&step, &first), &step, width)) * size;
            primes.extend(Factors::of(&multiple, &[]).primes);
            primes.sort();
            primes.dedup();
            primes.retain(|prime| (&multiple % prime).is_zero());
            span.include(self, point, &multiple, &primes);
        }
    }

    fn count_each(&self, subfield: &Subfield) -> UBig {
        let mut elements = HashSet::new();
        while subfield.size > elements.len().into() {
            elements.insert(subfield.element());
        }
        let pairs = (elements.iter())
            .flat_map(|x| elements.iter().map(|y| Point::Affine(x.clone(), y.clone())));
        UBig::from(1 + pairs.filter(|point| self.curve.contains(point)).count())
    }

    /// Checks a count n within Hasse's interval, over a subfield that is too large to count on.
    ///
    /// The group's size divides n just if n kills every point, and Weil's pairing of order n is 1 on
    /// them all. A wrong n fails on nearly every pair.
    pub(super) fn check(&self, subfield: &Subfield, n: &UBig) -> Result<(), Error> {
        let (n, one) = (BigIndex::of(n), self.curve.ring().small(1));
        let passes = |_| {
            let [p, q] = [(); 2].map(|()| subfield.point(self.curve));
            self.curve.weil(&p, &q, &n).as_ref() == Ok(&one)
        };
        (0..2).all(passes).then_some(()).ok_or(Error::WrongCount)
    }
}
