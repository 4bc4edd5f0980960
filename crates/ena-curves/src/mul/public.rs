//! Multiplication by a constant of the curve: a seed, a cofactor or the order.

use super::digits::{signed_digit, word_of};
use crate::{Curve, Projective};

pub(super) fn bit_length(words: &[u64]) -> usize {
    let top = words.iter().rposition(|&word| word != 0);
    top.map_or(0, |i| 64 * i + 1 + words[i].ilog2() as usize)
}

impl<C: Curve> Projective<C> {
    /// ±magnitude·self, by a signed window that slides from the top. Constant-time in the point.
    pub(crate) fn mul_public(&self, negative: bool, magnitude: &[u64]) -> Self {
        // A table of P, 3P, 5P and 7P pays only if the bits change often.
        let changes: u32 = magnitude
            .iter()
            .map(|word| (word ^ word << 1).count_ones())
            .sum();
        let width = if changes > 24 { 4 } else { 2 };
        let mut odd_multiples = [if negative { self.negated() } else { *self }; 4];
        if width == 4 {
            let double = odd_multiples[0].double();
            for i in 1..4 {
                odd_multiples[i] = odd_multiples[i - 1].add(&double);
            }
        }

        // The digits so far make sum·2^exponent, and `end` is above the next one.
        let (mut sum, mut exponent) = (None::<Self>, 0);
        let mut end = bit_length(magnitude) + 1;
        while end > 0 {
            if signed_digit(word_of(magnitude), end - 1, 1) == 0 {
                end -= 1;
                continue;
            }
            let start = end.saturating_sub(width);
            let digit = signed_digit(word_of(magnitude), start, end - start);
            let zeros = digit.trailing_zeros() as usize;
            let multiple = &odd_multiples[digit.unsigned_abs() as usize >> (zeros + 1)];
            let term = if digit < 0 {
                multiple.negated()
            } else {
                *multiple
            };
            sum = Some(match sum {
                Some(sum) => sum.double_repeatedly(exponent - start - zeros).add(&term),
                None => term,
            });
            (exponent, end) = (start + zeros, start);
        }
        sum.unwrap_or_default().double_repeatedly(exponent)
    }
}
