//! Multi-scalar multiplication by Pippenger's buckets.
//!
//! The points are summed by their digit in each window. What is left is the same problem with
//! short scalars, the buckets' numbers. So the buckets are summed by each half of their number, and
//! those sums by each bit. Only the last step, a sum for each power of two, is not batched.

mod affine;
mod parts;
mod points;
mod sums;

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use ena_field::Linear;
use parts::Parts;
use points::Points;
use sums::{Term, sums};

use crate::compiled::CompiledBatches;
use crate::curve::has_prime_order;
use crate::mul::Multiples;
use crate::way::{Elements, OnRing, Serial, Task, Way};
use crate::{Affine, Curve, LengthMismatch, Projective, threads};

/// Below this many points, separate multiplications are cheaper.
const FEWEST_POINTS: usize = 4;
/// More points than this are summed in shares, which bounds the memory.
const MOST_POINTS: usize = 1 << 20;
/// Fewer points than this do not repay the inversions of a plain sum.
const FEWEST_SUMMED: usize = 96;
/// The points of a plain sum that stay in the cache together.
const SUMMED_AT_ONCE: usize = 1 << 13;
/// With fewer terms than this, several windows are summed together to share their inversions.
const TERMS_AT_ONCE: usize = 1 << 15;

impl<C: Curve> Projective<C> {
    /// Σ scalars\[i\]·points\[i\], in a time that depends on both. For public values only.
    ///
    /// It adds in lanes, and uses threads under the `rayon` feature. Short scalars cost less.
    ///
    /// Beyond its inputs it takes about 400 bytes a point in G1 of BLS12-381 and 1,400 in G2, for
    /// at most 2²⁰ points a thread, and up to 2 MB more for each thread.
    ///
    /// ```
    /// use ena_curves::p384::{AffinePoint, ProjectivePoint, Scalar};
    ///
    /// let g = AffinePoint::generator();
    /// let sum = ProjectivePoint::msm_vartime(&[g, -g], &[Scalar::from(7), Scalar::from(2)])?;
    /// assert_eq!(sum, g * Scalar::from(5));
    /// # Ok::<(), ena_curves::LengthMismatch>(())
    /// ```
    pub fn msm_vartime(
        points: &[Affine<C>],
        scalars: &[C::Scalar],
    ) -> Result<Self, LengthMismatch> {
        LengthMismatch::check(points.len(), scalars.len())?;
        Ok(C::compiled_batches().msm_vartime(points, scalars))
    }

    /// The sum of the points, in a time that depends on them. For public values only.
    ///
    /// It adds in lanes, with shared inversions, and uses threads under the `rayon` feature. It
    /// takes a few megabytes a thread, however many the points.
    ///
    /// ```
    /// use ena_curves::p384::{AffinePoint, ProjectivePoint, Scalar};
    ///
    /// let g = AffinePoint::generator();
    /// assert_eq!(ProjectivePoint::sum_vartime(&[g; 100]), g * Scalar::from(100));
    /// ```
    pub fn sum_vartime(points: &[Affine<C>]) -> Self {
        C::compiled_batches().msm_vartime(points, &[])
    }
}

/// Without scalars, the plain sum.
pub(crate) fn msm_vartime<C: Curve>(points: &[Affine<C>], scalars: &[C::Scalar]) -> Projective<C> {
    let share = match points.len() {
        ..512 => 512,
        count if scalars.is_empty() => count.div_ceil(count.div_ceil(SUMMED_AT_ONCE)),
        count => count.div_ceil(threads::count()).clamp(256, MOST_POINTS),
    };
    let shares = points.chunks(share).enumerate().map(|(i, points)| {
        (
            points,
            scalars
                .get(i * share..i * share + points.len())
                .unwrap_or_default(),
        )
    });
    let sum = |(points, scalars)| Sum { points, scalars }.value();
    threads::reduce(shares, sum, |p, q| p + q).unwrap_or_default()
}

struct Sum<'a, C: Curve> {
    points: &'a [Affine<C>],
    /// One for each point, or none for a plain sum.
    scalars: &'a [C::Scalar],
}

impl<C: Curve> Sum<'_, C> {
    fn is_checked(&self) -> bool {
        has_prime_order::<C>() || self.points.iter().all(|point| point.checked)
    }

    fn value(&self) -> Projective<C> {
        if self.scalars.is_empty() && self.points.len() < FEWEST_SUMMED {
            return self.points.iter().sum();
        }
        if self.points.len() < FEWEST_POINTS {
            return self
                .points
                .iter()
                .zip(self.scalars)
                .map(|(p, k)| p * k)
                .sum();
        }
        let by_bit = C::run_batched(self).unwrap_or_else(|| self.run::<C::Base>(|x| *x));
        let (mut sum, mut doublings) = (Projective::identity(), 0);
        for (position, point) in by_bit.iter().enumerate().rev() {
            if point.is_some() || position == 0 {
                sum.xyz = Serial::<C>::double_repeatedly(&sum.xyz, doublings);
                doublings = 0;
            }
            sum = point.map_or(sum, |point| sum.add_finite(&point));
            doublings += 1;
        }
        Projective {
            checked: self.is_checked(),
            ..sum
        }
    }
}

impl<C: Curve> Task<C> for Sum<'_, C> {
    /// The points Pᵢ with the sum Σ 2ⁱ·Pᵢ.
    type Output = Vec<Option<Affine<C>>>;

    fn run<E: Elements<C::Base>>(&self, _: impl Fn(&E) -> E) -> Self::Output {
        if self.scalars.is_empty() {
            return vec![plain_sum::<C, E>(self.points)];
        }
        let parts = Parts::new(self);
        // A bucket costs two additions, but its first point is free.
        let (count, windows) = (parts.negative.len(), |width: usize| parts.bits / width + 1);
        let cost = |&width: &usize| windows(width) * (count + (5 << width) / 8);
        let width = (2..=20).min_by_key(cost).unwrap_or(2);

        let mut by_bit = vec![None; windows(width) * width];
        let mut terms = Vec::new();
        let at_once = TERMS_AT_ONCE.div_ceil(count).min(windows(width));
        // Room for the usual number of sums: one for each bucket, and a few for each long chain.
        let mut points = Points::with_capacity(count + at_once * ((5 << width) / 8 + count / 16));
        push_images::<C, E>(self.points, parts.for_each_point, &mut points);
        for (group, by_bit) in by_bit.chunks_mut(at_once * width).enumerate() {
            // A key is a window's place in the group, followed by `width` bits of a multiplier.
            let (windows, first) = (by_bit.len() / width, group * at_once);
            terms.clear();
            for window in 0..windows {
                parts.push_terms((first + window) * width, width, window << width, &mut terms);
            }
            points.count = count;
            let mut found = sums(&terms, windows << width, &mut points);
            for piece in [width.div_ceil(2), 1] {
                split_keys(&found, width, piece, &mut terms);
                found = sums(&terms, windows << width, &mut points);
            }
            store(&found, &points, &mut |key, point| {
                by_bit[(key >> width) * width + key.trailing_zeros() as usize] = Some(point);
            });
        }
        by_bit
    }
}

/// The sum of the points, unless that is the identity.
fn plain_sum<C: Curve, E: Elements<C::Base>>(addends: &[Affine<C>]) -> Option<Affine<C>> {
    let mut points = Points::<C, E>::with_capacity(addends.len() + addends.len().min(2048));
    push_images(addends, 1, &mut points);
    let mut terms = Vec::with_capacity(addends.len());
    for (place, addend) in (0..).zip(addends) {
        if !bool::from(addend.infinity) {
            terms.push(Term {
                place,
                ..Term::default()
            });
        }
    }
    let mut sum = None;
    store(&sums(&terms, 1, &mut points), &points, &mut |_, point| {
        sum = Some(point)
    });
    sum
}

/// Each point, followed by its images under the first `count` − 1 powers of the endomorphism.
fn push_images<C: Curve, E: Elements<C::Base>>(
    points: &[Affine<C>],
    count: usize,
    images: &mut Points<C, E>,
) {
    let multiples = Multiples::<OnRing<C, E>>::new();
    let first = images.open(points.len() * count);
    for start in (0..points.len()).step_by(E::INPUTS) {
        let item = |input: usize| (start + input).min(points.len() - 1);
        let mut image = [
            E::load(|i| &points[item(i)].x),
            E::load(|i| &points[item(i)].y),
            E::zero(),
        ];
        for power in 0..count {
            if power > 0 {
                image = multiples.image(&image);
            }
            let places = from_fn(|input| first + item(input) * count + power);
            (0..2).for_each(|c| images.scatter(c, &places, &image[c]));
        }
    }
}

/// Replaces each multiplier by its pieces of `piece` bits, which sum to it.
fn split_keys(buckets: &[Term], width: usize, piece: usize, terms: &mut Vec<Term>) {
    terms.clear();
    for bucket in buckets {
        let window = bucket.key >> width << width;
        let masks = (0..width)
            .step_by(piece)
            .map(|shift| ((1 << piece) - 1) << shift);
        let pieces = masks
            .map(|mask| (bucket.key - window) & mask)
            .filter(|&piece| piece != 0);
        terms.extend(pieces.map(|piece| Term {
            key: window + piece,
            ..*bucket
        }));
    }
}

/// Hands `sink` each key with its point.
fn store<C: Curve, E: Elements<C::Base>>(
    terms: &[Term],
    points: &Points<C, E>,
    sink: &mut dyn FnMut(usize, Affine<C>),
) {
    for terms in terms.chunks(E::INPUTS) {
        let places = from_fn(|input| terms[input % terms.len()].place as usize);
        let [x, y] = [0, 1].map(|c| points.gather(c, &places).store());
        for (i, term) in terms.iter().enumerate() {
            let y = if term.negated { y[i].negated() } else { y[i] };
            sink(term.key as usize, Affine::from_xy_unchecked(x[i], y));
        }
    }
}
