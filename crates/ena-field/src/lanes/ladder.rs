//! The pieces of fused kernels, for the rank-1 ladder. Not a stable interface.
//!
//! A product of [`Lanes`] carries each operand, and carries its result. Here a result stays
//! [`Loose`], and is carried once into an [`Operand`], however many products then read it.
//! Everything inlines, so it belongs inside [`Linear::scope`](crate::Linear::scope).
//!
//! A loose value of weight w has |x| ≤ 2w·p and digits of at most w·(4L + 2)·2⁵². A reduction
//! gives weight 1, and weights add. Debug builds assert that the digits fit 63 bits; that also
//! keeps |x| below the 2¹⁰p that an operand is raised by.

use super::columns::Columns;
use super::radix::Array;
use super::values::{Lanes, each_digit};
use super::{Shuffle, Simd};
use crate::Prime;

/// Eight elements whose digits are not carried.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Loose<F: Prime, V: Simd> {
    digits: F::Digits<V>,
    #[cfg(debug_assertions)]
    weight: usize,
}

/// Eight elements that are ready to be multiplied.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Operand<F: Prime, V: Simd>(F::Digits<V>);

impl<F: Prime, V: Simd> Loose<F, V> {
    #[inline(always)]
    fn fresh(digits: F::Digits<V>) -> Self {
        Self {
            digits,
            #[cfg(debug_assertions)]
            weight: 1,
        }
    }

    #[inline(always)]
    fn map(&self, digit: impl Fn(usize, V) -> V) -> Self {
        let digits = each_digit::<F, V>(
            #[inline(always)]
            |i| digit(i, self.digits.items()[i]),
        );
        Self {
            digits,
            #[cfg(debug_assertions)]
            weight: self.weight,
        }
    }

    /// Records that this value now holds `count` more copies of `other`.
    #[inline(always)]
    #[cfg_attr(not(debug_assertions), allow(unused_mut, unused_variables))]
    fn heavier(mut self, count: usize, other: &Self) -> Self {
        #[cfg(debug_assertions)]
        {
            self.weight += count * other.weight;
            let fits = self.weight * (4 * F::RADIX.digits + 2) + 2 < 1 << 11;
            assert!(fits, "lanes: a loose sum has weight {}", self.weight);
        }
        self
    }

    /// The same elements, loose.
    #[inline(always)]
    pub fn new(lanes: &Lanes<F, V>) -> Self {
        Self::fresh(lanes.tightened().digits)
    }

    /// The same elements, as ordinary lanes.
    #[inline(always)]
    pub fn to_lanes(&self) -> Lanes<F, V> {
        Lanes::fresh(self.digits).tightened()
    }

    /// `self + other`.
    #[inline(always)]
    pub fn plus(&self, other: &Self) -> Self {
        self.map(
            #[inline(always)]
            |i, digit| digit.add(other.digits.items()[i]),
        )
        .heavier(1, other)
    }

    /// `self − other`.
    #[inline(always)]
    pub fn minus(&self, other: &Self) -> Self {
        self.map(
            #[inline(always)]
            |i, digit| digit.sub(other.digits.items()[i]),
        )
        .heavier(1, other)
    }

    /// Times 3 in the lanes of the first mask, and times 9 in those of the second.
    #[inline(always)]
    pub fn times_3_or_9(&self, [three, nine]: [u8; 2]) -> Self {
        self.map(
            #[inline(always)]
            |_, x| {
                x.blend(x.add(x.shift_left(1)), three)
                    .blend(x.add(x.shift_left(3)), nine)
            },
        )
        .heavier(8, self)
    }

    /// Takes each lane from the one that `shuffle` names.
    #[inline(always)]
    pub fn permuted(&self, shuffle: Shuffle<V>) -> Self {
        self.map(
            #[inline(always)]
            |_, digit| digit.pick(digit, shuffle.0),
        )
    }

    /// Takes lane i from `other` if bit i of `mask` is set.
    #[inline(always)]
    pub fn blended(&self, other: &Self, mask: u8) -> Self {
        Self {
            #[cfg(debug_assertions)]
            weight: self.weight.max(other.weight),
            digits: self
                .map(
                    #[inline(always)]
                    |i, digit| digit.blend(other.digits.items()[i], mask),
                )
                .digits,
        }
    }

    /// Raises the elements above zero and carries them.
    #[inline(always)]
    pub fn operand(&self) -> Operand<F, V> {
        Operand(Lanes::<F, V>::fresh(self.digits).operand())
    }
}

impl<F: Prime, V: Simd> Operand<F, V> {
    /// Takes each lane from the one that `shuffle` names.
    #[inline(always)]
    pub fn permuted(&self, shuffle: Shuffle<V>) -> Self {
        Self(each_digit::<F, V>(
            #[inline(always)]
            |i| self.0.items()[i].pick(self.0.items()[i], shuffle.0),
        ))
    }

    /// `self²`.
    #[inline(always)]
    pub fn squared(&self) -> Loose<F, V> {
        Loose::fresh(Columns::<F, V>::square(&self.0).reduced_uncarried())
    }

    /// `self·other`.
    #[inline(always)]
    pub fn times(&self, other: &Self) -> Loose<F, V> {
        let mut product = Columns::<F, V>::zero();
        product.add_product(&self.0, &other.0);
        Loose::fresh(product.reduced_uncarried())
    }

    /// `a·b − c·d`, with one reduction.
    #[inline(always)]
    pub fn minor([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Loose<F, V> {
        let mut sum = Columns::<F, V>::zero();
        sum.add_product(&c.0, &d.0);
        sum = Columns::zero().zip(
            &sum,
            #[inline(always)]
            |a, b| a.sub(b),
        );
        sum.add_product(&a.0, &b.0);
        Loose::fresh(sum.reduced_uncarried())
    }
}

impl<V: Simd> Shuffle<V> {
    /// Takes source i from `other` if bit i of `mask` is set.
    #[doc(hidden)]
    #[inline(always)]
    pub fn blended(self, other: Self, mask: u8) -> Self {
        Self(self.0.blend(other.0, mask))
    }
}

impl<F: Prime, V: Simd> zeroize::Zeroize for Loose<F, V> {
    fn zeroize(&mut self) {
        self.digits = F::Digits::filled(V::from_array([0; 8]));
        zeroize::optimization_barrier(self);
    }
}
