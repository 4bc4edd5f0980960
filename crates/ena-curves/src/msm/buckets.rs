//! Buckets of affine points, summed in rounds that share one inversion: six products an addition.

use alloc::vec::Vec;
use core::ops::Range;

use ena_field::{Linear, Ring};
use ff::Field;

use crate::{Affine, Curve, Projective};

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

pub(super) struct Buckets<C: Curve> {
    slots: Vec<Slot<C::Base>>,
    /// The slots that each bucket still has to sum.
    ranges: Vec<Range<usize>>,
    pending: Vec<Pending<C::Base>>,
}

impl<C: Curve> Buckets<C> {
    pub fn new() -> Self {
        Self {
            slots: Vec::new(),
            ranges: Vec::new(),
            pending: Vec::new(),
        }
    }

    /// Makes `count` buckets, each the sum of its terms: (bucket, finite point, whether negated).
    pub fn fill(&mut self, count: usize, terms: &[(usize, &Affine<C>, bool)]) {
        self.ranges.clear();
        self.ranges.resize(count, 0..0);
        for &(bucket, ..) in terms {
            self.ranges[bucket].end += 1;
        }
        let mut start = 0;
        for range in &mut self.ranges {
            (*range, start) = (start..start, start + range.end);
        }
        self.slots.resize(terms.len(), None);
        for &(bucket, &Affine { x, y, .. }, negated) in terms {
            let end = &mut self.ranges[bucket].end;
            self.slots[*end] = Some((x, if negated { y.negated() } else { y }));
            *end += 1;
        }
        while self.ranges.iter().any(|range| range.len() > 1) {
            self.halve();
        }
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
        let sums = self.ranges[buckets]
            .iter()
            .map(|range| self.slots[range.clone()].first().and_then(Option::as_ref));
        let (mut running, mut total) = (Projective::identity(), Projective::identity());
        for sum in sums.rev().skip_while(Option::is_none) {
            if let Some(&(x, y)) = sum {
                running = running.add_finite(&Affine::from_xy_unchecked(x, y));
            }
            total += &running;
        }
        total
    }
}
