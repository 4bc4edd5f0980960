//! Multi-scalar multiplication of points that are known beforehand.
//!
//! A table holds each point times 2 to the first position of each window. All windows then share one
//! set of buckets, and nothing is doubled. With less memory it holds every second or third of those
//! multiples, and there are as many sets.

use alloc::{vec, vec::Vec};
use core::array::from_fn;
use core::fmt;
use core::ops::Range;

use ena_field::Prime;
use ena_field::internal::{Representation, signed_digit};
use ff::PrimeField;

use super::points::Points;
use super::sums::Term;
use super::{TERMS_AT_ONCE, by_horner, sum_by_bit};
use crate::way::{Elements, OnRing, Task, Way};
use crate::{Affine, Curve, LengthMismatch, Projective, threads};

/// The most multiples in a table, which their places must count in 32 bits.
const MOST_MULTIPLES: usize = 1 << 28;

/// Fixed points with a table of their multiples, for one long multi-scalar multiplication or for
/// many short ones.
///
/// ```
/// use ena_curves::FixedBases;
/// use ena_curves::p384::{AffinePoint, Scalar};
///
/// let g = AffinePoint::generator();
/// let bases = FixedBases::new(&[g, g, g, -g], 2, 1 << 20);
/// let sums = bases.msm_vartime(&[1, 2, 7, 3].map(Scalar::from))?;
/// assert_eq!(sums, [g * Scalar::from(3), g * Scalar::from(4)]);
/// # Ok::<(), ena_curves::LengthMismatch>(())
/// ```
#[derive(Clone)]
pub struct FixedBases<C: Curve> {
    points: Vec<Affine<C>>,
    each: usize,
    table: Option<Table>,
}

#[derive(Clone)]
struct Table {
    /// The bits of a window, the sets of buckets, and the multiples of each point.
    width: usize,
    sets: usize,
    multiples: usize,
    /// The multiples in the representation with such digits, within the `range`.
    words: Vec<u64>,
    range: Range<usize>,
    digit_bits: u32,
    is_finite: Vec<bool>,
}

/// Runs a task in lanes if it can.
fn run<C: Curve, T: Task<C>>(task: &T) -> T::Output {
    C::run_batched(task).unwrap_or_else(|| task.run::<C::Base>(|x| *x))
}

impl<C: Curve> FixedBases<C> {
    /// Prepares sums of `each` points in a row; the last may have fewer, and 0 counts as 1.
    ///
    /// The table takes at most `max_bytes`, besides a copy of the points, and no more than it gains
    /// by. If that is too little for three multiples of each point, there is none.
    pub fn new(points: &[Affine<C>], each: usize, max_bytes: usize) -> Self {
        let mut bases = Self {
            points: points.into(),
            each: each.clamp(1, points.len().max(1)),
            table: None,
        };
        bases.table = run(&Tabulate(&bases, max_bytes));
        bases
    }

    /// The bytes that the table takes.
    pub fn table_bytes(&self) -> usize {
        self.table
            .as_ref()
            .map_or(0, |table| 8 * table.range.len() + table.is_finite.len())
    }

    /// Each sum of points times their scalars, in a time that depends on both, and across threads
    /// under the `rayon` feature. Fails unless there is a scalar for each point.
    pub fn msm_vartime(&self, scalars: &[C::Scalar]) -> Result<Vec<Projective<C>>, LengthMismatch> {
        LengthMismatch::check(self.points.len(), scalars.len())?;
        let count = self.points.len().div_ceil(self.each);
        // Long sums are cut into a piece for each thread, and short ones share their inversions.
        let pieces = (threads::count() / count.max(1)).clamp(1, self.each.div_ceil(256));
        let piece = |n: usize| {
            let (start, size) = (n / pieces * self.each, self.each.div_ceil(pieces));
            let end = |offset: usize| (start + self.each.min(offset * size)).min(self.points.len());
            end(n % pieces)..end(n % pieces + 1)
        };
        let width = self.table.as_ref().map_or(1, |table| table.width);
        let at_once =
            (TERMS_AT_ONCE / (self.each * (C::Scalar::NUM_BITS as usize / width + 1))).max(1);
        let mut sums = vec![Projective::identity(); count * pieces];
        threads::for_each(sums.chunks_mut(at_once).enumerate(), |(n, sums)| {
            let ranges = Vec::from_iter((0..sums.len()).map(|i| piece(n * at_once + i)));
            let by_table = run(&Sums(self, scalars, &ranges));
            for (i, (sum, range)) in sums.iter_mut().zip(ranges).enumerate() {
                let (points, scalars) = (&self.points[range.clone()], &scalars[range]);
                *sum = match &by_table {
                    Some(by_bit) => by_horner(&by_bit[i], points.iter().all(|point| point.checked)),
                    None => Projective::msm_vartime(points, scalars).unwrap_or_default(),
                };
            }
        });
        Ok(sums
            .chunks(pieces)
            .map(|pieces| pieces.iter().sum())
            .collect())
    }
}

impl<C: Curve> fmt::Debug for FixedBases<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("FixedBases");
        fields
            .field("points", &self.points.len())
            .field("each", &self.each);
        fields.field("table_bytes", &self.table_bytes()).finish()
    }
}

/// Makes the table within so many bytes.
struct Tabulate<'a, C: Curve>(&'a FixedBases<C>, usize);

impl<C: Curve> Task<C> for Tabulate<'_, C> {
    type Output = Option<Table>;

    fn run<E: Elements<C::Base>>(&self, _: impl Fn(&E) -> E) -> Option<Table> {
        let Self(FixedBases { points, each, .. }, max_bytes) = self;
        let room = (max_bytes / (8 * Points::<C, E>::POINT + 1))
            .min(MOST_MULTIPLES)
            .checked_div(points.len())?;
        let windows = |width: usize| C::Scalar::NUM_BITS as usize / width + 1;
        let sets = |width| windows(width).div_ceil(room);
        // A bucket costs two additions, but its first point is free.
        let cost = |&width: &usize| windows(width) * each + sets(width) * (5 << width) / 8;
        let width = (2..=16).filter(|_| room >= 3).min_by_key(cost)?;
        let (sets, multiples) = (sets(width), windows(width).div_ceil(sets(width)));

        let mut table = Points::<C, E>::with_capacity(points.len() * multiples);
        let mut is_finite = vec![false; points.len() * multiples];
        table.open(is_finite.len());
        for start in (0..points.len()).step_by(E::INPUTS) {
            let item = |input: usize| (start + input).min(points.len() - 1);
            let first = crate::batch::load::<C, E>(&from_fn(|input| points[item(input)].into()));
            // Each multiple, the inputs where it is the identity, and the product of the z before it.
            let (mut point, mut product, mut chain) =
                (first, E::one(), Vec::with_capacity(multiples));
            for n in 0..multiples {
                point = OnRing::<C, E>::double_repeatedly(
                    &point,
                    if n == 0 { 0 } else { width * sets },
                );
                let vanished = point[2].zero_mask();
                let z = point[2].masked_with(&E::one(), vanished);
                chain.push(([point[0], point[1], z], vanished, product));
                product = product.times(&z);
            }
            let mut inverse = product.inverse_or_zero();
            for (n, (point, vanished, before)) in chain.iter().enumerate().rev() {
                let (over_z, places) = (
                    inverse.times(before),
                    from_fn(|input| item(input) * multiples + n),
                );
                inverse = inverse.times(&point[2]);
                (0..2).for_each(|c| table.scatter(c, &places, &point[c].times(&over_z)));
                (0..E::INPUTS)
                    .for_each(|input| is_finite[places[input]] = vanished >> input & 1 == 0);
            }
        }
        let ((words, range), digit_bits) = (table.into_words(), E::Leaf::DIGIT_BITS);
        Some(Table {
            width,
            sets,
            multiples,
            words,
            range,
            digit_bits,
            is_finite,
        })
    }
}

/// The sums over some ranges of the points.
struct Sums<'a, C: Curve>(&'a FixedBases<C>, &'a [C::Scalar], &'a [Range<usize>]);

impl<C: Curve> Task<C> for Sums<'_, C> {
    /// For each range, the points Pᵢ with the sum Σ 2ⁱ·Pᵢ. None without a table for this back end.
    type Output = Option<Vec<Vec<Option<Affine<C>>>>>;

    fn run<E: Elements<C::Base>>(&self, _: impl Fn(&E) -> E) -> Self::Output {
        let Self(bases, scalars, ranges) = *self;
        let table = bases
            .table
            .as_ref()
            .filter(|table| table.digit_bits == E::Leaf::DIGIT_BITS)?;
        let Table {
            width,
            sets,
            multiples,
            ..
        } = *table;
        let windows = C::Scalar::NUM_BITS as usize / width + 1;
        let mut terms = Vec::with_capacity(ranges.iter().map(Range::len).sum::<usize>() * windows);
        for (n, range) in ranges.iter().enumerate() {
            for i in range.clone() {
                let words = scalars[i].to_words();
                let places = (0..multiples)
                    .flat_map(|multiple| (0..sets).map(move |set| (i * multiples + multiple, set)));
                for (window, (place, set)) in places.take(windows).enumerate() {
                    let digit = signed_digit(words.as_ref(), window * width, width);
                    if digit != 0 && table.is_finite[place] {
                        let key = ((n * sets + set) << width) as u32 + digit.unsigned_abs() as u32;
                        terms.push(Term {
                            key,
                            place: place as u32,
                            negated: digit < 0,
                        });
                    }
                }
            }
        }
        let capacity = ranges.len() * sets * (5 << width) / 8 + terms.len() / 12;
        let mut points = Points::<C, E>::after(&table.words[table.range.clone()], capacity);
        let mut by_bit = vec![None; ranges.len() * sets * width];
        sum_by_bit(&mut terms, width, &mut points, &mut by_bit);
        Some(by_bit.chunks(sets * width).map(Vec::from).collect())
    }
}
