//! The scalars of a sum, split by the endomorphism and read as digits.

use alloc::{vec, vec::Vec};

use ena_field::internal::{negate_if, signed_digit};

use super::Sum;
use super::sums::Term;
use crate::mul::plan_vartime;
use crate::{Curve, Split};

/// The short parts of all scalars, in the order of `push_images`. Those of the identity are zero.
pub(super) struct Parts {
    pub for_each_point: usize,
    pub bits: usize,
    /// `bits / 64 + 1` words for each.
    magnitudes: Vec<u64>,
    pub negative: Vec<bool>,
}

impl Parts {
    pub fn new<C: Curve>(sum: &Sum<'_, C>) -> Self {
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
    pub fn push_terms(&self, position: usize, width: usize, base: usize, terms: &mut Vec<Term>) {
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
