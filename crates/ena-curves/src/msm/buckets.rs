//! Buckets of affine points, summed in rounds that share one inversion: six products an addition.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use ena_field::{Linear, Ring};
use ff::Field;

use crate::{Affine, Curve, Projective};

/// Enough points to share the inversions, and few enough to stay in the cache.
pub(super) const SLOTS_AT_ONCE: usize = 2048;

/// A point's coordinates, or none for the identity.
type Slot<F> = Option<(F, F)>;

/// An addition that waits for the inverse of its slope's denominator.
struct Pending<F> {
    into: usize,
    from: usize,
    /// The slope's numerator, times the denominators of the additions before this one.
    rise: F,
    run: F,
}

/// A finite point that goes into a bucket.
pub(super) struct Term<'a, C: Curve> {
    pub bucket: usize,
    pub point: &'a Affine<C>,
    pub negated: bool,
}

pub(super) struct Buckets<C: Curve> {
    /// Each bucket's sum.
    sums: Vec<Slot<C::Base>>,
    /// The points of the buckets now being summed.
    slots: Vec<Slot<C::Base>>,
    /// The slots that each of those buckets still has.
    ranges: Vec<Range<usize>>,
    pending: Vec<Pending<C::Base>>,
}

impl<C: Curve> Buckets<C> {
    /// Makes `count` buckets, each the sum of its terms.
    pub fn new(count: usize, terms: &[Term<'_, C>]) -> Self {
        // A counting sort. Each cursor goes from its bucket's start to its end.
        let mut cursors = vec![0; count + 1];
        terms.iter().for_each(|term| cursors[term.bucket + 1] += 1);
        (0..count).for_each(|bucket| cursors[bucket + 1] += cursors[bucket]);
        let mut sorted: Vec<_> = terms.iter().collect();
        for term in terms {
            sorted[cursors[term.bucket]] = term;
            cursors[term.bucket] += 1;
        }

        let mut buckets = Self {
            sums: Vec::with_capacity(count),
            slots: Vec::new(),
            ranges: Vec::new(),
            pending: Vec::new(),
        };
        let mut start = 0;
        for &end in &cursors[..count] {
            buckets.push(&sorted[start..end]);
            start = end;
            if buckets.slots.len() >= SLOTS_AT_ONCE {
                buckets.finish();
            }
        }
        buckets.finish();
        buckets
    }

    /// Opens the next bucket.
    fn push(&mut self, terms: &[&Term<'_, C>]) {
        self.ranges
            .push(self.slots.len()..self.slots.len() + terms.len());
        self.slots
            .extend(terms.iter().map(|Term { point, negated, .. }| {
                Some((point.x, if *negated { point.y.negated() } else { point.y }))
            }));
    }

    /// Sums the open buckets.
    fn finish(&mut self) {
        while self.ranges.iter().any(|range| range.len() > 1) {
            self.halve();
        }
        let sum = |range: Range<usize>| self.slots[range].first().copied().flatten();
        self.sums.extend(self.ranges.drain(..).map(sum));
        self.slots.clear();
    }

    /// Adds the upper half of every bucket to its lower half.
    fn halve(&mut self) {
        let mut product = C::Base::ONE;
        for range in &mut self.ranges {
            let pairs = range.len() / 2;
            range.end -= pairs;
            for (into, from) in (range.start..).zip(range.end..).take(pairs) {
                let (Some(p), Some(q)) = (&self.slots[into], &self.slots[from]) else {
                    self.slots[into] = self.slots[into].or(self.slots[from]);
                    continue;
                };
                let Some((rise, run)) = Self::slope(p, q) else {
                    self.slots[into] = None;
                    continue;
                };
                self.pending.push(Pending {
                    into,
                    from,
                    rise: rise.times(&product),
                    run,
                });
                product = product.times(&run);
            }
        }
        let mut inverse = product.invert().unwrap_or(C::Base::ZERO);
        for Pending {
            into,
            from,
            rise,
            run,
        } in self.pending.iter().rev()
        {
            let slope = rise.times(&inverse);
            inverse = inverse.times(run);
            if let (Some((x1, y1)), Some((x2, _))) = (&self.slots[*into], &self.slots[*from]) {
                let x = slope.squared().minus(x1).minus(x2);
                self.slots[*into] = Some((x, slope.times(&x1.minus(&x)).minus(y1)));
            }
        }
        self.pending.clear();
    }

    /// The chord's or the tangent's slope as a fraction, or none if the line is vertical.
    #[inline]
    fn slope(
        (x1, y1): &(C::Base, C::Base),
        (x2, y2): &(C::Base, C::Base),
    ) -> Option<(C::Base, C::Base)> {
        if x1 != x2 {
            return Some((y2.minus(y1), x2.minus(x1)));
        }
        let is_tangent = y1 == y2 && !y1.is_zero_vartime();
        is_tangent.then(|| {
            (
                x1.squared().times_small(3).plus(&C::A.value()),
                y1.doubled(),
            )
        })
    }

    /// 1·B₁ + 2·B₂ + … over these buckets, as a sum of running sums from the top.
    pub fn weighted_sum(&self, buckets: Range<usize>) -> Projective<C> {
        let (mut running, mut total) = (Projective::identity(), Projective::identity());
        for sum in self.sums[buckets]
            .iter()
            .rev()
            .skip_while(|sum| sum.is_none())
        {
            if let Some((x, y)) = *sum {
                running = running.add_finite(&Affine::from_xy_unchecked(x, y));
            }
            total += &running;
        }
        total
    }
}
