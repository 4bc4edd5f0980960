//! Multi-scalar multiplication by Pippenger's buckets.

mod buckets;

use alloc::vec::Vec;
use core::iter::successors;

use ena_field::Prime;
use ff::PrimeField;

use crate::curve::has_prime_order;
use crate::mul::digits::{signed_digit, word_of};
use crate::{Affine, Curve, LengthMismatch, Projective};
use buckets::{Buckets, SLOTS_AT_ONCE, Term};

/// Below this many points, separate multiplications are cheaper.
const FEWEST_POINTS: usize = 4;

impl<C: Curve> Projective<C> {
    /// Σ scalars\[i\]·points\[i\], in a time that depends on both. For public values only.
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
        if points.len() < FEWEST_POINTS {
            return Ok(points.iter().zip(scalars).map(|(point, k)| point * k).sum());
        }
        let checked = has_prime_order::<C>() || points.iter().all(|point| point.checked);
        let sum = match C::SHORTCUTS.lattice.filter(|_| checked) {
            Some(lattice) => {
                let parts = lattice.dimension();
                let images =
                    |point: &Affine<C>| successors(Some(*point), |p| Some(image(p))).take(parts);
                let points: Vec<_> = points.iter().flat_map(images).collect();
                let splits: Vec<_> = scalars.iter().map(|k| lattice.split(k)).collect();
                pippenger(&points, lattice.bits, &|i, position, width| {
                    splits[i / parts].digit(i % parts, position, width)
                })
            }
            None => {
                let words: Vec<_> = scalars.iter().map(Prime::to_words).collect();
                pippenger(
                    points,
                    C::Scalar::NUM_BITS as usize,
                    &|i, position, width| signed_digit(word_of(words[i].as_ref()), position, width),
                )
            }
        };
        Ok(Self { checked, ..sum })
    }
}

/// The endomorphism on an affine point.
fn image<C: Curve>(point: &Affine<C>) -> Affine<C> {
    if point.infinity.into() {
        return *point;
    }
    let Projective { x, y, .. } = C::endomorphism(&point.into());
    Affine { x, y, ..*point }
}

/// Σ kᵢ·points\[i\], where |kᵢ| < 2^bits and `digit(i, position, width)` is a signed digit of kᵢ.
fn pippenger<C: Curve>(
    points: &[Affine<C>],
    bits: usize,
    digit: &dyn Fn(usize, usize, usize) -> i64,
) -> Projective<C> {
    // Summing a bucket costs about twice what adding a point to one does.
    let cost = |width: &usize| (bits / width + 1).saturating_mul(points.len() + (1 << width));
    let width = (2..=20).min_by_key(cost).unwrap_or(2);
    let windows: Vec<_> = (0..=bits / width).rev().collect();
    let per_window = 1 << (width - 1);

    let mut sum = Projective::identity();
    let mut terms = Vec::new();
    // With few points, several windows are filled together to share their inversions.
    for batch in windows.chunks(SLOTS_AT_ONCE.div_ceil(points.len())) {
        terms.clear();
        for (slot, window) in batch.iter().enumerate() {
            for (i, point) in points.iter().enumerate() {
                let digit = digit(i, window * width, width);
                if digit != 0 && !bool::from(point.infinity) {
                    let bucket = slot * per_window + digit.unsigned_abs() as usize - 1;
                    terms.push(Term {
                        bucket,
                        point,
                        negated: digit < 0,
                    });
                }
            }
        }
        let buckets = Buckets::new(batch.len() * per_window, &terms);
        for slot in 0..batch.len() {
            let window_sum = buckets.weighted_sum(slot * per_window..(slot + 1) * per_window);
            sum = sum.double_repeatedly(width).add(&window_sum);
        }
    }
    sum
}
