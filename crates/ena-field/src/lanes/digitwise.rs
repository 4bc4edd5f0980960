//! Additions and moves, a digit at a time.
//!
//! A formula on whole [`Lanes`] holds more vectors than there are registers. The same formula on one
//! digit of each input holds a few, and runs as a short loop.

use super::bounds::Weight;
use super::{InLanes, LANES, Lanes, Shuffle, Simd};
use crate::backend::products::Products;
use crate::ring::leaf_coefficients;
use crate::unroll::unroll;
use crate::{Coefficients, Linear, Prime};

/// One digit of eight elements, with their weight. It cannot be carried.
#[derive(Clone, Copy)]
pub struct Digit<V>(V, Weight);

impl<V: Simd> Linear for Digit<V> {
    #[inline(always)]
    fn zero() -> Self {
        Self(V::from_array([0; LANES]), Weight::ZERO)
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        Self(self.0.add(other.0), self.1.plus(other.1))
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        Self(self.0.sub(other.0), self.1.plus(other.1))
    }

    #[inline(always)]
    fn times_small(&self, k: i64) -> Self {
        let (mut multiple, mut bits) = (Self::zero().0, k.unsigned_abs());
        while bits != 0 {
            multiple = multiple.add(self.0.shift_left(bits.trailing_zeros()));
            bits &= bits - 1;
        }
        let multiple = Self(multiple, self.1.times(k.unsigned_abs()));
        if k < 0 { multiple.negated() } else { multiple }
    }
}

impl<V: Simd> Coefficients for Digit<V> {
    leaf_coefficients!();
}

/// A digit of each coefficient of an element, in each lane.
pub trait InDigits<V: Simd>: Linear + Coefficients<Leaf = Digit<V>> {
    /// Lane i from lane `sources[i]` of `self`, or 8 below it of `other`.
    #[inline(always)]
    fn pick(&self, other: &Self, sources: [u8; LANES]) -> Self {
        let shuffle = Shuffle::<V>::new(sources);
        zip(
            self,
            other,
            #[inline(always)]
            |a, b| a.pick(b, shuffle.0),
        )
    }

    /// Lane i from `other` if bit i of `mask` is set, in constant time.
    #[inline(always)]
    fn blend(&self, other: &Self, mask: u8) -> Self {
        zip(
            self,
            other,
            #[inline(always)]
            |a, b| a.blend(b, mask),
        )
    }
}

impl<V: Simd, T: Linear + Coefficients<Leaf = Digit<V>>> InDigits<V> for T {}

#[inline(always)]
fn zip<V: Simd, T: InDigits<V>>(x: &T, y: &T, op: impl Fn(V, V) -> V) -> T {
    T::from_leaves(
        #[inline(always)]
        |c| Digit(op(x.leaf(c).0, y.leaf(c).0), x.leaf(c).1.or(y.leaf(c).1)),
    )
}

/// `formula` of the `inputs`, which it gets as `D`s of the same degree. It belongs inside
/// [`Linear::scope`].
#[inline(always)]
pub fn digitwise<F: Prime, V: Simd, T: InLanes<F, V>, D: InDigits<V>, const K: usize>(
    inputs: [&T; K],
    formula: impl Fn([D; K]) -> D + Copy,
) -> T {
    const { assert!(T::DEGREE == D::DEGREE && T::DEGREE <= 3 && K <= 3) };
    T::from_leaves(
        #[inline(always)]
        |c| match c {
            1 if const { T::DEGREE > 1 } => leaf::<F, V, T, D, K, 1>(inputs, formula),
            2 if const { T::DEGREE > 2 } => leaf::<F, V, T, D, K, 2>(inputs, formula),
            _ => leaf::<F, V, T, D, K, 0>(inputs, formula),
        },
    )
}

/// Leaf `C` of it. The work on the others is dead code.
#[inline(always)]
fn leaf<F: Prime, V: Simd, T: InLanes<F, V>, D: InDigits<V>, const K: usize, const C: usize>(
    inputs: [&T; K],
    formula: impl Fn([D; K]) -> D,
) -> Lanes<F, V> {
    #[inline(always)]
    fn digit<F: Prime, V: Simd, D: InDigits<V>>(x: &impl InLanes<F, V>, i: usize) -> D {
        D::from_leaves(
            #[inline(always)]
            |c| Digit(x.leaf(c).digit(i), x.leaf(c).weight),
        )
    }
    let weight = core::cell::Cell::new(Weight::ZERO);
    let noted = &weight;
    let digits = V::Layout::<F>::fill(
        #[inline(always)]
        move |i| {
            let mut digits = [digit(inputs[0], i); K];
            unroll!(always k < K => { digits.as_mut_slice()[k] = digit(inputs.as_slice()[k], i); });
            let Digit(word, weight) = *formula(digits).leaf(C);
            noted.set(weight);
            word
        },
    );
    Lanes {
        digits,
        weight: weight.get(),
    }
}
