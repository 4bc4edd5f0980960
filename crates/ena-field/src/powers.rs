//! Powers, inverses and roots that need nothing but field operations.

use subtle::Choice;

use crate::Ring;

/// `base^exponent` by a sliding window, least significant word first.
///
/// Constant-time in `base`. The time depends on `exponent`, which must be public.
pub fn pow_public<T: Ring>(base: &T, exponent: &[u64]) -> T {
    const WINDOW: usize = 5;
    let bit = |i: usize| (exponent[i / 64] >> (i % 64) & 1) as usize;

    let square = base.squared();
    let mut odd_powers = [*base; 1 << (WINDOW - 1)];
    for i in 1..odd_powers.len() {
        odd_powers[i] = odd_powers[i - 1].times(&square);
    }

    let mut power: Option<T> = None;
    let mut end = 64 * exponent.len();
    while end > 0 {
        let lowest_one = (end.saturating_sub(WINDOW)..end).find(|&i| bit(i) == 1);
        let start = lowest_one.filter(|_| bit(end - 1) == 1).unwrap_or(end - 1);
        let digit = (start..end).rev().fold(0, |digit, i| 2 * digit + bit(i));
        match &mut power {
            Some(power) => {
                square_in_place(power, end - start);
                if digit != 0 {
                    *power = power.times(&odd_powers[digit / 2]);
                }
            }
            None if digit != 0 => power = Some(odd_powers[digit / 2]),
            None => (),
        }
        end = start;
    }
    power.unwrap_or_else(T::one)
}

/// Squares in pairs, so that each result is written where the next squaring reads it.
#[inline(always)]
fn square_in_place<T: Ring>(x: &mut T, count: usize) {
    for _ in 0..count / 2 {
        *x = x.squared().squared();
    }
    if count % 2 == 1 {
        *x = x.squared();
    }
}

/// Inverts every element, with one inversion for each 64 and no allocation. Zeros stay zero.
pub fn batch_invert<F: ff::Field>(elements: &mut [F]) {
    const CHUNK: usize = 64;
    let nonzero = |x: &F| F::conditional_select(x, &F::ONE, x.is_zero());
    for chunk in elements.chunks_mut(CHUNK) {
        let mut prefixes = [F::ONE; CHUNK];
        let mut product = F::ONE;
        for (prefix, x) in prefixes.iter_mut().zip(chunk.iter()) {
            *prefix = product;
            product *= nonzero(x);
        }
        let mut inverse = product.invert().unwrap_or(F::ZERO);
        for (prefix, x) in prefixes.iter().zip(chunk.iter_mut()).rev() {
            let factor = nonzero(x);
            x.conditional_assign(&(inverse * prefix), !x.is_zero());
            inverse *= factor;
        }
    }
}

/// [`ff::Field::sqrt_ratio`] from `sqrt` and a fixed non-square.
pub fn sqrt_ratio_by<F: ff::Field>(non_square: &F, num: &F, div: &F) -> (Choice, F) {
    let ratio = div.invert().unwrap_or(F::ZERO) * num;
    let (root, other) = (ratio.sqrt(), (ratio * non_square).sqrt());
    let is_square = root.is_some() & (num.is_zero() | !div.is_zero());
    (is_square, root.unwrap_or(other.unwrap_or(F::ZERO)))
}
