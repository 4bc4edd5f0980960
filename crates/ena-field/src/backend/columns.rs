//! Integers as vectors of digits, and their carries.

use super::vector::Simd;
use crate::Prime;
use crate::backend::vector::{Digits, radix};
use crate::counts::Array;
use crate::unroll::unroll;

/// The array of `digit(i)`.
#[inline(always)]
pub(crate) fn each_digit<F: Prime, V: Simd>(mut digit: impl FnMut(usize) -> V) -> Digits<F, V> {
    let mut digits = Digits::<F, V>::filled(V::from_array([0; 8]));
    unroll!(i < Digits::<F, V>::LEN => { digits.items_mut()[i] = digit(i); });
    digits
}

/// Carries, so that all digits but the last are below the radix and not negative.
#[inline(always)]
pub(crate) fn carried<F: Prime, V: Simd>(digit: impl Fn(usize) -> V) -> Digits<F, V> {
    let (radix, mut sum) = (radix::<F, V>(), digit(0));
    each_digit::<F, V>(
        #[inline(always)]
        |i| {
            if i > 0 {
                sum = digit(i).add(sum.shift_right(radix.digit_bits));
            }
            if i + 1 < radix.digits {
                sum.and(V::splat(radix.mask()))
            } else {
                sum
            }
        },
    )
}

/// Digit `k` of `count`, once each digit's excess has moved up one place, all at the same time.
#[inline(always)]
fn with_carry<F: Prime, V: Simd>(count: usize, k: usize, digit: impl Fn(usize) -> V) -> V {
    let radix = radix::<F, V>();
    let kept = if k + 1 < count {
        digit(k).and(V::splat(radix.mask()))
    } else {
        digit(k)
    };
    if k > 0 {
        kept.add(digit(k - 1).shift_right(radix.digit_bits))
    } else {
        kept
    }
}

/// The same integer, in digits of little more than the radix.
#[inline(always)]
pub(crate) fn carried_once<F: Prime, V: Simd>(digits: &Digits<F, V>) -> Digits<F, V> {
    each_digit::<F, V>(
        #[inline(always)]
        |k| {
            with_carry::<F, V>(
                Digits::<F, V>::LEN,
                k,
                #[inline(always)]
                |k| digits.items()[k],
            )
        },
    )
}

/// The low and the high L columns of a double-length integer.
#[derive(Clone, Copy)]
pub struct Columns<F: Prime, V: Simd>(pub(crate) [Digits<F, V>; 2]);

impl<F: Prime, V: Simd> Columns<F, V> {
    pub(crate) const L: usize = Digits::<F, V>::LEN;

    #[inline(always)]
    pub(crate) fn zero() -> Self {
        Self([Array::filled(V::from_array([0; 8])); 2])
    }

    // `&column` would be called through a shim that is not always inlined.
    #[allow(clippy::redundant_closure)]
    #[inline(always)]
    pub(crate) fn from_fn(column: impl Fn(usize) -> V) -> Self {
        Self([
            each_digit::<F, V>(
                #[inline(always)]
                |k| column(k),
            ),
            each_digit::<F, V>(
                #[inline(always)]
                |k| column(Self::L + k),
            ),
        ])
    }

    #[inline(always)]
    pub(crate) fn get(&self, k: usize) -> V {
        self.0[k / Self::L].items()[k % Self::L]
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, k: usize, column: V) {
        self.0[k / Self::L].items_mut()[k % Self::L] = column;
    }

    #[inline(always)]
    pub(crate) fn plus(&self, other: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |k| self.get(k).add(other.get(k)),
        )
    }

    #[inline(always)]
    pub(crate) fn minus(&self, other: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |k| self.get(k).sub(other.get(k)),
        )
    }

    /// The same integer, in columns of little more than the radix.
    #[inline(always)]
    pub(crate) fn carried_once(&self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |k| {
                with_carry::<F, V>(
                    2 * Self::L,
                    k,
                    #[inline(always)]
                    |k| self.get(k),
                )
            },
        )
    }
}
