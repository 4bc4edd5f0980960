//! Multi-scalar multiplication by Pippenger's buckets.
//!
//! The points are summed by their digit in each window. What is left is the same problem with
//! short scalars, the buckets' numbers. So the buckets are summed by each half of their number, and
//! those sums by each bit. Only the last step, a sum for each power of two, is not batched.

mod affine;
mod points;
mod sums;

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use ena_field::Linear;
use ena_field::internal::{negate_if, signed_digit};
use points::Points;
use sums::{Term, sums};

use crate::compiled::CompiledBatches;
use crate::curve::has_prime_order;
use crate::mul::{Multiples, plan_vartime};
use crate::way::{Elements, OnRing, Serial, Task, Way};
use crate::{Affine, Curve, LengthMismatch, Projective, Split, threads};

/// Below this many points, separate multiplications are cheaper.
const FEWEST_POINTS: usize = 4;
/// More points than this are summed in shares, which bounds the memory.
const MOST_POINTS: usize = 1 << 20;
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
}

pub(crate) fn msm_vartime<C: Curve>(points: &[Affine<C>], scalars: &[C::Scalar]) -> Projective<C> {
    let share = match points.len() {
        ..512 => 512,
        count => count.div_ceil(threads::count()).clamp(256, MOST_POINTS),
    };
    let shares = points.chunks(share).zip(scalars.chunks(share));
    let sum = |(points, scalars)| Sum { points, scalars }.value();
    threads::reduce(shares, sum, |p, q| p + q).unwrap_or_default()
}

struct Sum<'a, C: Curve> {
    points: &'a [Affine<C>],
    scalars: &'a [C::Scalar],
}

impl<C: Curve> Sum<'_, C> {
    fn is_checked(&self) -> bool {
        has_prime_order::<C>() || self.points.iter().all(|point| point.checked)
    }

    fn value(&self) -> Projective<C> {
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
            store(&found, &points, |key, point| {
                by_bit[(key >> width) * width + key.trailing_zeros() as usize] = Some(point);
            });
        }
        by_bit
    }
}

/// The short parts of all scalars, in the order of [`push_images`]. Those of the identity are zero.
struct Parts {
    for_each_point: usize,
    bits: usize,
    /// `bits / 64 + 1` words for each.
    magnitudes: Vec<u64>,
    negative: Vec<bool>,
}

impl Parts {
    fn new<C: Curve>(sum: &Sum<'_, C>) -> Self {
        let (lattice, bits) = plan_vartime::<C>(sum.is_checked(), sum.scalars);
        let for_each_point = lattice.map_or(1, |lattice| lattice.dimension());
        let (count, words) = (sum.points.len() * for_each_point, bits / 64 + 1);
        let (mut magnitudes, mut negative) = (vec![0; count * words], vec![false; count]);
        for (i, (point, scalar)) in sum.points.iter().zip(sum.scalars).enumerate() {
            let split = Split::new(lattice, scalar);
            for part in (0..for_each_point).filter(|_| !bool::from(point.infinity)) {
                let (place, magnitude) = (i * for_each_point + part, split.part_vartime(part));
                negative[place] = magnitude.0;
                let target = magnitudes[place * words..][..words].iter_mut();
                target
                    .zip(magnitude.1)
                    .for_each(|(target, word)| *target = *word);
            }
        }
        Self {
            for_each_point,
            bits,
            magnitudes,
            negative,
        }
    }

    /// A term for each part whose digit at `position` is not zero, with the key `base` + |digit|.
    fn push_terms(&self, position: usize, width: usize, base: usize, terms: &mut Vec<Term>) {
        let parts = self
            .magnitudes
            .chunks_exact(self.bits / 64 + 1)
            .zip(&self.negative);
        terms.reserve(self.negative.len());
        for (place, (magnitude, &negative)) in (0..).zip(parts) {
            let digit = signed_digit(magnitude, position, width);
            if digit != 0 {
                let key = base as u32 + negate_if(digit, digit >> 63) as u32;
                terms.push(Term {
                    key,
                    place,
                    negated: negative != (digit < 0),
                });
            }
        }
    }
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
    mut sink: impl FnMut(usize, Affine<C>),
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
